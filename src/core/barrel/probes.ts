import { TURN } from '../units';
import type { Barrel, Pose, Side } from './cam';
import { heightAt, sharpestBend, spotAt } from './contact';
import type { Probe } from './gauge';
import type { Groove } from './groove';
import { most } from './survey';
import { wallOf } from './wall';

/** A wall as `LEVELS` rows from its foot to its top, which have a probe for each of the columns. */
export interface WallProbes {
  side: Side;
  /** The cam angle of each column. */
  phis: number[];
  /** Row after row. Undefined where the roller cuts the envelope away again. */
  grid: (Probe | undefined)[];
}

const LEVELS = 7;
const COLUMNS = 1080;
const CORNER_COLUMNS = 12;
const FLOOR_PROBES = 4000;
const GOLDEN = (Math.sqrt(5) - 1) / 2;

const probeAt = (cam: Barrel, pose: Pose, offset: number, height: number): Probe => ({
  ...spotAt(cam, pose, offset, height),
  height,
});

const hasEdges = (cam: Barrel): boolean =>
  cam.pieces.some(({ corner }) => corner) || most(cam, (pose) => sharpestBend(cam, pose, 1)).value * cam.halfWidth > 1;

export function wallProbes(cam: Barrel, groove: Groove, side: Side): WallProbes {
  const poses = cam.pieces.flatMap(({ from, to, corner, samples, pose }) => {
    const count = corner ? CORNER_COLUMNS : Math.max(Math.min(samples, 8), Math.ceil((COLUMNS * (to - from)) / TURN));
    return Array.from({ length: count }, (_, column) => pose(column / count));
  });
  const offset = side * cam.halfWidth;
  const tops = poses.map((pose) => heightAt(cam, pose, offset, cam.radius));
  const edged = hasEdges(cam);
  const stands = (probe: Probe) => !edged || groove.approach(probe).distance > cam.halfWidth - 1e-6;
  const grid = Array.from({ length: LEVELS }, (_, level) =>
    poses.map((pose, column) => {
      const probe = probeAt(cam, pose, offset, cam.floor + ((tops[column] - cam.floor) * level) / (LEVELS - 1));
      return stands(probe) ? probe : undefined;
    }),
  );
  return { side, phis: poses.map(({ phi }) => phi), grid: grid.flat() };
}

/** The sharp edge inside a corner, which is the first place to be gouged and lies between the columns. */
export function edgeProbes(cam: Barrel, groove: Groove): Probe[] {
  if (!hasEdges(cam)) return [];
  const foot = Math.min(cam.radius, Math.hypot(cam.floor, most(cam, ({ y }) => Math.abs(y)).value + cam.halfWidth));
  const radii = [foot, (foot + cam.radius) / 2, cam.radius];
  return cam.sides
    .flatMap((side) => wallOf(cam, side, foot))
    .flatMap((patch) => radii.map((radius) => ({ ...patch.at(0, radius), height: cam.floor })))
    .filter((probe) => groove.approach(probe).distance > cam.halfWidth - 1e-6);
}

/** Scattered under the roller's end, to find a rib that has been left between the walls. */
export const floorProbes = (cam: Barrel): Probe[] =>
  Array.from({ length: FLOOR_PROBES }, (_, index) => {
    const across = 2 * ((index * GOLDEN) % 1) - 1;
    return probeAt(cam, cam.pose((TURN * index) / FLOOR_PROBES), 0.98 * across * cam.rollerRadius, cam.floor);
  }).filter(({ x }) => x >= 0 && x <= cam.length);
