import type { Design } from '../design/schema';
import { InputError } from '../errors';
import { motionOf } from '../motion/motion';
import { plateCam } from '../plate/cam';
import { Contact } from '../plate/contact';
import type { Table as Columns } from '../table';
import { MM_PER, radians, rounded, TURN, type Units, wrap } from '../units';
import { leastSquares } from './least-squares';
import { around, extent, median, type Reading, rms } from './readings';
import { type RunOut, runOutAt } from './run-out';
import type { Probe } from './set-up';
import { riding } from './surface';
import { fileAngle, type Table } from './table';

/** A measurement laid over a design. Lengths are millimetres. */
export interface Inspection {
  /** The measurement's cam angle at the design's 0. */
  phase: number;
  /** How far off centre the cam was set up. */
  centre: RunOut;
  /** For each reading: what the design should have read there, and how much more metal there is than that. */
  nominal: number[];
  deviations: number[];
}

/** What a probe should read, at even angles round the cam. */
interface Expected {
  values: Float64Array;
  /** Add this for the distance of the probe's centre from the cam's. Infinite where the normal does not lean. */
  reach: number;
}

const GRID = 7200;
const CELL = TURN / GRID;
const MOST_FITTED = 1440;
const PHASE_TRIALS = 360;
const ROUNDS = 40;

function ownFollower(design: Design): Expected {
  if (design.follower.kind === 'oscillating') {
    throw new InputError('An oscillating follower needs to know which probe measured the cam.');
  }
  const { at, lowest } = motionOf(design);
  const { cam, follower, units } = design;
  const roller = follower.tip === 'roller' ? (follower.rollerRadius ?? 0) : 0;
  const leans = cam.kind === 'plate' && follower.tip !== 'flat';
  return {
    values: Float64Array.from({ length: GRID }, (_, cell) => at(cell * CELL).s - lowest),
    reach: leans
      ? (cam.baseRadius + (cam.contour === 'inner' ? -roller : roller)) * MM_PER[units]
      : Number.POSITIVE_INFINITY,
  };
}

/** A probe rests on the highest point under it, so it bridges a hollow that it cannot enter. */
function probing(design: Design, probe: Probe, isOutline: boolean): Expected {
  const [wall] = plateCam(design).walls;
  const sense = isOutline ? 1 : wall.sense;
  const values = new Float64Array(GRID);
  const contact = new Contact();
  let last: { phi: number; s: number } | undefined;
  for (const piece of [...wall.pieces, wall.pieces[0]]) {
    const count = Math.max(64, Math.ceil((piece.to - piece.from) / CELL));
    for (let index = 0; index <= count; index++) {
      const { x, y, nx, ny, speed, turning } = piece.at(index / count, contact);
      // Inside a ring the probe points outwards, which is the same geometry with a negative radius.
      const normal = Math.atan2(wall.side * sense * nx, wall.side * ny);
      const touch = { x: y, y: sense * x, normal, speed, turning: wall.side * turning };
      const next = riding(touch, { tip: probe.tip, radius: wall.side * probe.radius });
      if (!next) continue;
      const [from, turn] = [last ?? next, wrap(next.phi - (last ?? next).phi + Math.PI) - Math.PI];
      const [low, high] = [from.phi + Math.min(0, turn), from.phi + Math.max(0, turn)];
      for (let cell = Math.ceil(low / CELL - 1e-6); cell <= high / CELL + 1e-6 && Math.abs(turn) > 1e-9; cell++) {
        const s = from.s + ((next.s - from.s) * (cell * CELL - from.phi)) / turn;
        values[wrap(cell, GRID)] = Math.max(around(values, cell), s);
      }
      last = next;
    }
  }
  if (values.includes(0)) throw new InputError('This probe cannot ride all round the design.');
  return { values, reach: probe.tip === 'flat' ? Number.POSITIVE_INFINITY : 0 };
}

function read({ values, reach }: Expected, phi: number): { s: number; v: number; lean: number } {
  const cell = Math.floor(phi / CELL);
  const v = (around(values, cell + 1) - around(values, cell)) / CELL;
  const s = around(values, cell) + v * (phi - cell * CELL);
  return { s, v, lean: v / (reach + s) };
}

