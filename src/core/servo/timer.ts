import { Refusal } from '../errors';
import { mapped, newJet } from '../motion/jet';
import { type Motion, motionThrough } from '../motion/motion';
import { csvLines } from '../table';
import { quoted } from '../text';
import { angleText, TURN } from '../units';
import { demandsOf } from './demand';
import type { Axis, Machine } from './machine';
import { chordsOf, crossings, type Leg, legsOf } from './pulses';

const MAX_PULSES = 10_000_000;
const MAX_ROWS = 2 * MAX_PULSES;
/** Of the line fit's 1.5 pulses, a half goes to counting in whole pulses, and a little to whole ticks. */
const CHORD_ERROR = 0.9;

/** One cycle's pulses in time order. Ticks count from the cycle's start, so rounding never adds up. */
interface Pulses {
  ticks: number[];
  directions: number[];
  /** Neighbours with the same number here are evenly spaced, and can be stored as one run. */
  runs: number[];
}

export interface TimerTable extends Pulses {
  /** Ticks in a cycle, which need not be whole. */
  cycle: number;
  /** The farthest that the count is from the motion, in pulses. */
  error: number;
  /** The share of a pulse by which an index is more than the table's whole pulses. A player has to carry it. */
  carry: number;
  /** How many chords a line fit took. */
  chords?: number;
}

export const cycleTicks = ({ servo, rpm }: Machine): number => (servo.clock * 60) / rpm;

/** An index shortened to whole pulses, so that one table serves every cycle. */
function inWholePulses({ motion, pulse }: Axis): { motion: Motion; carry: number } {
  const index = motion.advance / pulse;
  const whole = Math.trunc(index + Math.sign(index) * 1e-6);
  if (Math.abs(index - whole) < 1e-6) return { motion, carry: 0 };
  const gain = whole / index;
  const base = motion.at(0).s * (1 - gain);
  const stretches = motion.stretches.map((stretch) => ({ ...stretch, at: mapped(stretch.at, 0, 1, base, gain) }));
  return { motion: motionThrough(stretches, { ...motion, advance: whole * pulse }), carry: index - whole };
}

function chordLegs(machine: Machine, axis: Axis, { stretches }: Motion): Leg[] {
  const { chords, clock } = machine.servo;
  const error = Math.max(0.2, CHORD_ERROR - demandsOf(machine, axis)[0].peak / clock) * axis.pulse;
  const spans = axis.segments.map(() => 0);
  for (const { segment, from, to } of stretches) spans[segment] += (to - from) / axis.repeat;
  return stretches.flatMap((stretch) => {
    const share = (stretch.to - stretch.from) / spans[stretch.segment];
    return chordsOf(stretch, error, chords && Math.ceil(chords * share - 1e-9));
  });
}

/** Spaces each run's pulses between its first and its last, exactly as the player's whole-number arithmetic does. */
function spaceRuns({ ticks, runs }: Pulses): void {
  for (let first = 0, last = 0; first < ticks.length; first = ++last) {
    while (runs[last + 1] === runs[first]) last++;
    const count = last - first;
    for (let k = 1; k < count; k++)
      ticks[first + k] = ticks[first] + Math.floor((k * (ticks[last] - ticks[first]) + (count >> 1)) / count);
  }
}

function pulsesAlong(legs: readonly Leg[], axis: Axis, machine: Machine): Pulses {
  const pulses: Pulses = { ticks: [], directions: [], runs: [] };
  const { ticks, directions, runs } = pulses;
  const cycle = cycleTicks(machine);
  const setup = Math.max(1, (axis.drive.directionSetup * machine.servo.clock) / 1e6);
  const inRuns = machine.servo.method === 'line-fit';
  crossings(legs, axis.pulse, (1e-3 * TURN) / cycle, (phi, direction, leg) => {
    const tick = Math.round((phi / TURN) * cycle);
    const last = ticks.length - 1;
    if (last >= 0 && directions[last] !== direction && tick - ticks[last] < setup) {
      // A peak that barely crosses a level would step out and back before the driver could turn round.
      for (const list of [ticks, directions, runs]) list.pop();
      return;
    }
    ticks.push(Math.max(tick, last < 0 ? 1 : ticks[last] + 1));
    directions.push(direction);
    runs.push(inRuns ? leg : last + 1);
  });
  // The shorter cycles of a fractional length must hold every pulse too.
  for (let k = ticks.length - 1, latest = Math.floor(cycle); k >= 0 && ticks[k] > latest; k--) ticks[k] = latest--;
  spaceRuns(pulses);
  return pulses;
}

/** Between pulses the count stands still and the motion runs one way, so the worst is at a pulse or a leg's end. */
function errorOf({ ticks, directions }: Pulses, legs: readonly Leg[], pulse: number, cycle: number): number {
  const jet = newJet();
  let count = Math.round(legs[0].at(0, jet).s / pulse);
  let [worst, next] = [0, 0];
  for (const { to, at } of legs) {
    for (; next < ticks.length && (ticks[next] / cycle) * TURN <= to; next++) {
      const wanted = at((ticks[next] / cycle) * TURN, jet).s / pulse;
      worst = Math.max(worst, Math.abs(wanted - count), Math.abs(wanted - count - directions[next]));
      count += directions[next];
    }
    worst = Math.max(worst, Math.abs(at(to, jet).s / pulse - count));
  }
  return worst;
}

