import * as z from 'zod';
import { Refusal } from '../errors';
import { rounded } from '../units';

export const EBB_MAX_RATE = 25_000;
const MAX_SLICES = 1_000_000;

/** Parts of a step are carried from slice to slice, and from cycle to cycle. */
const steps = z.number().min(-1e9).max(1e9);

/** A motion to try on the bench: in each slice both motors make their steps at an even pace. */
export const playbackSchema = z.strictObject({
  slices: z
    .array(z.strictObject({ ms: z.number().gt(0).max(3_600_000), steps: z.tuple([steps, steps]) }))
    .min(1)
    .max(MAX_SLICES),
  cycles: z.int().min(1).max(1_000_000).default(1),
});
export type Playback = z.output<typeof playbackSchema>;

export interface TimedSlice {
  ms: number;
  steps: [number, number];
  /** Steps made by its end, along the busier axis, and the share of the time gone. */
  reached: number;
  fraction: number;
  /** Whether the motors stand still just before it. */
  mayRest: boolean;
}

/** Short enough that one step in it is above the 1.31 a second that older EiBotBoards insist on. */
const LONGEST_MS = 500;

const busier = ([first, second]: readonly number[]): number => Math.max(Math.abs(first), Math.abs(second));

export const stepsIn = ({ slices, cycles }: Playback): number =>
  Math.round(cycles * slices.reduce((sum, slice) => sum + busier(slice.steps), 0));

/** Every cycle in whole milliseconds, with long slices cut up. Neither time nor position drifts. */
export function* slicesOf({ slices, cycles }: Playback): Generator<TimedSlice> {
  const cycleMs = slices.reduce((sum, { ms }) => sum + ms, 0);
  let [sentMs, reached, still] = [0, 0, true];
  const owed = [0, 0];
  for (let cycle = 0; cycle < cycles; cycle++) {
    let time = cycle * cycleMs;
    for (const { ms, steps } of slices) {
      const parts = Math.ceil(ms / LONGEST_MS);
      for (let part = 1; part <= parts; part++) {
        const share = (motor: number) => {
          const due = owed[motor] + steps[motor] / parts;
          // Adding 0 turns −0 into 0.
          const whole = steps[motor] === 0 ? 0 : Math.round(due) + 0;
          owed[motor] = due - whole;
          return whole;
        };
        const end = Math.round(time + (ms * part) / parts);
        const made: [number, number] = [share(0), share(1)];
        yield {
          ms: end - sentMs,
          steps: made,
          reached: Math.round(reached + (busier(steps) * part) / parts),
          fraction: end / (cycles * cycleMs),
          mayRest: still || busier(made) === 0,
        };
        [sentMs, still] = [end, busier(made) === 0];
      }
      time += ms;
      reached += busier(steps);
    }
  }
}

/** Refuses, before anything moves, a motion that the device cannot keep up with. `maxRate` may be one for each axis. */
export function requirePlayable(
  { slices }: Playback,
  device: { maxRate: number | number[]; shortestMs: number },
): void {
  let time = 0;
  for (const [index, { ms, steps }] of slices.entries()) {
    const place = `Slice ${index + 1}, ${rounded(time / 1000, 3)} s into the cycle,`;
    if (ms < device.shortestMs) {
      throw new Refusal(`${place} lasts ${rounded(ms, 3)} ms, and this device needs at least ${device.shortestMs} ms.`);
    }
    const parts = Math.ceil(ms / LONGEST_MS);
    for (const axis of [0, 1]) {
      // Rounding the time to whole milliseconds may shorten a slice.
      const rate = (1000 * Math.ceil(Math.abs(steps[axis]) / parts)) / Math.floor(ms / parts);
      const most = Math.min(Array.isArray(device.maxRate) ? device.maxRate[axis] : device.maxRate, 65_000);
      if (rate > most) {
        const asked = `asks axis ${axis + 1} for ${Math.ceil(rate)} steps a second`;
        throw new Refusal(`${place} ${asked}, and this device makes at most ${Math.floor(most)}.`);
      }
    }
    time += ms;
  }
}
