import type { Problem } from '../design/problem';
import { distance, ORIGIN, type Point } from '../geometry/path';
import { lengthText } from '../units';
import type { PlateCam, Wall } from './cam';
import { maxRadiusOf } from './measures';
import { boreLoop, meetsBore, overlap, type Part, partOf } from './part';
import { worst } from './pieces';

/** How far a point lies inside the wall's metal; negative in the air. */
function depthIn(wall: Wall, point: Point): number {
  // A dwell is the same all along as the follower sees it, but not as a hole does.
  const pieces = wall.pieces.map((piece) => ({ ...piece, samples: Math.max(16, piece.samples) }));
  const nearest = worst(pieces, (contact) => -distance(contact, point));
  const { x, y, nx, ny } = wall.at(nearest.phi);
  return nearest.value * Math.sign((point.x - x) * nx + (point.y - y) * ny);
}

function* faults(cam: PlateCam, { bore, holes, outerRadius, grooveDepth, thickness }: Part): Generator<string> {
  const { units, part } = cam.design;
  if (outerRadius !== undefined && outerRadius <= maxRadiusOf(cam)) {
    yield `part.outerDiameter must be more than the wall's largest diameter, ${lengthText(2 * maxRadiusOf(cam), units)}.`;
  }
  if (grooveDepth !== undefined && grooveDepth >= thickness) yield 'part.grooveDepth must be less than the thickness.';
  if (part.keyway && !bore && cam.design.cam.contour !== 'inner') yield 'part.keyway needs a bore.';
  if (bore && bore.diameter / 2 >= cam.baseRadius) yield 'part.bore breaks through the base circle.';
  else if (bore?.keyway && bore.keyway.width >= bore.diameter) yield 'part.keyway must be narrower than the bore.';
  else if (bore?.keyway && boreLoop(bore).some((corner) => depthIn(cam.walls[0], corner) <= 0)) {
    yield 'part.keyway breaks through the working surface.';
  }
  for (const [index, hole] of holes.entries()) {
    const [name, radius] = [`part.holes #${index + 1}`, hole.diameter / 2];
    const other = holes.findIndex((earlier, at) => at < index && overlap(earlier, hole));
    if (cam.walls.every((wall) => depthIn(wall, hole.centre) <= radius)) yield `${name} is not wholly in the metal.`;
    else if (outerRadius && distance(hole.centre, ORIGIN) + radius >= outerRadius)
      yield `${name} breaks through the plate's edge.`;
    else if (bore && meetsBore(hole, bore)) yield `${name} runs into the bore.`;
    else if (other >= 0) yield `${name} runs into hole #${other + 1}.`;
  }
}

const NO_MARK = 'The timing mark is left out, because there is no room for it at its angle.';

const problem = (severity: Problem['severity'], message: string): Problem => ({
  kind: 'part',
  severity,
  from: 0,
  to: 0,
  message,
});

/** Bores and holes that break out of the metal or into each other, and a timing mark that they crowd out. */
export function partProblems(cam: PlateCam): Problem[] {
  const part = partOf(cam);
  const errors = Array.from(faults(cam, part), (message) => problem('error', message));
  return cam.design.part.timingMark && !part.timingMark ? [...errors, problem('warning', NO_MARK)] : errors;
}

/** The metal that sizing leaves round the bore and the holes, as a share of their reach from the centre. */
const SPARE_METAL = 0.05;

/**
 * Above zero where the cam is too small to carry its bore, or an outer edge its holes. Those of a ring or a groove may
 * lie outside the wall, where a larger cam would not help them.
 */
export function crowding(cam: PlateCam): number {
  const { design, baseRadius, walls } = cam;
  if (!design.part.bore && design.part.holes.length === 0) return Number.NEGATIVE_INFINITY;
  const { bore, holes } = partOf(cam);
  const shortfalls = (bore ? boreLoop(bore) : []).map(
    (corner) => (1 + SPARE_METAL) * distance(corner, ORIGIN) - baseRadius,
  );
  for (const { centre, diameter } of design.cam.contour === 'outer' ? holes : []) {
    const needed = diameter / 2 + SPARE_METAL * (distance(centre, ORIGIN) + diameter / 2);
    const withinBase = baseRadius - distance(centre, ORIGIN);
    shortfalls.push(needed - (withinBase > needed ? withinBase : depthIn(walls[0], centre)));
  }
  return Math.max(...shortfalls) / baseRadius;
}
