import { sumBy } from '../numbers';
import { radians, TURN, wrap } from '../units';
import type { BaseCircle } from './base-circle';
import type { Dwell } from './dwells';
import { type Profile, profileThrough } from './profile';
import { arcOf, cyclicAt, isWithin, median, type Reading, runsOf, stepOf } from './readings';
import { knotsFor, leverage, Smoother } from './smoother';

/** Half a decade of λ. */
const SCAN_FACTOR = 10 ** (1 / 12);
/** Plain cross-validation now and then follows the noise; counting each degree of freedom as 1.4 cures that. */
const FREEDOM_COST = 1.4;
/** A B-spline reaches this many knots past the interval on which its neighbours' coefficients make it vanish. */
const REACH = 2;
/** Rounding the design's numbers must not take a point out of the band. */
const MARGIN = 1 - 1e-6;
/** A flank that leaves a dwell with a jolt may take this much of the dwell to do so smoothly. */
const EASINGS = [0, 1, 3].map(radians);
/** A dwell is kept whole at the price of this much more ripple in the acceleration. */
const MAX_RIPPLE = 1.15;

/** Where the curve is to be exactly level. */
export interface Levels {
  base?: BaseCircle;
  /** Those that are not the base circle. */
  dwells?: readonly Dwell[];
}

export const allDwells = ({ base, dwells = [] }: Levels): Dwell[] => [
  ...(base?.arcs ?? []).map((arc): Dwell => ({ ...arc, level: base?.level ?? 0, leaves: [1, 1] })),
  ...dwells,
];

interface Trial {
  length: number;
  coefficients: Float64Array;
  pins: Pins;
  holds: boolean;
  score: number;
}

/** The coefficients that a dwell holds at its level, and for the end ones, the way that the lift leaves it. */
interface Pins {
  pinned: Uint8Array;
  held: Float64Array;
  leaves: Int8Array;
}

/** Moves each end of a dwell towards a flank whose toe swings past its level. False where none does. */
function advance({ pinned, held, leaves }: Pins, coefficients: Float64Array, band: number): boolean {
  let moved = false;
  for (const [first, last] of runsOf(pinned.length, (k) => pinned[k] === 1)) {
    if (last - first < 2 * REACH) continue;
    for (const [edge, side] of [
      [first, -1],
      [last, 1],
    ]) {
      const [level, way] = [cyclicAt(held, edge), cyclicAt(leaves, edge)];
      const away = (k: number) => way * (cyclicAt(coefficients, edge + side * k) - level);
      let dip = 0;
      for (let k = 1; !cyclicAt(pinned, edge + side * k) && away(k) < band; k++) if (away(k) < 0) dip = k;
      // The dip shrinks from both ends as the join nears its place, so a whole stride would pass it.
      for (let k = 1; k <= Math.ceil(dip / 3); k++) {
        const knot = wrap(edge + side * k, pinned.length);
        [pinned[knot], held[knot], leaves[knot]] = [1, level, way];
      }
      moved ||= dip > 0;
    }
  }
  return moved;
}

/** False where no free coefficient is below 0. */
function pinBelowBase({ pinned }: Pins, coefficients: Float64Array): boolean {
  let found = false;
  for (let k = 0; k < pinned.length; k++) {
    if (pinned[k] || !(coefficients[k] < 0)) continue;
    pinned[k] = 1;
    found = true;
  }
  return found;
}

/** Equal coefficients make a true arc that joins its flanks smoothly, and none below 0 means no lift below the base. */
function solveBetween(smoother: Smoother, length: number, pins: Pins, band: number, hasBase: boolean): Float64Array {
  for (;;) {
    const coefficients = smoother.solve(length, pins.pinned, pins.held);
    if (advance(pins, coefficients, band)) continue;
    if (!hasBase || !pinBelowBase(pins, coefficients)) return coefficients;
  }
}

/** The levels are held as heights above `zero`. */
function pinsFor({ knots, spacing }: Smoother, dwells: readonly Dwell[], zero: number): Pins {
  const pins = { pinned: new Uint8Array(knots), held: new Float64Array(knots), leaves: new Int8Array(knots).fill(1) };
  for (const { from, to, level, leaves } of dwells) {
    // The nearest knots, and from half way the inner ones, so that both ends are treated alike.
    for (let k = Math.ceil(from / spacing - 0.49) - REACH; k <= to / spacing + 0.49 + REACH; k++) {
      const knot = wrap(k, knots);
      [pins.pinned[knot], pins.held[knot], pins.leaves[knot]] = [
        1,
        level - zero,
        leaves[Number(k * spacing > (from + to) / 2)],
      ];
    }
  }
  return pins;
}

