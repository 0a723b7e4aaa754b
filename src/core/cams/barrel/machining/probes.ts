import { isCorner, maximum } from '../../../geometry/piecewise';
import { NOISE } from '../../../machining/rounding';
import { TURN } from '../../../units';
import type { Barrel, RollerAxis, Side } from '../surface/cam';
import { heightAt, sharpestBend, spotAt } from '../surface/contact';
import { wallOf } from '../surface/wall';
import type { Groove } from './groove';
import { type GaugePoint, gaugePoint } from './probe-ring';

/** A wall as `LEVELS` rows from its foot to its top, which have a probe for each of the columns. */
export interface WallProbes {
  side: Side;
  /** The cam angle of each column. */
  phis: number[];
  /** Row after row. Undefined where the roller cuts the envelope away again. */
  grid: (GaugePoint | undefined)[];
}

const LEVELS = 7;
const COLUMNS = 1080;
const CORNER_COLUMNS = 12;
const FLOOR_PROBES = 4000;
export const GOLDEN = (Math.sqrt(5) - 1) / 2;

const probeAt = (cam: Barrel, pose: RollerAxis, offset: number, height: number): GaugePoint =>
  gaugePoint(spotAt(cam, pose, offset, height), height);

const hasEdges = (cam: Barrel): boolean =>
  cam.pieces.some(isCorner) ||
  maximum(cam.smoothPieces, (pose) => sharpestBend(cam, pose, 1)).value * cam.halfWidth > 1;

export function wallProbes(cam: Barrel, groove: Groove, side: Side): WallProbes {
  const poses = cam.pieces.flatMap(({ from, to, kind, samples, at }) => {
    const count =
      kind === 'corner' ? CORNER_COLUMNS : Math.max(Math.min(samples, 8), Math.ceil((COLUMNS * (to - from)) / TURN));
    return Array.from({ length: count }, (_, column) => at(column / count));
  });
  const offset = side * cam.halfWidth;
  const tops = poses.map((pose) => heightAt(cam, pose, offset, cam.radius));
  const edged = hasEdges(cam);
  const stands = (probe: GaugePoint) => !edged || groove.approach(probe).distance > cam.halfWidth - NOISE;
  const grid = Array.from({ length: LEVELS }, (_, level) =>
    poses.map((pose, column) => {
      const probe = probeAt(cam, pose, offset, cam.floor + ((tops[column] - cam.floor) * level) / (LEVELS - 1));
      return stands(probe) ? probe : undefined;
    }),
  );
  return { side, phis: poses.map(({ phi }) => phi), grid: grid.flat() };
}

/** The sharp edge inside a corner, which is the first place to be gouged and lies between the columns. */
export function edgeProbes(cam: Barrel, groove: Groove): GaugePoint[] {
  if (!hasEdges(cam)) return [];
  const foot = Math.min(
    cam.radius,
    Math.hypot(cam.floor, maximum(cam.smoothPieces, ({ y }) => Math.abs(y)).value + cam.halfWidth),
  );
  const radii = [foot, (foot + cam.radius) / 2, cam.radius];
  return cam.sides
    .flatMap((side) => wallOf(cam, side, foot))
    .flatMap((patch) => radii.map((radius) => gaugePoint(patch.at(0, radius), cam.floor)))
    .filter((probe) => groove.approach(probe).distance > cam.halfWidth - NOISE);
}

/** Spread evenly over a turn, each at a share from 0 to 1 of the way across. */
const scattered = (cam: Barrel, probe: (pose: RollerAxis, share: number) => GaugePoint): GaugePoint[] =>
  Array.from({ length: FLOOR_PROBES }, (_, index) =>
    probe(cam.pose((TURN * index) / FLOOR_PROBES), (index * GOLDEN) % 1),
  ).filter(({ x }) => x >= 0 && x <= cam.length);

/** Under the roller's end, to find a rib between the walls; and on to an end cam's free end, to find a ring. */
export function floorProbes(cam: Barrel): GaugePoint[] {
  const under = scattered(cam, (pose, share) =>
    probeAt(cam, pose, 0.98 * (2 * share - 1) * Math.min(cam.rollerRadius, cam.halfWidth), cam.floor),
  );
  if (cam.sides.length === 2) return under;
  const [side] = cam.sides;
  const end = side < 0 ? cam.length : 0;
  const beyond = (pose: RollerAxis, share: number): GaugePoint => ({
    ...probeAt(cam, pose, 0, cam.floor),
    x: pose.x - side * share * Math.max(0, side * (pose.x - end)),
  });
  return [...under, ...scattered(cam, beyond)];
}
