import { BandedMatrix } from '../geometry/banded';
import { radians, TURN } from '../units';
import type { Sample } from './profile';
import { cyclicAt, type Reading } from './readings';

/** ∫S‴² between two quintic B-splines that are 0 to 5 knots apart. */
const ROUGHNESS = [552, -330, 0, 75, -20, -1].map((entry) => entry / 120);
const SUPPORT = 6;

/** The three B-splines that rise over an interval, from the lowest; the three that fall are their mirror images. */
const halfBasis = (u: number): number[] => [
  (u * u * u * u * u) / 120,
  (1 + u * (5 + u * (10 + u * (10 + u * (5 - 5 * u))))) / 120,
  (26 + u * (50 + u * (20 + u * (-20 + u * (-20 + 10 * u))))) / 120,
];

/** How many knots suit a table: about one a reading, but never so few that a coarse table's ends cannot be placed. */
export function knotsFor(step: number): number {
  if (step < radians(0.9)) return 720;
  return step < radians(7.5) ? 360 : 180;
}

/** The share of a reading that comes back in its own fitted value, for a smoothing length in table steps. */
export function leverage(length: number): number {
  const count = 200;
  let sum = 0;
  for (let k = 0; k < count; k++) {
    // Long lengths pass only the lowest frequencies, so the samples crowd there.
    const u = (k + 0.5) / count;
    const omega = Math.PI * u * u;
    const spline = (66 + 52 * Math.cos(omega) + 2 * Math.cos(2 * omega)) / 120;
    sum += (2 * u) / (1 + (2 * length * Math.sin(omega / 2)) ** 6 / spline);
  }
  return sum / count;
}

/**
 * The periodic quintic smoothing spline of some readings, on even knots: it minimises Σ(y − S)² + λ∫S‴².
 * It is held as B-spline coefficients above `level`, coefficient k being centred on knot k.
 */
export class Smoother {
  readonly spacing: number;
  /** For each reading, its first coefficient and its six weights. */
  private readonly first: Int32Array;
  private readonly basis: Float64Array;
  /** BᵀB, as six entries from each row's diagonal, and Bᵀy. */
  private readonly gram: Float64Array;
  private readonly load: Float64Array;

  constructor(
    private readonly readings: readonly Reading[],
    readonly knots: number,
    private readonly step: number,
    private readonly level = 0,
  ) {
    this.spacing = TURN / knots;
    this.first = new Int32Array(readings.length);
    this.basis = new Float64Array(SUPPORT * readings.length);
    this.gram = new Float64Array(SUPPORT * knots);
    this.load = new Float64Array(knots);
    readings.forEach(({ phi }, index) => {
      const knot = Math.floor(phi / this.spacing);
      const u = phi / this.spacing - knot;
      this.first[index] = (knot + knots - 2) % knots;
      this.basis.set([...halfBasis(1 - u), ...halfBasis(u).reverse()], SUPPORT * index);
      this.weigh(index, 1);
    });
  }

  /** Adds to a reading's weight: −1 takes it out of the fit, and 1 puts it back. */
  weigh(index: number, change: number): void {
    const { basis, gram, knots } = this;
    for (let i = 0; i < SUPPORT; i++) {
      const row = (this.first[index] + i) % knots;
      const weight = change * basis[SUPPORT * index + i];
      this.load[row] += weight * (this.readings[index].y - this.level);
      for (let k = i; k < SUPPORT; k++) gram[SUPPORT * row + k - i] += weight * basis[SUPPORT * index + k];
    }
  }

  /** Waves shorter than about 2π `length` are smoothed away. Coefficients that are `pinned` stay as they are `held`, or at 0. */
  solve(
    length: number,
    pinned: Uint8Array = new Uint8Array(this.knots),
    held: Float64Array = new Float64Array(this.knots),
  ): Float64Array {
    const { knots, gram } = this;
    const lambda = (length / this.spacing) ** 6 * (this.spacing / this.step);
    const place = new Int32Array(knots);
    let size = 0;
    for (let k = 0; k < knots; k++) place[k] = pinned[k] ? -1 : size++;
    const matrix = new BandedMatrix(size, SUPPORT - 1);
    const load = new Float64Array(size);
    for (let k = 0; k < knots; k++) {
      const row = place[k];
      if (row >= 0) load[row] += this.load[k];
      for (let apart = 0; apart < SUPPORT; apart++) {
        const next = k + apart < knots ? k + apart : k + apart - knots;
        const other = place[next];
        const entry = gram[SUPPORT * k + apart] + lambda * ROUGHNESS[apart];
        if (row >= 0 && other >= 0) matrix.add(Math.max(row, other), Math.min(row, other), entry);
        else if (row >= 0) load[row] -= entry * held[next];
        else if (other >= 0) load[other] -= entry * held[k];
      }
    }
    const free = matrix.solve(load);
    const coefficients = held.slice();
    for (let k = 0; k < knots; k++) if (place[k] >= 0) coefficients[k] = free[place[k]];
    return coefficients;
  }

  /** Each reading less the spline. */
  residuals(coefficients: Float64Array): Float64Array {
    const { readings, basis, first, knots } = this;
    const residuals = new Float64Array(readings.length);
    for (let index = 0; index < readings.length; index++) {
      let rest = readings[index].y - this.level;
      for (let i = 0; i < SUPPORT; i++) rest -= basis[SUPPORT * index + i] * coefficients[(first[index] + i) % knots];
      residuals[index] = rest;
    }
    return residuals;
  }

  samples(coefficients: Float64Array): Sample[] {
    const h = this.spacing;
    return Array.from({ length: this.knots + 1 }, (_, knot) => {
      const [a, b, c, d, e] = [-2, -1, 0, 1, 2].map((offset) => cyclicAt(coefficients, knot + offset));
      return {
        phi: knot * h,
        s: this.level + (a + 26 * b + 66 * c + 26 * d + e) / 120,
        v: (e - a + 10 * (d - b)) / (24 * h),
        a: (a + 2 * b - 6 * c + 2 * d + e) / (6 * h * h),
      };
    });
  }
}
