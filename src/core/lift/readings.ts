import { type Message, msg } from '../message/message';
import { sumBy } from '../numbers';
import { radians, TURN, wrap } from '../units';

/** One measured point. Lists of them are in order of `phi`, and go round: the first follows the last. */
export interface Reading {
  /** Cam angle, in [0, 2π). */
  phi: number;
  /** Millimetres, from whatever zero the gauge had. */
  y: number;
  /** As the file has it. */
  angle: number;
}

/** A stretch of cam angle, with `from` in [0, 2π) and `to` after it, perhaps in the next turn. */
export interface AngleRange {
  from: number;
  to: number;
}

export const isWithin = ({ from, to }: AngleRange, phi: number): boolean => wrap(phi - from) <= to - from;
export const arcOf = (from: number, to: number): AngleRange => ({ from: wrap(from), to: wrap(from) + to - from });
export const totalSpan = (arcs: readonly AngleRange[]): number =>
  arcs.reduce((sum, { from, to }) => sum + to - from, 0);

/** The entry at any index, counting on round the turn. */
export const cyclicAt = <T>(list: ArrayLike<T>, index: number): T => list[wrap(index, list.length)];

/** The cam angle at any index, which goes on growing past the turn. */
export const phiAt = (readings: readonly Reading[], index: number): number =>
  cyclicAt(readings, index).phi + TURN * Math.floor(index / readings.length);

export function extent(values: Iterable<number>): [low: number, high: number] {
  let [low, high] = [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY];
  for (const value of values) {
    if (value < low) low = value;
    if (value > high) high = value;
  }
  return [low, high];
}

export const largest = (values: readonly number[]): number =>
  values.reduce((most, v) => Math.max(most, Math.abs(v)), 0);
export const rms = (values: readonly number[]): number =>
  Math.sqrt(sumBy(values, (value) => value * value) / (values.length || 1));

export const median = (values: ArrayLike<number>): number =>
  new Float64Array(values).sort()[(values.length - 1) >> 1] ?? 0;

/** The usual distance between readings. */
export function stepOf(readings: readonly Reading[]): number {
  const steps = readings.map(({ phi }, index) => phiAt(readings, index + 1) - phi).filter((step) => step > 1e-9);
  return median(steps);
}

/** The stretches with no readings. `index` is the reading before each. */
export function gapsOf(readings: readonly Reading[]): (AngleRange & { index: number })[] {
  const longest = Math.max(4 * stepOf(readings), radians(20));
  return readings.flatMap(({ phi }, index) => {
    const to = phiAt(readings, index + 1);
    return to - phi > longest ? { from: phi, to, index } : [];
  });
}

/** So that a cam that was measured in part does not pass for a whole one. */
export function gapWarnings(readings: readonly Reading[]): Message[] {
  const share = Math.round((100 * sumBy(gapsOf(readings), ({ from, to }) => to - from)) / TURN);
  return share > 0
    ? [msg('The readings leave out {share} % of the outline. Nothing is known of the cam there.', { share })]
    : [];
}

/** A reading's distance from the polynomial through those at the given offsets from it. */
export function missFrom(readings: readonly Reading[], index: number, offsets: readonly number[]): number {
  const place = (offset: number) => phiAt(readings, index + offset);
  let miss = cyclicAt(readings, index).y;
  for (const offset of offsets) {
    let term = cyclicAt(readings, index + offset).y;
    for (const other of offsets)
      if (other !== offset) term *= (place(0) - place(other)) / (place(offset) - place(other));
    miss -= term;
  }
  return miss;
}

/** The extent of a run of values, less any few that lie far outside the rest, as where a gauge dropped out. */
export function steadyExtent(values: readonly number[]): [low: number, high: number] {
  if (values.length < 24) return extent(values);
  const [low, high] = extent(
    values.map((_, i) => median([-3, -2, -1, 0, 1, 2, 3].map((k) => cyclicAt(values, i + k)))),
  );
  return extent(high > low ? values.filter((value) => Math.abs(value - (low + high) / 2) <= high - low) : values);
}

/** The runs of indices, first and last, over which `holds` does; one may go on past the end of the list. */
export function runsOf(count: number, holds: (index: number) => boolean): [first: number, last: number][] {
  const runs: [number, number][] = [];
  for (let index = 0; index < count; index++) {
    if (!holds(index)) continue;
    const open = runs.at(-1);
    if (open?.[1] === index - 1) open[1] = index;
    else runs.push([index, index]);
  }
  const last = runs[runs.length - 1];
  if (runs.length > 1 && runs[0][0] === 0 && last[1] === count - 1) {
    last[1] += runs[0][1] + 1;
    runs.shift();
  }
  return runs;
}
