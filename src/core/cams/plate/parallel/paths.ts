// The paths of one row of rollers, as the cam sees them. Its plate is the metal that none of them comes near.

import { distance, type Point, turnBetween } from '../../../geometry/path';
import { root } from '../../../geometry/search';
import type { Jet } from '../../../motion/jet';
import type { Stretch } from '../../../motion/stretches';
import { radians } from '../../../units';
import { Contact, type Mechanism, ontoCam, touch } from '../surface/contact';

/** A roller's centre, and the unit normal that leads to it from its wall on side 1. */
interface Place extends Point {
  phi: number;
  nx: number;
  ny: number;
}

/** A step of a path. It lies within one stretch of the motion, and is too short to hide a bend. */
export interface RollerStep {
  stretch: Stretch;
  start: Place;
  end: Place;
}

export interface RollerPath {
  roller: number;
  /** Its wall on side 1, which is towards the cam's centre in a dwell. */
  mechanism: Mechanism;
  /** Whether the plate stands back from the roller at this moment, and so does not hold it. */
  isRelieved?(jet: Jet): boolean;
  /** From φ = 0 to a full turn. */
  steps: RollerStep[];
  /** Runs of steps in their bounding circles, which spare most of a search. */
  blocks: { centre: Point; radius: number; first: number; last: number }[];
}

/** A place on a path, in its step number `step`. */
export interface Moment {
  path: RollerPath;
  step: number;
  phi: number;
}

const LONGEST_STEP = radians(2);
const MOST_TURN = radians(6);
/** In radians. A path that still turns in less than this has a cusp. */
const SHORTEST_STEP = 1e-10;
/** Of a long table, in a turn. */
const MAX_STEPS = 1440;
const BLOCK = 12;
const FOOT_TOLERANCE = 1e-12;

/** The contact on one side of a path, in the cam's frame. Its `lever` is positive where it pushes the lift up. */
export function contactOn(mechanism: Mechanism, stretch: Stretch, phi: number, out = new Contact()): Contact {
  out.phi = phi;
  stretch.at(phi, out);
  ontoCam(mechanism, touch(mechanism, out));
  out.lever *= mechanism.side;
  return out;
}

const scratch = new Contact();

function placeOn(mechanism: Mechanism, stretch: Stretch, phi: number): Place {
  const [{ x, y, nx, ny }, r] = [contactOn(mechanism, stretch, phi, scratch), mechanism.follower.rollerRadius];
  return { phi, x: x + r * nx, y: y + r * ny, nx, ny };
}

export const turnOver = ({ start, end }: RollerStep): number =>
  Math.abs(turnBetween({ x: start.nx, y: start.ny }, { x: end.nx, y: end.ny }));

function addSteps(steps: RollerStep[], mechanism: Mechanism, stretch: Stretch): void {
  const { from, to, samples } = stretch;
  const wanted = Math.min(samples / 2, (MAX_STEPS * (to - from)) / radians(360));
  const count = Math.ceil(Math.max(wanted, (to - from) / LONGEST_STEP));
  function add(start: Place, end: Place): void {
    const step = { stretch, start, end };
    if (turnOver(step) > MOST_TURN && end.phi - start.phi > SHORTEST_STEP) {
      const middle = placeOn(mechanism, stretch, (start.phi + end.phi) / 2);
      add(start, middle);
      add(middle, end);
    } else steps.push(step);
  }
  for (let index = 1, start = placeOn(mechanism, stretch, from); index <= count; index++) {
    const end = placeOn(mechanism, stretch, index === count ? to : from + ((to - from) * index) / count);
    add(start, end);
    start = end;
  }
}

export function rollerPath(roller: number, mechanism: Mechanism, stretches: readonly Stretch[]): RollerPath {
  const steps: RollerStep[] = [];
  for (const stretch of stretches) addSteps(steps, mechanism, stretch);
  const blocks = Array.from({ length: Math.ceil(steps.length / BLOCK) }, (_, index) => {
    const run = steps.slice(index * BLOCK, (index + 1) * BLOCK);
    const centre = run[run.length >> 1].start;
    const radius = Math.max(...run.map(({ start, end }) => distance(centre, start) + distance(start, end)));
    return { centre, radius, first: index * BLOCK, last: index * BLOCK + run.length - 1 };
  });
  return { roller, mechanism, steps, blocks };
}

/** Below 0 while the roller draws nearer to a point, and above 0 as it leaves. */
const leaving = ({ x, y, nx, ny }: Place, point: Point, sense: number): number =>
  sense * ((x - point.x) * ny - (y - point.y) * nx);

/** A roller at its nearest to a point. `depth` is how far the point is inside it, and `side` the wall that it is near. */
export interface Passing extends Moment {
  depth: number;
  side: number;
}

/** The passing that takes a point deepest. Those that miss by more than `margin` may be left out, as is that of `own`. */
export function deepestPassing(
  paths: readonly RollerPath[],
  point: Point,
  margin: number,
  own?: Omit<Moment, 'step'>,
): Passing | undefined {
  let deepest: Passing | undefined;
  for (const path of paths) {
    const { mechanism, steps, blocks } = path;
    const { sense, follower } = mechanism;
    const reach = follower.rollerRadius + margin;
    for (const { centre, radius, first, last } of blocks) {
      if ((centre.x - point.x) ** 2 + (centre.y - point.y) ** 2 > (radius + reach) ** 2) continue;
      for (let step = first, after = leaving(steps[first].start, point, sense); step <= last; step++) {
        const { stretch, start, end } = steps[step];
        const before = after;
        // The next step's start stands for this one's end, so that no passing falls between two stretches.
        after = leaving(step + 1 < steps.length ? steps[step + 1].start : end, point, sense);
        if (!(before <= 0 && after >= 0) || distance(start, point) > reach + distance(start, end)) continue;
        if (path === own?.path && start.phi <= own.phi && own.phi <= end.phi) continue;
        const rate = (phi: number) => leaving(placeOn(mechanism, stretch, phi), point, sense);
        const phi = after > 0 ? root(rate, start.phi, end.phi, FOOT_TOLERANCE, before, after) : end.phi;
        const foot = placeOn(mechanism, stretch, phi);
        const depth = follower.rollerRadius - distance(foot, point);
        if (deepest && depth <= deepest.depth) continue;
        const side = (foot.x - point.x) * foot.nx + (foot.y - point.y) * foot.ny > 0 ? 1 : -1;
        deepest = { path, step, phi, depth, side };
      }
    }
  }
  return deepest;
}
