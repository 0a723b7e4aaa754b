import { InputError, Refusal } from '../errors';
import type { Playback } from '../plotting/slices';
import { quoted } from '../text';
import { TURN } from '../units';
import { type Axis, type Machine, restsAt } from './machine';

/** Short enough to follow a motion, and long enough for every device to take. */
const SLICE_MS = 20;
const MAX_SLICES = 50_000;

/** One or two axes as a device plays them on the bench: slices of equal time. Their pulses are not rounded, since an index need not be whole. */
export function playbackOf({ rpm }: Machine, axes: readonly Axis[], cycles: number): Playback {
  if (axes.length > 2) throw new InputError('A bench device has two motors. Choose one or two axes.', 'axis');
  const restless = axes.find((axis) => !restsAt(axis, 0));
  if (restless)
    throw new Refusal(
      `Axis ${quoted(restless.name)} is moving at 0°, and a motor cannot start at speed. Shift the phases.`,
    );
  const cycleMs = 60_000 / rpm;
  const count = Math.min(MAX_SLICES, Math.floor(cycleMs / SLICE_MS));
  if (count < 10) throw new Refusal(`A bench device cannot follow more than ${6000 / SLICE_MS} cycles a minute.`);
  const pulses = (slice: number, axis?: Axis) => (axis ? axis.motion.at((TURN * slice) / count).s / axis.pulse : 0);
  const made = (slice: number, motor: number) => pulses(slice + 1, axes[motor]) - pulses(slice, axes[motor]);
  return {
    cycles,
    slices: Array.from({ length: count }, (_, slice) => ({
      ms: cycleMs / count,
      steps: [made(slice, 0), made(slice, 1)],
    })),
  };
}
