import { Refusal } from '../errors';
import { distance, distanceToEdge, type Point, type Vertex } from './path';
import { bisect } from './search';

/** A place on a curve, and the direction of travel there as a vector of any length. */
interface Heading extends Point {
  tx: number;
  ty: number;
}

/** An open curve with a continuous tangent, over t in [0, 1]. `samples` even intervals are enough to see every hump. */
export interface SmoothCurve {
  at(t: number): Heading;
  samples: number;
}

export type PathKind = 'arcs' | 'lines';

/** Below this a path is longer than any machine can use, and doubles start to matter. */
const MIN_TOLERANCE = 1e-5;
const MAX_VERTICES = 1_000_000;
/** With these many probes a span, the highest is within 2 % of the true peak of the error. */
const PROBES = { arcs: 32, lines: 12 };
const PROBE_MARGIN = 0.97;
/** The steepest that a biarc may leave its chord, in radians. */
const STEEPEST = 1.2;

/** Two arcs with equal chords that meet both ends' tangents and each other's; one arc where that does it. */
function biarc(start: Heading, end: Heading): Vertex[] | undefined {
  const [dx, dy] = [end.x - start.x, end.y - start.y];
  const leaving = Math.atan2(dx * start.ty - dy * start.tx, dx * start.tx + dy * start.ty);
  const arriving = Math.atan2(end.tx * dy - end.ty * dx, dx * end.tx + dy * end.ty);
  if (Math.abs(leaving) > STEEPEST || Math.abs(arriving) > STEEPEST) return undefined;
  // A bulge that is only rounding would put the centre out of any control's range.
  const bulge = (angle: number) => (Math.abs(angle) < 1e-7 ? 0 : -Math.tan(angle / 2));
  if (Math.abs(leaving - arriving) < 1e-7) return [{ x: start.x, y: start.y, bulge: bulge(leaving) }];
  const rise = (leaving + arriving) / 4;
  const height = Math.tan(rise) / 2;
  return [
    { x: start.x, y: start.y, bulge: bulge(leaving - rise) },
    { x: start.x + dx / 2 - dy * height, y: start.y + dy / 2 + dx * height, bulge: bulge(arriving - rise) },
  ];
}

/** The curve between two parameters as one line or biarc, if that keeps within the tolerance. */
function spanFit(
  curve: SmoothCurve,
  from: number,
  to: number,
  tolerance: number,
  path: PathKind,
): Vertex[] | undefined {
  const [start, end] = [curve.at(from), curve.at(to)];
  const straight = path === 'lines' || distance(start, end) < tolerance / 10;
  const vertices = straight ? [{ x: start.x, y: start.y, bulge: 0 }] : biarc(start, end);
  if (!vertices) return undefined;
  const [first, joint] = vertices;
  const probes = Math.max(PROBES[path], Math.ceil(2 * curve.samples * (to - from)));
  for (let probe = 1; probe < probes; probe++) {
    const point = curve.at(from + ((to - from) * probe) / probes);
    let error = distanceToEdge(point, first, joint ?? end);
    if (joint) error = Math.min(error, distanceToEdge(point, joint, end));
    if (!(error <= PROBE_MARGIN * tolerance)) return undefined;
  }
  return vertices;
}

/** Few tangent arcs, or lines, that keep within `tolerance` of the curve. Its end is left for whatever follows. */
export function fitCurve(curve: SmoothCurve, tolerance: number, path: PathKind): Vertex[] {
  if (!(tolerance >= MIN_TOLERANCE))
    throw new Refusal(`The tolerance must leave at least ${MIN_TOLERANCE} mm for the curve.`);
  const vertices: Vertex[] = [];
  const fit = (from: number, to: number) => spanFit(curve, from, to, tolerance, path);
  let stride = 1;
  for (let from = 0; from < 1; ) {
    const fits = (to: number) => fit(from, to) !== undefined;
    // Each span is about as long as the last, so the search starts there and the whole fit is linear in its output.
    while (stride > 1e-12 && !fits(Math.min(1, from + stride))) stride /= 2;
    while (from + stride < 1 && fits(Math.min(1, from + 2 * stride))) stride *= 2;
    let to = from + stride >= 1 ? 1 : bisect(fits, from + stride, Math.min(1, from + 2 * stride), 7);
    // Two even spans are kinder to a control than a long one and a sliver.
    const halfway = (from + 1) / 2;
    if (to < 1 && halfway < to && fits(halfway) && fit(halfway, 1)) to = halfway;
    const span = fit(from, to);
    if (!span || vertices.length > MAX_VERTICES)
      throw new Refusal('The curve cannot be followed within this tolerance.');
    vertices.push(...span);
    [from, stride] = [to, to - from];
  }
  return vertices;
}