/** Before each reversal, the pulses that take up the backlash and do not move the axis. */
function withBacklash(pulses: Pulses, axis: Axis, machine: Machine): Pulses {
  const { backlash = 0, directionSetup, maxRate } = axis.drive;
  const { clock } = machine.servo;
  const slack = Math.round((backlash * axis.motion.scale) / axis.pulse);
  if (slack === 0) return pulses;
  const result: Pulses = { ticks: [], directions: [], runs: [] };
  const add = (tick: number, direction: number, run: number) => {
    result.ticks.push(tick);
    result.directions.push(direction);
    result.runs.push(run);
  };
  const closest = Math.ceil(clock / (maxRate ?? demandsOf(machine, axis)[0].peak));
  pulses.ticks.forEach((tick, index) => {
    const direction = pulses.directions[index];
    if (direction !== pulses.directions.at(index - 1)) {
      const gap = tick - (pulses.ticks[index - 1] ?? 0) - (directionSetup * clock) / 1e6;
      // A thousand a second is a rate that a stepper can start at.
      const spacing = Math.min(Math.floor(gap / (slack + 1)), Math.max(closest, Math.ceil(clock / 1000)));
      if (spacing < closest) {
        const place = angleText((tick / cycleTicks(machine)) * TURN);
        throw new Refusal(
          `Axis ${quoted(axis.name)} reverses at ${place} with no time to take up its backlash. Add a dwell, or slow down.`,
        );
      }
      for (let left = slack; left > 0; left--) add(tick - left * spacing, direction, -1 - index);
    }
    add(tick, direction, pulses.runs[index]);
  });
  return result;
}

/** One axis's pulses for one cycle. The machine's speed has to be within its limits. */
export function timerTable(machine: Machine, axis: Axis): TimerTable {
  const cycle = cycleTicks(machine);
  const { motion, carry } = inWholePulses(axis);
  const exact = legsOf(motion.stretches);
  const travel = exact.reduce((sum, { from, to, at }) => sum + Math.abs(at(to, newJet()).s - at(from, newJet()).s), 0);
  const slack = (axis.drive.backlash ?? 0) * motion.scale * exact.length;
  if ((travel + slack) / axis.pulse > MAX_PULSES || cycle / (2 ** machine.servo.timerBits - 1) > MAX_ROWS) {
    throw new Refusal(
      `Axis ${quoted(axis.name)} would take more than ${MAX_PULSES / 1e6} million rows. Use a larger pulse or a slower clock.`,
    );
  }
  const chords = machine.servo.method === 'line-fit' ? chordLegs(machine, axis, motion) : undefined;
  const pulses = pulsesAlong(chords ?? exact, axis, machine);
  if (cycle < 1 || pulses.ticks[0] < 1)
    throw new Refusal('The cycle has too few ticks for its pulses. Use a faster clock.');
  const error = errorOf(pulses, exact, axis.pulse, cycle);
  return { ...withBacklash(pulses, axis, machine), cycle, error, carry, chords: chords?.length };
}

/** A wait, and the pulses that are spread evenly over it, the last at its end; their sign is their direction. */
export type Row = [ticks: number, pulses: number];

/** A wait that is too long for the timer, in near-equal parts of which only the last steps. */
function* splitWait(wait: number, direction: number, timerBits: number): Generator<Row> {
  const parts = Math.ceil(wait / (2 ** timerBits - 1));
  for (let part = 1; part <= parts; part++) {
    yield [Math.floor((wait * part) / parts) - Math.floor((wait * (part - 1)) / parts), part === parts ? direction : 0];
  }
}

/** One row a pulse, then the wait that closes the cycle at its nearest tick. */
function* timerRows({ ticks, directions, cycle }: TimerTable, timerBits: number): Generator<Row> {
  for (let index = 0; index < ticks.length; index++)
    yield* splitWait(ticks[index] - (ticks[index - 1] ?? 0), directions[index], timerBits);
  yield* splitWait(Math.round(cycle) - (ticks.at(-1) ?? 0), 0, timerBits);
}

export function timerCsv(table: TimerTable, timerBits: number): Iterable<string> {
  const columns = ['ticks', 'direction'];
  return csvLines({ columns, rows: timerRows(table, timerBits) }, columns);
}

/** The rows that a player stores: a whole run is one row, and the closing wait follows from the cycle's length. */
export function* storedRows({ ticks, directions, runs }: TimerTable, timerBits: number): Generator<Row> {
  for (let first = 0, last = 0; first < ticks.length; first = ++last) {
    while (runs[last + 1] === runs[first]) last++;
    yield* splitWait(ticks[first] - (ticks[first - 1] ?? 0), directions[first], timerBits);
    if (last > first) yield [ticks[last] - ticks[first], (last - first) * directions[first]];
  }
}