/** Of phases that fit equally, as on a cam with like lobes, the one nearest to 0. */
function roughPhase(points: readonly Reading[], expected: Expected): number {
  let [best, least] = [0, Number.POSITIVE_INFINITY];
  for (let trial = 0; trial < PHASE_TRIALS; trial++) {
    const phase = (Math.ceil(trial / 2) * (trial % 2 ? TURN : -TURN)) / PHASE_TRIALS;
    const misses = points.map(({ phi, y }) => y - read(expected, phi - phase).s);
    const mean = misses.reduce((sum, miss) => sum + miss) / misses.length;
    const scatter = rms(misses.map((miss) => miss - mean));
    if (scatter < 0.99 * least) [best, least] = [phase, scatter];
  }
  return best;
}

/**
 * Finds the phase, the centre and, for a lift, the gauge's zero. Readings that fit badly count for little, so that
 * a worn nose shows as wear and does not drag the rest of the cam after it.
 */
export function inspect({ readings, kind }: Table, design: Design, probe?: Probe): Inspection {
  const expected = probe ? probing(design, probe, kind === 'outline') : ownFollower(design);
  const points = readings.filter((_, index) => index % Math.ceil(readings.length / MOST_FITTED) === 0);
  let [phase, cos, sin, zero] = [roughPhase(points, expected), 0, 0, 0];
  const centre = (): RunOut => ({ amount: Math.hypot(cos, sin), phi: wrap(Math.atan2(sin, cos)) });
  const nominalAt = ({ phi }: Reading) => {
    const { s, lean } = read(expected, phi - phase);
    return s + zero + runOutAt(centre(), phi, lean);
  };
  for (let round = 0; round < ROUNDS; round++) {
    const misses = points.map((point) => point.y - nominalAt(point));
    const usual = round < 3 ? Number.POSITIVE_INFINITY : Math.max(1e-4, 2 * median(misses.map(Math.abs)));
    const weights = misses.map((miss) => 1 / (1 + (miss / usual) ** 2));
    const terms = points.map(({ phi }) => {
      const { v, lean } = read(expected, phi - phase);
      return [-v, Math.cos(phi) + lean * Math.sin(phi), Math.sin(phi) - lean * Math.cos(phi), Number(kind === 'lift')];
    });
    // On an eccentric, a shift and a turn look alike; a slight pull towards no shift settles it.
    const pull = 1e-5 * points.length;
    const step = leastSquares(
      [...terms, [0, 1, 0, 0], [0, 0, 1, 0]],
      [...misses, -cos, -sin],
      [...weights, pull, pull],
    );
    phase += Math.max(-radians(2), Math.min(radians(2), step[0]));
    [cos, sin, zero] = [cos + step[1], sin + step[2], zero + step[3]];
  }
  const nominal = readings.map(nominalAt);
  const metal = design.cam.kind === 'plate' && design.cam.contour === 'inner' ? -1 : 1;
  const deviations = readings.map(({ y }, index) => metal * (y - nominal[index]));
  return { phase: wrap(phase + Math.PI) - Math.PI, centre: centre(), nominal, deviations };
}

/** Lengths are in `units`, and angles are the table's own. */
export interface InspectionReport {
  points: number;
  units: Units;
  phase: number;
  centre: { amount: number; angle: number };
  maxDeviation: number;
  rmsDeviation: number;
  /** The most metal in excess, and the most missing. */
  highest: { deviation: number; angle: number };
  lowest: { deviation: number; angle: number };
}

export function inspectionReport(
  table: Table,
  { phase, centre, deviations }: Inspection,
  units: Units,
): InspectionReport {
  const length = (mm: number) => rounded(mm / MM_PER[units], 7);
  const place = (mm: number) => ({ deviation: length(mm), angle: table.readings[deviations.indexOf(mm)].angle });
  const [low, high] = extent(deviations);
  return {
    points: deviations.length,
    units,
    phase: rounded(phase * table.anglePerRadian, 4),
    centre: { amount: length(centre.amount), angle: rounded(fileAngle(table, centre.phi), 2) },
    maxDeviation: length(Math.max(-low, high)),
    rmsDeviation: length(rms(deviations)),
    highest: place(high),
    lowest: place(low),
  };
}

export function deviationTable({ readings }: Table, { nominal, deviations }: Inspection, units: Units): Columns {
  const rows = readings.map(({ angle, y }, i) => [
    angle,
    ...[y, nominal[i], deviations[i]].map((mm) => mm / MM_PER[units]),
  ]);
  return { columns: ['angle', 'measured', 'nominal', 'deviation'], rows: rows.sort((a, b) => a[0] - b[0]) };
}
