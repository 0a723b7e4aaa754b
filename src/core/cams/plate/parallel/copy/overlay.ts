// Lays measured points over a plate, by turning and shifting it. Every distance is square to the true outline.
import { InputError } from '../../../../errors';
import { type Point, polar, rotated } from '../../../../geometry/path';
import type { Alignment } from '../../../../lift/alignment';
import { leastSquares } from '../../../../lift/least-squares';
import { evenlyPicked, leniently, type OverlayPlacing } from '../../../../lift/overlay';
import { extent, largest, type Reading } from '../../../../lift/readings';
import type { Probe } from '../../../../lift/set-up';
import { isOnPart, type LiftTable } from '../../../../lift/table';
import { sumBy } from '../../../../numbers';
import { TURN, wrap } from '../../../../units';
import type { IndexPlate } from '../cam';
import { type Foot, gaugeOf } from '../machining/gauge';

/** A reading on the plate. `terms` is what its `error` loses for a unit of the placing's phase, cos, sin and zero. */
export interface Laid extends Pick<Foot, 'place' | 'phi' | 'lever'>, Point {
  /** The metal in excess. */
  error: number;
  /** What the reading would be at the nearest place of the design. */
  nominal: number;
  terms: number[];
}

export interface PlateOverlay {
  /** Unturned and unshifted. */
  asMeasured: OverlayPlacing;
  lay(reading: Reading, placing: OverlayPlacing): Laid;
}

const [PHASE_TRIALS, ROUGH_POINTS] = [120, 48];
const ROUNDS = 30;
const SETTLED = 1e-7;

export function pointProbe(probe?: Probe): Probe {
  if (!probe) throw new InputError("An indexer's plate needs to know which probe measured it.");
  if (probe.tip === 'flat')
    throw new InputError(
      "A flat probe cannot reach the hollows of an indexer's plate. Measure it with a point or a ball.",
    );
  return probe;
}

export function overlayOf(
  plate: IndexPlate,
  table: LiftTable,
  { radius: ball }: Probe,
  precision?: number,
): PlateOverlay {
  const [wall] = plate.walls;
  const [gauge, sense, isLift] = [gaugeOf(wall, precision), isOnPart(table) ? 1 : wall.sense, table.kind === 'lift'];
  const zero = isLift ? plate.baseRadius + ball - extent(table.readings.map(({ y }) => y))[0] : 0;
  return {
    asMeasured: { phase: 0, cos: 0, sin: 0, zero },
    lay({ phi, y }, { phase, cos, sin, zero }) {
      // A table's own frame has its first axis at its angle 0, which is the plate's +Y.
      const measured = polar(y + zero, phi);
      const turned = rotated({ x: measured.x - cos, y: measured.y - sin }, -phase);
      const point = { x: sense * turned.y, y: turned.x };
      const foot = gauge(point);
      const [error, normal] = [foot.gap - ball, rotated({ x: foot.normal.y, y: sense * foot.normal.x }, phase)];
      const turning = normal.y * (measured.x - cos) - normal.x * (measured.y - sin);
      const outwards = normal.x * Math.cos(phi) + normal.y * Math.sin(phi);
      return {
        x: point.x,
        y: point.y,
        place: foot.place,
        phi: foot.phi,
        lever: foot.lever,
        error,
        nominal: Math.hypot(measured.x - error * normal.x, measured.y - error * normal.y) - zero,
        terms: [turning, normal.x, normal.y, isLift ? -outwards : 0],
      };
    },
  };
}

/** The phase to a few degrees, and the mean miss there. Of those that fit equally, the one nearest to 0. */
export function roughly({ asMeasured, lay }: PlateOverlay, readings: readonly Reading[]) {
  const few = evenlyPicked(readings, ROUGH_POINTS);
  let best = { placing: asMeasured, miss: Number.POSITIVE_INFINITY };
  for (let trial = 0; trial < PHASE_TRIALS; trial++) {
    const placing = { ...asMeasured, phase: (Math.ceil(trial / 2) * (trial % 2 ? TURN : -TURN)) / PHASE_TRIALS };
    const miss = sumBy(few, (reading) => Math.abs(lay(reading, placing).error)) / few.length;
    if (miss < 0.99 * best.miss) best = { placing, miss };
  }
  return best;
}

export const steppedBy = ({ phase, cos, sin, zero }: OverlayPlacing, step: readonly number[]): OverlayPlacing => ({
  phase: wrap(phase + step[0] + Math.PI) - Math.PI,
  cos: cos + step[1],
  sin: sin + step[2],
  zero: zero + step[3],
});

/** So that most readings agree (`base`), by least squares, or by a gauge's zero alone. */
export function aligned(
  { lay }: PlateOverlay,
  readings: readonly Reading[],
  start: OverlayPlacing,
  align: Alignment,
): OverlayPlacing {
  let placing = align === 'none' ? { phase: 0, cos: 0, sin: 0, zero: start.zero } : start;
  for (let round = 0; round < ROUNDS; round++) {
    const laid = readings.map((reading) => lay(reading, placing));
    const errors = laid.map(({ error }) => error);
    const rows = laid.map(({ terms }) => (align === 'none' ? [0, 0, 0, terms[3]] : terms));
    const step = leastSquares(rows, errors, align === 'best' ? undefined : leniently(errors));
    placing = steppedBy(placing, step);
    if (largest(step) < SETTLED) break;
  }
  return placing;
}
