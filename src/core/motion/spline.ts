import { BandedMatrix } from '../geometry/banded';
import { lastAtMost } from '../geometry/search';
import { type Curve, setJet } from './jet';

/** A velocity or acceleration at a knot. Two knots that share the object share the value. */
export interface Slot {
  value?: number;
}

export interface Knot {
  phi: number;
  s: number;
  v: Slot;
  a: Slot;
}

/** ∫jerk² of a quintic over a unit span, as a quadratic form in (v0, a0, v1, a1), and its coupling to the lift. */
const STIFFNESS = [
  [192, 36, 168, -24],
  [36, 9, 24, -3],
  [168, 24, 192, -36],
  [-24, -3, -36, 9],
];
const LIFT_COUPLING = [360, 60, 360, -60];

/**
 * Fills every empty slot with the value that gives the least jerk overall, which makes a quintic spline: continuous to
 * the fourth derivative wherever nothing was given. The runs are in order round the cam, and may share their end slots.
 */
export function settle(runs: readonly (readonly Knot[])[]): void {
  const unknowns = new Map<Slot, number>();
  for (const slot of runs.flat().flatMap(({ v, a }) => [v, a])) {
    if (slot.value === undefined && !unknowns.has(slot)) unknowns.set(slot, unknowns.size);
  }
  if (unknowns.size === 0) return;
  const matrix = new BandedMatrix(unknowns.size, 5);
  const load = new Float64Array(unknowns.size);
  for (const knots of runs) {
    for (let index = 1; index < knots.length; index++) {
      const [start, end] = [knots[index - 1], knots[index]];
      const h = end.phi - start.phi;
      const slots = [start.v, start.a, end.v, end.a];
      const scales = [h, h * h, h, h * h];
      slots.forEach((slot, i) => {
        const row = unknowns.get(slot);
        if (row === undefined) return;
        const weight = scales[i] / h ** 5;
        load[row] += weight * LIFT_COUPLING[i] * (end.s - start.s);
        slots.forEach((other, k) => {
          const entry = weight * STIFFNESS[i][k] * scales[k];
          if (other.value === undefined) matrix.add(row, unknowns.get(other) as number, entry);
          else load[row] -= entry * other.value;
        });
      });
    }
  }
  const values = matrix.solve(load);
  for (const [slot, index] of unknowns) slot.value = values[index];
}

/** Coefficients, in u from 0 to 1, of the quintic that meets two settled knots. */
function quintic(start: Knot, end: Knot): number[] {
  const h = end.phi - start.phi;
  const lift = end.s - start.s;
  const [v0, v1] = [start.v, end.v].map(({ value = 0 }) => value * h);
  const [a0, a1] = [start.a, end.a].map(({ value = 0 }) => value * h * h);
  return [
    start.s,
    v0,
    a0 / 2,
    10 * lift - 6 * v0 - 4 * v1 - 1.5 * a0 + 0.5 * a1,
    -15 * lift + 8 * v0 + 7 * v1 + 1.5 * a0 - a1,
    6 * lift - 3 * v0 - 3 * v1 - 0.5 * a0 + 0.5 * a1,
  ];
}

/** A curve that is one polynomial, in its own u, between each pair of knots. */
export function piecewise(knots: readonly Pick<Knot, 'phi'>[], polynomials: readonly number[][]): Curve {
  const starts = knots.map(({ phi }) => phi);
  const startOf = (index: number) => starts[index];
  return (phi, out) => {
    const index = lastAtMost(polynomials.length, startOf, phi);
    const coefficients = polynomials[index];
    const rate = 1 / (starts[index + 1] - starts[index]);
    const u = (phi - starts[index]) * rate;
    let s = 0;
    let v = 0;
    let a = 0;
    let j = 0;
    for (let degree = coefficients.length - 1; degree >= 0; degree--) {
      j = j * u + 3 * a;
      a = a * u + 2 * v;
      v = v * u + s;
      s = s * u + coefficients[degree];
    }
    return setJet(out, s, v * rate, a * rate * rate, j * rate * rate * rate);
  };
}

/** The curve through settled knots. */
export const splineCurve = (knots: readonly Knot[]): Curve =>
  piecewise(
    knots,
    knots.slice(1).map((end, index) => quintic(knots[index], end)),
  );

/** The polynomial between two settled knots, one degree higher for each end whose jerk is given too. */
export function polynomialCurve(start: Knot, end: Knot, startJerk?: number, endJerk?: number): Curve {
  const c = quintic(start, end);
  const cubed = (end.phi - start.phi) ** 3;
  // u³(1 − u)³ (p(1 − u) + qu) leaves s, v and a alone at both ends, and adds the jerks 6p and −6q.
  const atStart = startJerk === undefined ? undefined : (startJerk * cubed) / 6 - c[3];
  const atEnd = endJerk === undefined ? undefined : c[3] + 4 * c[4] + 10 * c[5] - (endJerk * cubed) / 6;
  const p = atStart ?? atEnd ?? 0;
  const slope = (atEnd ?? p) - p;
  const added = [0, 0, 0, p, slope - 3 * p, 3 * p - 3 * slope, 3 * slope - p, -slope];
  return piecewise([start, end], [added.map((term, degree) => term + (c[degree] ?? 0))]);
}
