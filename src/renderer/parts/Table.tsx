import { type ReactNode, useEffect, useRef, useState } from 'react';
import { useRem } from './useRem';
import { useSize } from './useSize';

interface Column<Row> {
  title: string;
  cell: (row: Row, index: number) => ReactNode;
  /** Aligned to the right. */
  numeric?: boolean;
  width?: string;
}

interface TableProps<Row> {
  label: string;
  columns: Column<Row>[];
  rows: ArrayLike<Row>;
  /** The index of a row to mark and keep in view. */
  current?: number;
  onSelect?: (row: Row, index: number) => void;
  /** A double click, or Enter on the current row. */
  onActivate?: () => void;
}

const ROW_REM = 2.2;
const SPARE_ROWS = 8;
/** Browsers lay out nothing much taller than 2^25 pixels; a longer table scrolls faster instead. */
const TALLEST = 16e6;

const firstRowAt = (top: number, pitch: number, lastFirst: number): number =>
  Math.max(0, Math.min(Math.floor(top / pitch) - SPARE_ROWS, lastFirst));

/** Only the rows in view are made, so there may be any number. It takes the height that its column leaves it. */
export function Table<Row>({ label, columns, rows, current, onSelect, onActivate }: TableProps<Row>) {
  const box = useRef<HTMLElement>(null);
  const { height } = useSize(box);
  const [top, setTop] = useState(0);
  const rowHeight = Math.round(ROW_REM * useRem());
  const pitch = Math.min(rowHeight, TALLEST / rows.length);
  const inView = Math.ceil(Math.min(height, innerHeight) / rowHeight) + 2 * SPARE_ROWS;
  const lastFirst = Math.max(0, rows.length - inView);
  const first = firstRowAt(top, pitch, lastFirst);
  const shown = Array.from({ length: Math.min(inView, rows.length - first) }, (_, offset) => first + offset);
  // A table that grows is not pulled back to its current row.
  const latest = useRef(lastFirst);
  latest.current = lastFirst;

  useEffect(() => {
    const element = box.current;
    if (!element || current === undefined) return;
    // The rows above the first that is made count by the pitch, and the rest by their height.
    const placeFrom = (row: number) => row * pitch + (current - row) * rowHeight;
    const y = placeFrom(firstRowAt(element.scrollTop, pitch, latest.current)) - element.scrollTop;
    if (y >= 0 && y <= element.clientHeight - 2 * rowHeight) return;
    const middle = element.clientHeight / 2;
    const row = Math.round(current - (middle + SPARE_ROWS * pitch) / rowHeight);
    element.scrollTop = placeFrom(Math.max(0, Math.min(row, latest.current))) - middle;
  }, [current, pitch, rowHeight]);

  function step(event: React.KeyboardEvent) {
    if (event.key === 'Enter' && event.target === box.current) onActivate?.();
    const by = event.key === 'ArrowDown' ? 1 : event.key === 'ArrowUp' ? -1 : 0;
    const next = (current ?? -1) + by;
    if (!onSelect || by === 0 || event.target !== box.current || next < 0 || next >= rows.length) return;
    event.preventDefault();
    onSelect(rows[next], next);
  }
  return (
    <section
      ref={box}
      className="table"
      aria-label={label}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard scrolls it and chooses rows.
      tabIndex={0}
      onScroll={(event) => setTop(event.currentTarget.scrollTop)}
      onKeyDown={step}
    >
      <table aria-rowcount={rows.length + 1}>
        <thead>
          <tr>
            {columns.map(({ title, numeric, width }) => (
              <th key={title} className={numeric ? 'numeric' : undefined} style={{ width }}>
                {title}
              </th>
            ))}
          </tr>
        </thead>
        <tbody
          style={
            {
              '--above': `${first * pitch}px`,
              '--below': `${(rows.length - first - shown.length) * pitch}px`,
            } as object
          }
        >
          {shown.map((index) => (
            <tr
              key={index}
              aria-rowindex={index + 2}
              aria-current={index === current}
              style={{ height: rowHeight }}
              onDoubleClick={onActivate}
              onClick={() => onSelect?.(rows[index], index)}
            >
              {columns.map(({ title, numeric, cell }) => (
                <td key={title} className={numeric ? 'numeric' : undefined}>
                  {cell(rows[index], index)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
