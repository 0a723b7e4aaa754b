import type { Pair } from './columns';
import { extent } from './readings';

const FEWEST_ON_FLANK = 6;

/**
 * A symmetric cam is often tabled from its nose to its foot and no further. This gives the rows that such a table
 * leaves out, and none for any other. `turn` is one turn of the cam in the table's own angles.
 */
export function otherFlank(pairs: readonly Pair[], turn: number): Pair[] {
  if (pairs.length < FEWEST_ON_FLANK) return [];
  const rows = pairs.toSorted((a, b) => a.first - b.first);
  if (rows[0].second < rows[rows.length - 1].second) rows.reverse();
  const [nose, next, foot] = [rows[0], rows[1], rows[rows.length - 1]];
  const [low, high] = extent(rows.map(({ second }) => second));
  const [span, stroke] = [Math.abs(foot.first - nose.first), high - low];
  const isFlank = span <= turn / 2 + 1e-9 && high - nose.second < 0.001 * stroke && foot.second - low < 0.05 * stroke;
  // A table that breaks off while it still climbs has not reached the nose.
  const levelsOff = Math.abs((next.second - nose.second) / (next.first - nose.first)) < (0.6 * stroke) / span;
  return isFlank && levelsOff ? rows.slice(1).map((row) => ({ ...row, first: 2 * nose.first - row.first })) : [];
}