/** Lower scores are better; where the table is too coarse to score, the smoother fit is. */
const better = (best: Trial | undefined, next: Trial): Trial | undefined =>
  next.holds && (!best || next.score < best.score || (next.score === best.score && next.length > best.length))
    ? next
    : best;

/**
 * The smoothing spline that generalised cross-validation likes best among those that keep every reading within the
 * band, if there is one. `refinement` multiplies the knots, for a table with corners.
 */
function fairWith(
  readings: readonly Reading[],
  band: number,
  { base, dwells = [] }: Levels,
  refinement: number,
): Profile | undefined {
  const step = stepOf(readings);
  const level = base?.level ?? median(readings.map(({ y }) => y));
  const smoother = new Smoother(readings, refinement * knotsFor(step), step, level);
  const levels = allDwells({ base, dwells });
  const onLobe = readings.map(({ phi }) => !levels.some((arc) => isWithin(arc, phi)));

  const attempt = (length: number): Trial => {
    const pins = pinsFor(smoother, levels, level);
    const coefficients = solveBetween(smoother, length, pins, band, !!base);
    const residuals = smoother.residuals(coefficients);
    let [squares, holds] = [0, true];
    for (let index = 0; index < residuals.length; index++) {
      holds &&= Math.abs(residuals[index]) <= band * (onLobe[index] ? MARGIN : 1 + 1e-9);
      if (onLobe[index]) squares += residuals[index] ** 2;
    }
    const freedom = 1 - FREEDOM_COST * leverage(length / step);
    return { length, coefficients, pins, holds, score: freedom > 0 ? squares / freedom ** 2 : Number.MAX_VALUE };
  };

  const longest = Math.min(Math.max(radians(15), step), 24 * smoother.spacing);
  const shortest = Math.max(0.15 * smoother.spacing, (0.02 * step) / refinement);
  let best: Trial | undefined;
  for (let length = longest; length > shortest; length /= SCAN_FACTOR) {
    best = better(best, attempt(length));
    if (best && length < best.length / 2) break;
  }
  if (!best) return undefined;
  for (const factor of [SCAN_FACTOR ** (1 / 2), SCAN_FACTOR ** (1 / 4)]) {
    const { length }: Trial = best;
    best = [attempt(length * factor), attempt(length / factor)].reduce(better, best) as Trial;
  }

  const { pins, coefficients } = best;
  const isHeld = (k: number) =>
    pins.pinned[k] === 1 && cyclicAt(pins.pinned, k + 1) === 1 && pins.held[k] === cyclicAt(pins.held, k + 1);
  const arcs = runsOf(smoother.knots, isHeld).flatMap(([first, last]) => {
    if (last - first === smoother.knots - 1) return { from: 0, to: TURN };
    const [from, to] = [first + REACH, last + 1 - REACH];
    return to > from ? arcOf(from * smoother.spacing, to * smoother.spacing) : [];
  });
  return profileThrough(smoother.samples(coefficients), arcs);
}

const rippleOf = ({ knots }: Profile): number => sumBy(knots.slice(1), ({ a }, k) => Math.abs(a - knots[k].a));

/** A smooth curve within the band of every reading, if there is one, with its dwells as long as they can well be. */
export function fair(
  readings: readonly Reading[],
  band: number,
  { base, dwells = [] }: Levels = {},
  refinement = 1,
): Profile | undefined {
  const profiles = (dwells.length > 0 ? EASINGS : [0]).flatMap((most) => {
    const eased = dwells.map((dwell) => {
      const easing = Math.min(most, (dwell.to - dwell.from) / 3);
      return { ...dwell, from: dwell.from + easing, to: dwell.to - easing };
    });
    return fairWith(readings, band, { base, dwells: eased }, refinement) ?? [];
  });
  const least = Math.min(...profiles.map(rippleOf));
  return profiles.find((profile) => rippleOf(profile) <= MAX_RIPPLE * least);
}
