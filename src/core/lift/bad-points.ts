import { radians } from '../units';
import { around, extent, largest, median, phiAt, type Reading, stepOf } from './readings';
import { knotsFor, leverage, Smoother } from './smoother';

/** The band is this many times the bound of the measuring error, and a bad point is off by more than three. */
const BAND_PER_ERROR = 1.6;
export const BAD_PER_BAND = 3 / BAND_PER_ERROR;
export const MOST_BAD_SHARE = 0.05;
export const BAND_PER_DEVIATION = 3.8;
export const USUAL_BAND = 0.004;
const NEIGHBOURS = 5;
const ROUNDS = 8;
export const FEWEST_TO_JUDGE = 20;
/** Above this step, what a reading has that its neighbours lack is as likely to be shape as error. */
const COARSE = radians(2.6);

/** A reading's distance from the polynomial through those at the given offsets from it. */
export function missFrom(readings: readonly Reading[], index: number, offsets: readonly number[]): number {
  const place = (offset: number) => phiAt(readings, index + offset);
  let miss = around(readings, index).y;
  for (const offset of offsets) {
    let term = around(readings, index + offset).y;
    for (const other of offsets)
      if (other !== offset) term *= (place(0) - place(other)) / (place(offset) - place(other));
    miss -= term;
  }
  return miss;
}

/** A light smoothing, which follows any lobe that the table can show. */
function lightFit(readings: readonly Reading[]): { smoother: Smoother; length: number; share: number; step: number } {
  const step = stepOf(readings);
  const smoother = new Smoother(readings, knotsFor(step), step, median(readings.map(({ y }) => y)));
  const length = Math.max(Math.min(step, radians(1)), 0.4 * step, smoother.spacing);
  return { smoother, length, share: 1 - leverage(length / step), step };
}

/** The size that a share of the lobe's residuals stay within, or 0 where the table is too coarse to tell. */
function scatterOf(readings: readonly Reading[], within: number): number {
  if (readings.length < FEWEST_TO_JUDGE) return 0;
  const { smoother, length, share, step } = lightFit(readings);
  if (step > COARSE) return 0;
  const [low, high] = extent(readings.map(({ y }) => y));
  const residuals = smoother.residuals(smoother.solve(length)).map(Math.abs);
  const sizes = residuals.filter((_, index) => readings[index].y >= low + 0.05 * (high - low)).sort();
  return sizes[Math.floor(within * sizes.length)] / Math.sqrt(share);
}

/** The standard deviation of the noise in readings that have no bad points. */
export const deviationOf = (good: readonly Reading[]): number => scatterOf(good, 0.8) / 1.28;

/**
 * A band for the noise that the readings show, and at least `least`. Half of normal noise lies within 0.67 deviations
 * and four fifths within 1.28; the second mark is the steadier, once the first has served to take out the bad points.
 */
export function bandForNoise(readings: readonly Reading[], least: number): number {
  const bandAt = (deviation: number) => Math.max(least, BAND_PER_DEVIATION * deviation);
  const bad = new Set(badPoints(readings, bandAt(scatterOf(readings, 0.5) / 0.67)));
  const good = readings.filter((_, index) => !bad.has(index));
  return bandAt(deviationOf(good));
}

const nearby = (index: number, count: number): number[] =>
  Array.from({ length: 2 * NEIGHBOURS }, (_, k) => (index + count + k - NEIGHBOURS + Number(k >= NEIGHBOURS)) % count);

/** At a corner, the readings on one side lead up to the point; at a speck of dust, neither side does. */
function isCorner(readings: readonly Reading[], index: number, deviation: number): boolean {
  const leadsUp = (side: number) =>
    [0, side].every(
      (shift) => Math.abs(missFrom(readings, index + shift, [side, 2 * side, 3 * side])) < deviation / 10,
    );
  return leadsUp(1) || leadsUp(-1);
}

/**
 * The indices of the readings that their neighbours contradict. The worst in each neighbourhood is left out and
 * the rest refitted, round by round, so that one bad point neither hides another nor condemns a good one.
 */
export function badPoints(readings: readonly Reading[], band: number): number[] {
  const count = readings.length;
  if (count < FEWEST_TO_JUDGE) return [];
  const { smoother, length, share, step } = lightFit(readings);
  const threshold = BAD_PER_BAND * band;
  const out = new Set<number>();
  const tried = new Set<number>();
  const refit = () => smoother.residuals(smoother.solve(length)).map(Math.abs);
  const restore = (index: number) => out.delete(index) && smoother.weigh(index, 1);
  let off = refit();
  for (let round = 0; round < (step > COARSE ? 1 : ROUNDS); round++) {
    const isWorst = (index: number) =>
      nearby(index, count).every((k) => out.has(k) || off[k] < off[index] || (off[k] === off[index] && k > index));
    const suspects = [...off.keys()]
      .filter((index) => off[index] > 0.6 * share * threshold && !tried.has(index) && isWorst(index))
      .sort((a, b) => off[b] - off[a])
      .slice(0, Math.ceil(MOST_BAD_SHARE * count) - out.size);
    if (suspects.length === 0) break;
    for (const index of suspects) {
      tried.add(index);
      out.add(index);
      smoother.weigh(index, -1);
    }
    off = refit();
    for (const index of out) if (off[index] <= threshold) restore(index);
    off = refit();
  }
  const standsAlone = (index: number) => {
    const others = largest(nearby(index, count).map((k) => (out.has(k) ? 0 : off[k])));
    return others < Math.max(band * share, (off[index] * share) / (step > COARSE ? 8 : 4));
  };
  const isBad = (index: number) =>
    off[index] > threshold && standsAlone(index) && !isCorner(readings, index, off[index]);
  // A point that is put back may show that its neighbour was part of the same feature.
  for (let round = 0; round < ROUNDS; round++) {
    const cleared = [...out].filter((index) => !isBad(index));
    if (cleared.length === 0) break;
    for (const index of cleared) restore(index);
    off = refit();
  }
  return [...out].filter(isBad).sort((a, b) => a - b);
}
