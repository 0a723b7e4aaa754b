import { csvLines } from '../table';
import { SPARE_RUN, type TimerTable } from './timer';

/** A wait, and the pulses that are spread evenly over it, the last at its end; their sign is their direction. */
type Row = [ticks: number, pulses: number];
/** A player may leave out a spare row's pulse. */
export type StoredRow = Row | [...Row, spare: true];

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
export function* storedRows({ ticks, directions, runs }: TimerTable, timerBits: number): Generator<StoredRow> {
  for (let first = 0, last = 0; first < ticks.length; first = ++last) {
    while (runs[last + 1] === runs[first]) last++;
    for (const row of splitWait(ticks[first] - (ticks[first - 1] ?? 0), directions[first], timerBits))
      yield runs[first] === SPARE_RUN && row[1] ? [...row, true] : row;
    if (last > first) yield [ticks[last] - ticks[first], (last - first) * directions[first]];
  }
}
