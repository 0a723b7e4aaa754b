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

function gap(x, y, line) {
  let least = Math.hypot(x - line[0], y - line[1]) ** 2;
  for (let at = 2; at < line.length; at += 2) {
    const dx = line[at] - line[at - 2];
    const dy = line[at + 1] - line[at - 1];
    const px = x - line[at - 2];
    const py = y - line[at - 1];
    const t = Math.max(0, Math.min(1, (px * dx + py * dy) / (dx * dx + dy * dy || 1)));
    least = Math.min(least, (px - t * dx) ** 2 + (py - t * dy) ** 2);
  }
  return Math.sqrt(least);
}

/** The farthest that the corners of `from` lie from the polyline `to`; of a long one, some three thousand of them. */
export function strays(from, to) {
  let most = 0;
  const stride = 2 * Math.ceil(from.length / 6000);
  for (let at = 0; at < from.length; at += stride) most = Math.max(most, gap(from[at], from[at + 1], to));
  return most;
}

export const apart = (a, b) => Math.max(strays(a, b), strays(b, a));

export function extents(line) {
  const range = (axis) => line.filter((_, index) => index % 2 === axis).sort((a, b) => a - b);
  const [xs, ys] = [range(0), range(1)];
  return { left: xs[0], bottom: ys[0], width: xs.at(-1) - xs[0], height: ys.at(-1) - ys[0] };
}
