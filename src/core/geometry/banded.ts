/**
 * A symmetric positive-definite matrix whose entries lie within `reach` of the diagonal, counted round the ends as
 * well (so a periodic problem fits). Cholesky's factor fills only the band and the last `reach` rows: O(size·reach²).
 */
export class BandedMatrix {
  private readonly entries: Float64Array;
  /** Row i holds the columns from `first[i]` to i, with column k at `entries[base[i] + k]`. */
  private readonly first: Int32Array;
  private readonly base: Int32Array;
  private factored = false;

  constructor(
    readonly size: number,
    reach: number,
  ) {
    this.first = new Int32Array(size);
    this.base = new Int32Array(size);
    let used = 0;
    for (let row = 0; row < size; row++) {
      this.first[row] = row >= size - reach ? 0 : Math.max(0, row - reach);
      this.base[row] = used - this.first[row];
      used += row - this.first[row] + 1;
    }
    this.entries = new Float64Array(used);
  }

  /** Adds to one entry. The upper triangle is implied, so a whole symmetric block can be added entry by entry. */
  add(row: number, column: number, value: number): void {
    if (column <= row) this.entries[this.base[row] + column] += value;
  }

  /** Solves for one right-hand side. The first call factors the matrix, after which nothing more may be added. */
  solve(rightSide: ArrayLike<number>): Float64Array {
    if (!this.factored) this.factor();
    const { entries, first, base, size } = this;
    const x = new Float64Array(rightSide);
    for (let row = 0; row < size; row++) {
      let sum = x[row];
      for (let k = first[row]; k < row; k++) sum -= entries[base[row] + k] * x[k];
      x[row] = flushed(sum / entries[base[row] + row]);
    }
    for (let row = size - 1; row >= 0; row--) {
      x[row] = flushed(x[row] / entries[base[row] + row]);
      for (let k = first[row]; k < row; k++) x[k] -= entries[base[row] + k] * x[row];
    }
    return x;
  }

  private factor(): void {
    const { entries, first, base, size } = this;
    for (let row = 0; row < size; row++) {
      const own = base[row];
      // A row's leading zeros stay zeros. Where nothing is joined round the ends, that spares half of the work.
      while (first[row] < row && entries[own + first[row]] === 0) first[row]++;
      for (let column = first[row]; column <= row; column++) {
        const other = base[column];
        let sum = entries[own + column];
        for (let k = Math.max(first[row], first[column]); k < column; k++) sum -= entries[own + k] * entries[other + k];
        entries[own + column] = column === row ? Math.sqrt(sum) : flushed(sum / entries[other + column]);
      }
    }
    this.factored = true;
  }
}

/** Influence dies away along the band, and arithmetic on the denormal numbers that it would reach is very slow. */
const flushed = (value: number): number => (Math.abs(value) < 1e-150 ? 0 : value);
