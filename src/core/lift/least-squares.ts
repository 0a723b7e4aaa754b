import { BandedMatrix } from '../geometry/banded';

/** The few coefficients that best give each value from its row of terms. Terms that say the same share the work. */
export function leastSquares(
  terms: readonly number[][],
  values: readonly number[],
  weights?: readonly number[],
): number[] {
  const size = terms[0].length;
  const matrix = new BandedMatrix(size, size);
  const load = new Float64Array(size);
  for (let i = 0; i < size; i++) {
    for (let k = 0; k <= i; k++) {
      let sum = 0;
      for (let row = 0; row < terms.length; row++) sum += (weights?.[row] ?? 1) * terms[row][i] * terms[row][k];
      matrix.add(i, k, i === k ? sum * (1 + 1e-9) + 1e-30 : sum);
    }
    for (let row = 0; row < terms.length; row++) load[i] += (weights?.[row] ?? 1) * terms[row][i] * values[row];
  }
  return [...matrix.solve(load)];
}
