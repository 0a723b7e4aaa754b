import { radians, TURN, wrap } from '../units';
import type { BaseCircle } from './base-circle';
import { type Profile, profileThrough } from './profile';
import { arcOf, around, isWithin, median, type Reading, runsOf, stepOf } from './readings';
import { knotsFor, leverage, Smoother } from './smoother';

/** Half a decade of λ. */
const SCAN_FACTOR = 10 ** (1 / 12);
/** Plain cross-validation now and then follows the noise; counting each degree of freedom as 1.4 cures that. */
const FREEDOM_COST = 1.4;
/** A B-spline reaches this many knots past the interval on which its neighbours' coefficients make it vanish. */
const REACH = 2;
/** Rounding the design's numbers must not take a point out of the band. */
const MARGIN = 1 - 1e-6;

interface Trial {
  length: number;
  coefficients: Float64Array;
  pinned: Uint8Array;
  holds: boolean;
  score: number;
}

/** Moves each end of the base circle towards a lobe whose toe dips below it. False where none does. */
function advance(pinned: Uint8Array, coefficients: Float64Array, band: number): boolean {
  let moved = false;
  for (const [first, last] of runsOf(pinned.length, (k) => pinned[k] === 1)) {
    if (last - first < 2 * REACH) continue;
    for (const [edge, side] of [
      [first, -1],
      [last, 1],
    ]) {
      let dip = 0;
      for (let k = 1; !around(pinned, edge + side * k) && around(coefficients, edge + side * k) < band; k++) {
        if (around(coefficients, edge + side * k) < 0) dip = k;
      }
      // The dip shrinks from both ends as the join nears its place, so a whole stride would pass it.
      for (let k = 1; k <= Math.ceil(dip / 3); k++) pinned[wrap(edge + side * k, pinned.length)] = 1;
      moved ||= dip > 0;
    }
  }
  return moved;
}

/** Coefficients of 0 make a true circle that joins the lobe smoothly, and none below 0 means no negative lift. */
function solveAboveBase(smoother: Smoother, length: number, pinned: Uint8Array, band: number): Float64Array {
  for (;;) {
    const coefficients = smoother.solve(length, pinned);
    if (advance(pinned, coefficients, band)) continue;
    if (!coefficients.some((value) => value < 0)) return coefficients;
    for (const [k, value] of coefficients.entries()) if (value < 0) pinned[k] = 1;
  }
}

function pinsFor({ knots, spacing }: Smoother, base?: BaseCircle): Uint8Array {
  const pinned = new Uint8Array(knots);
  for (const { from, to } of base?.arcs ?? []) {
    for (let k = Math.ceil(from / spacing) - REACH; k <= to / spacing + REACH; k++) pinned[wrap(k, knots)] = 1;
  }
  return pinned;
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
export function fair(
  readings: readonly Reading[],
  band: number,
  base?: BaseCircle,
  refinement = 1,
): Profile | undefined {
  const step = stepOf(readings);
  const level = base?.level ?? median(readings.map(({ y }) => y));
  const smoother = new Smoother(readings, refinement * knotsFor(step), step, level);
  const pins = pinsFor(smoother, base);
  const onLobe = readings.map(({ phi }) => !base?.arcs.some((arc) => isWithin(arc, phi)));

  const attempt = (length: number): Trial => {
    const pinned = pins.slice();
    const coefficients = base ? solveAboveBase(smoother, length, pinned, band) : smoother.solve(length);
    const residuals = smoother.residuals(coefficients);
    let [squares, holds] = [0, true];
    for (let index = 0; index < residuals.length; index++) {
      holds &&= Math.abs(residuals[index]) <= band * (onLobe[index] ? MARGIN : 1 + 1e-9);
      if (onLobe[index]) squares += residuals[index] ** 2;
    }
    const freedom = 1 - FREEDOM_COST * leverage(length / step);
    return { length, coefficients, pinned, holds, score: freedom > 0 ? squares / freedom ** 2 : Number.MAX_VALUE };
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

  const { pinned, coefficients } = best;
  const dwells = runsOf(smoother.knots, (k) => pinned[k] === 1).flatMap(([first, last]) => {
    if (last - first === smoother.knots - 1) return { from: 0, to: TURN };
    return last - first > 2 * REACH ? arcOf((first + REACH) * smoother.spacing, (last - REACH) * smoother.spacing) : [];
  });
  return profileThrough(smoother.samples(coefficients), dwells);
}
