import { arcBetween, edges, flatten, type Loop, type Point, polar, reversed, type Vertex } from '../geometry/path';
import type { Units } from '../units';
import { type Mesh, type Point3, triangulate } from './mesh';
import { type EdgeUse, type Ref, StepWriter } from './step';

/**
 * A part that stands on Z = 0 and has only upright walls: an anticlockwise outline, the height of the metal within
 * it (0 for a hole), and the outlines inside it, where the height changes again.
 */
export interface Relief {
  loop: Loop;
  top: number;
  inside: Relief[];
}

/** A wall, whose loop has the higher metal on its left. */
interface Rim {
  loop: Loop;
  low: number;
  high: number;
}

/** A level face and the walls that bound it, the outermost first. */
interface Level {
  z: number;
  rims: Rim[];
}

function facesOf(relief: Relief): { rims: Rim[]; levels: Level[] } {
  const [rims, levels]: [Rim[], Level[]] = [[], []];
  const visit = ({ loop, top, inside }: Relief, around: number): Rim => {
    const rim = top > around ? { loop, low: around, high: top } : { loop: reversed(loop), low: top, high: around };
    rims.push(rim);
    if (top > 0) levels.push({ z: top, rims: [rim, ...inside.map((child) => visit(child, top))] });
    return rim;
  };
  visit(relief, 0);
  return { rims, levels: [...levels, { z: 0, rims: rims.filter((rim) => rim.low === 0) }] };
}

/** Any arcs in the outlines become chords within `tolerance`. */
export function reliefMesh(relief: Relief, tolerance: number): Mesh {
  const { rims, levels } = facesOf(relief);
  const [positions, triangles]: [number[], number[]] = [[], []];
  // Each point of a ring has a vertex at the foot of the wall, and the next one at its top.
  const rings = new Map<Rim, { points: Point[]; first: number }>();
  for (const rim of rims) {
    const [points, first] = [flatten(rim.loop, tolerance), positions.length / 3];
    rings.set(rim, { points, first });
    for (const [index, { x, y }] of points.entries()) {
      const [here, next] = [first + 2 * index, first + 2 * ((index + 1) % points.length)];
      positions.push(x, y, rim.low, x, y, rim.high);
      triangles.push(here, next, next + 1, here, next + 1, here + 1);
    }
  }
  for (const { z, rims: bounds } of levels) {
    const used = bounds.flatMap((rim) => ({ points: [], first: 0, ...rings.get(rim), up: Number(z === rim.high) }));
    const vertices = used.flatMap(({ points, first, up }) => points.map((_, index) => first + 2 * index + up));
    const corners = triangulate(used.map((ring) => ring.points));
    for (const corner of z > 0 ? corners : corners.reverse()) triangles.push(vertices[corner]);
  }
  return { positions, triangles };
}

const UP: Point3 = [0, 0, 1];
const ALONG_X: Point3 = [1, 0, 0];
/** An arc that rises less than this from its chord has its centre too far away for a CAD kernel. */
const LEAST_SAGITTA_MM = 1e-7;

const lifted = ({ x, y }: Point, z: number): Point3 => [x, y, z];

/** The surface of one stretch of wall, and a way to make its curve at any height. */
function stretch(step: StepWriter, from: Vertex, to: Point): { surface: Ref; along: boolean; curve(z: number): Ref } {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const arc = arcBetween(from, to);
  if (!arc || (Math.abs(from.bulge) * Math.hypot(dx, dy)) / 2 < LEAST_SAGITTA_MM) {
    const surface = step.plane(step.frame(lifted(from, 0), [dy, -dx, 0], UP));
    return { surface, along: true, curve: (z) => step.line(lifted(from, z), lifted(to, z)) };
  }
  // The cylinder's seam is put opposite the arc, so that no face crosses it.
  const seam = lifted(polar(1, arc.start + arc.sweep / 2 + Math.PI), 0);
  const frame = (z: number) => step.frame(lifted(arc.centre, z), UP, seam);
  const surface = step.cylinder(frame(0), arc.radius);
  return { surface, along: arc.sweep > 0, curve: (z) => step.circle(frame(z), arc.radius) };
}

function wall(step: StepWriter, { loop, low, high }: Rim): { faces: Ref[]; foot: EdgeUse[]; crest: EdgeUse[] } {
  const [lows, highs] = [low, high].map((z) => loop.map((point) => step.vertex(lifted(point, z))));
  const uprights = loop.map((at, i) => step.edge(lows[i], highs[i], step.line(lifted(at, low), lifted(at, high))));
  const [foot, crest]: EdgeUse[][] = [[], []];
  const faces = edges(loop).map(([from, to], i) => {
    const next = (i + 1) % loop.length;
    const { surface, along, curve } = stretch(step, from, to);
    const below = step.edge(lows[i], lows[next], curve(low), along);
    const above = step.edge(highs[i], highs[next], curve(high), along);
    foot.push([below, false]);
    crest.push([above, true]);
    const boundary = [below, uprights[next], above, uprights[i]].map((edge, side): EdgeUse => [edge, side < 2]);
    return step.face(surface, [boundary], along);
  });
  return { faces, foot: foot.reverse(), crest };
}

/** Every arc becomes a true cylinder, and every line a plane. */
export function reliefStep(relief: Relief, name: string, units: Units): string {
  const step = new StepWriter(units);
  const { rims, levels } = facesOf(relief);
  const walls = rims.map((rim) => wall(step, rim));
  const flats = levels.map(({ z, rims: bounds }) => {
    const boundaries = bounds.map((rim) => walls[rims.indexOf(rim)][z === rim.high ? 'crest' : 'foot']);
    return step.face(step.plane(step.frame([0, 0, z], UP, ALONG_X)), boundaries, z > 0);
  });
  return step.finish(name, [...walls.flatMap(({ faces }) => faces), ...flats]);
}
