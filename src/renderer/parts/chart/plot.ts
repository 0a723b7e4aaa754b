import { roundStep } from '../../../core/drawing/ticks';
import { lastAtMost } from '../../../core/geometry/search';
import { clamp } from '../../../core/numbers';
import type { Colour } from '../palette';
import { figureText, snapped } from '../scale';
import type { Size } from '../useSize';

export type Range = readonly [number, number];

export interface Series {
  label: string;
  /** One for each x; `null` leaves a gap. */
  values: ArrayLike<number | null>;
  colour?: Colour;
  dashed?: boolean;
  shape?: 'line' | 'dots' | 'steps';
}

/** A curve with x of its own, drawn faintly behind a chart's series for comparison. */
export interface Backdrop extends Series {
  x: ArrayLike<number>;
}

const DEFAULT_COLOURS: Colour[] = ['accent', 'orange', 'teal', 'violet'];
export const colourOf = (series: Series, index: number): Colour => series.colour ?? DEFAULT_COLOURS[index % 4];

/** The least and the most of all the values, or nothing where there are none. */
export function extremesOf(series: readonly Pick<Series, 'values'>[]): number[] {
  let [low, high] = [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY];
  for (const { values } of series) {
    for (let index = 0; index < values.length; index++) {
      const value = values[index];
      if (value === null || !Number.isFinite(value)) continue;
      if (value < low) low = value;
      if (value > high) high = value;
    }
  }
  return low > high ? [] : [low, high];
}

/** All the values and limits, with a little air, out to round numbers so that the scale holds still through small changes. */
export function rangeOf(series: readonly Series[], limits: readonly number[]): Range {
  const ends = [...extremesOf(series), ...limits];
  if (ends.length === 0) return [-1, 1];
  const [low, high] = [Math.min(...ends), Math.max(...ends)];
  const air = high - low > 1e-9 * Math.max(1, Math.abs(high)) ? 0.05 * (high - low) : Math.abs(high) / 2 || 1;
  const step = roundStep(air);
  return [step * Math.floor((low - air) / step), step * Math.ceil((high + air) / step)];
}

/** In a drag the scale that is shown stays for as long as it suits, and a new one has room for the curve to grow. */
export function steadied(shown: Range, [low, high]: Range): Range {
  const span = high - low;
  if (shown[0] <= low && high <= shown[1] && shown[1] - shown[0] < 2 * span) return shown;
  return [low - 0.15 * span, high + 0.15 * span];
}

/** The last index whose x is at most `value`, or 0. */
const indexAt = (x: ArrayLike<number>, value: number): number => lastAtMost(x.length, (index) => x[index], value);

/** What the chart shows at `at`: on the line between two points, or the nearest dot. At a jump, the value after it. */
export function valueAt(x: ArrayLike<number>, { values, shape = 'line' }: Series, at: number): number {
  const index = indexAt(x, at);
  const [here, next] = [values[index] ?? Number.NaN, values[index + 1] ?? Number.NaN];
  const share = (at - x[index]) / (x[index + 1] - x[index]);
  if (!(share > 0) || shape === 'steps') return here;
  if (shape === 'line') return here + share * (next - here);
  return share > 0.5 ? next : here;
}

/** To a hundred-thousandth of the scale, so that a rounding error reads as 0. */
export function legendText(value: number, [low, high]: Range): string {
  const step = 10 ** (Math.floor(Math.log10(high - low)) - 5);
  // A value with four figures to spare is rounded only once.
  if (Math.abs(value) >= Math.max(1000 * step, 1e-4)) return figureText(value);
  const shown = snapped(value, step);
  return Math.abs(shown) < 1e-4 ? String(shown) : figureText(shown);
}

/** Samples round a turn may stop one step short of 360°, and the axis still ends there. */
export function spanOf(x: ArrayLike<number>, degrees: boolean): Range {
  const [first, last] = [x[0], x[x.length - 1]];
  if (!(last > first)) return [0, 1];
  return [first, degrees && first === 0 && last >= 355 ? Math.max(last, 360) : last];
}

/** What a chart shows, and on how many pixels. */
export interface Frame extends Size {
  x: Range;
  y: Range;
}

const DEGREE_STEPS = [15, 30, 45, 90, 180, 360, 720];

/** Round numbers within the range, with at most `most` intervals between them unless that would leave only one. */
export function ticksOf([low, high]: Range, most: number, degrees = false): number[] {
  const least = (high - low) / Math.max(1, most);
  const step = (degrees && least > 10 && DEGREE_STEPS.find((angle) => angle >= least)) || roundStep(least);
  const [first, last] = [Math.ceil(low / step - 1e-9), Math.floor(high / step + 1e-9)];
  if (last <= first && most < 10) return ticksOf([low, high], 1.25 * Math.max(1, most), degrees);
  return Array.from({ length: last - first + 1 }, (_, index) => snapped((first + index) * step, step));
}

/** Pixels: far off the chart, yet well within what a browser can draw. */
const FARTHEST = 1e5;

/**
 * A series as a path, in pixels from the frame's corner. Of the points in one column of pixels it keeps only the first,
 * the lowest, the highest and the last, so that a table of any length costs no more to draw than the chart is wide.
 */
export function traceSeries(path: CanvasPath, x: ArrayLike<number>, series: Series, frame: Frame): void {
  const { values, shape = 'line' } = series;
  const [[first, last], [least, most]] = [frame.x, frame.y];
  const [across, down] = [frame.width / (last - first), frame.height / (most - least)];
  const near = (pixels: number) => clamp(pixels, -FARTHEST, FARTHEST);
  let penDown = false;
  let written = -1;
  let level = 0;
  const write = (index: number) => {
    if (index === written) return;
    written = index;
    const left = near((x[index] - first) * across);
    const top = near((most - (values[index] as number)) * down);
    if (shape === 'dots') {
      // A canvas leaves out a line of no length, round ends and all.
      path.moveTo(left, top);
      path.lineTo(left + 0.01, top);
    } else if (penDown) {
      if (shape === 'steps') path.lineTo(left, level);
      path.lineTo(left, top);
    } else path.moveTo(left, top);
    penDown = true;
    level = top;
  };
  const columnOf = (index: number) => Math.floor((x[index] - first) * across);
  const end = x[x.length - 1] <= last ? x.length : Math.min(x.length, indexAt(x, last) + 2);
  for (let index = x[0] >= first ? 0 : Math.max(0, indexAt(x, first) - 1); index < end; index++) {
    if (!Number.isFinite(values[index])) {
      penDown = false;
      continue;
    }
    const column = columnOf(index);
    let lowest = index;
    let highest = index;
    write(index);
    while (index + 1 < end && Number.isFinite(values[index + 1]) && columnOf(index + 1) === column) {
      const value = values[++index] as number;
      if (value < (values[lowest] as number)) lowest = index;
      if (value > (values[highest] as number)) highest = index;
    }
    write(Math.min(lowest, highest));
    write(Math.max(lowest, highest));
    write(index);
  }
}
