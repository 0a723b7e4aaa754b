import reference from '../../resources/examples/reference.json';
import { parseDesign } from '../../src/core/design/parse';
import { plotterOf } from '../../src/core/plotting/profile';
import { plotRequestSchema } from '../../src/core/plotting/request';

export const requestFor = (plotter, sheet = {}, subject: object = { kind: 'design', design: parseDesign(reference) }) =>
  plotRequestSchema.parse({ subject, sheet, plotter: plotterOf(plotter) });

export const OUTLINE_ONLY = { part: 0, centre: 0 };

/** The reference cam's lift and its rate, written out afresh. */
function referenceLift(phi) {
  const quarter = Math.min(3, Math.floor(phi / (Math.PI / 2)));
  const u = phi / (Math.PI / 2) - quarter;
  const [s, v] = [
    25 * (u - Math.sin(2 * Math.PI * u) / (2 * Math.PI)),
    (50 / Math.PI) * (1 - Math.cos(2 * Math.PI * u)),
  ];
  return [
    [s, v],
    [25, 0],
    [25 - s, -v],
    [0, 0],
  ][quarter];
}

/** Its outline, a roller's radius inside the pitch curve, as x0, y0, x1, y1… about `origin`. */
export function referenceOutline([x0, y0] = [0, 0], count = 1440, baseRadius = 40) {
  return Array.from({ length: count + 1 }, (_, index) => {
    const phi = (2 * Math.PI * index) / count;
    const [s, v] = referenceLift(phi);
    const reach = baseRadius + 10 + s;
    const slant = Math.hypot(reach, v);
    const [x, y] = [(10 * v) / slant, reach * (1 - 10 / slant)];
    return [x0 + x * Math.cos(phi) + y * Math.sin(phi), y0 - x * Math.sin(phi) + y * Math.cos(phi)];
  }).flat();
}

/** From a point to the segment of `line` that starts at index `at`; the last "segment" is the end alone. */
function gap(x, y, line, at) {
  const dx = (line[at + 2] ?? line[at]) - line[at];
  const dy = (line[at + 3] ?? line[at + 1]) - line[at + 1];
  const px = x - line[at];
  const py = y - line[at + 1];
  const t = Math.max(0, Math.min(1, (px * dx + py * dy) / (dx * dx + dy * dy || 1)));
  return Math.sqrt((px - t * dx) ** 2 + (py - t * dy) ** 2);
}

/** The farthest that the corners of `from` lie from the polyline `to`. */
export function strays(from, to) {
  let [most, nearest] = [to.length > 0 ? 0 : Number.NaN, 0];
  for (let at = 0; at < from.length; at += 2) {
    // The search starts where the last one ended, and stops once this corner cannot be the farthest.
    let least = Infinity;
    for (let tried = 0, start = nearest; tried < to.length && least > most; tried += 2) {
      const segment = (start + tried) % to.length;
      const distance = gap(from[at], from[at + 1], to, segment);
      if (distance < least) [least, nearest] = [distance, segment];
    }
    most = Math.max(most, least);
  }
  return most;
}

export const apart = (a, b) => Math.max(strays(a, b), strays(b, a));

export function extents(line) {
  const range = (axis) => line.filter((_, index) => index % 2 === axis).sort((a, b) => a - b);
  const [xs, ys] = [range(0), range(1)];
  return { left: xs[0], bottom: ys[0], width: xs.at(-1) - xs[0], height: ys.at(-1) - ys[0] };
}
