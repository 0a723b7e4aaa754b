import uPlot from 'uplot';
import type { Colour, Palette } from '../palette';
import { figureText } from '../scale';

export type Range = readonly [number, number];

export interface Series {
  label: string;
  /** One for each x; `null` leaves a gap. */
  values: ArrayLike<number | null>;
  colour?: Colour;
  dashed?: boolean;
  shape?: 'line' | 'dots' | 'steps';
}

const DEFAULT_COLOURS: Colour[] = ['accent', 'orange', 'teal', 'violet'];
export const colourOf = (series: Series, index: number): Colour => series.colour ?? DEFAULT_COLOURS[index % 4];

/** Room round the plotting area, in pixels. The same on every chart, so that a stack of them lines up. */
export const margins = ({ fontSize }: Palette, xAxis: boolean) => ({
  left: Math.round(4.6 * fontSize),
  right: Math.round(1.6 * fontSize),
  top: 3,
  bottom: xAxis ? Math.round(1.9 * fontSize) : 3,
});

/** All the values and limits, with a little air. */
export function rangeOf(series: readonly Series[], limits: readonly number[]): Range {
  let [low, high] = [Math.min(...limits), Math.max(...limits)];
  for (const { values } of series) {
    for (let index = 0; index < values.length; index++) {
      const value = values[index];
      if (value === null || !Number.isFinite(value)) continue;
      if (value < low) low = value;
      if (value > high) high = value;
    }
  }
  if (low > high) return [-1, 1];
  const air = high - low > 1e-9 * Math.max(1, Math.abs(high)) ? 0.1 * (high - low) : Math.abs(high) / 2 || 1;
  return [low - air, high + air];
}

/** Equal, or two lists of equal numbers. */
export function alike(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (!Array.isArray(a) || !Array.isArray(b)) return false;
  return a.length === b.length && a.every((value, index) => value === b[index]);
}

/** The index of the x that is nearest to `value`; `x` ascends. */
export function nearestIndex(x: ArrayLike<number>, value: number): number {
  let [low, high] = [0, x.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (x[middle] <= value) low = middle;
    else high = middle;
  }
  return value - x[low] <= x[high] - value ? low : high;
}

const DEGREE_STEPS = [0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 15, 30, 45, 90, 180, 360, 720];

interface Look {
  series: readonly Series[];
  palette: Palette;
  xAxis: boolean;
  xUnit: string;
}

/** uPlot draws the curves, grid and axes; `ranges` is asked for the scales each time that the data is set. */
export function createPlot(host: HTMLElement, look: Look, ranges: () => { x: Range; y: Range }): uPlot {
  const { series, palette, xAxis, xUnit } = look;
  const { left, right, top, bottom } = margins(palette, xAxis);
  const axis: uPlot.Axis = {
    font: `${palette.fontSize}px ${palette.fontFamily}`,
    stroke: palette.muted,
    grid: { stroke: palette['grid-major'], width: 1 },
    ticks: { show: false },
    gap: 4,
  };
  const degrees = xUnit === '°';
  const xText = (value: number) => (xAxis ? `${Number(value.toPrecision(9))}${degrees ? '°' : ''}` : null);
  const options: uPlot.Options = {
    width: host.clientWidth,
    height: host.clientHeight,
    padding: [top, right, 0, 0],
    legend: { show: false },
    cursor: { show: false },
    scales: { x: { time: false, range: () => [...ranges().x] }, y: { range: () => [...ranges().y] } },
    axes: [
      {
        ...axis,
        size: bottom,
        space: 4 * palette.fontSize,
        values: (_, ticks) => ticks.map(xText),
        ...(degrees && { incrs: DEGREE_STEPS }),
      },
      { ...axis, size: left, space: 1.5 * palette.fontSize, values: (_, ticks) => ticks.map(figureText) },
    ],
    series: [
      {},
      ...series.map((one, index): uPlot.Series => {
        const stroke = palette[colourOf(one, index)];
        return {
          stroke,
          width: 1.5,
          auto: false,
          pxAlign: false,
          dash: one.dashed ? [5, 4] : undefined,
          points: { show: one.shape === 'dots', size: 3.5, width: 0, fill: stroke },
          ...(one.shape === 'dots' && { paths: () => null }),
          ...(one.shape === 'steps' && { paths: uPlot.paths.stepped?.({ align: 1 }) }),
        };
      }),
    ],
  };
  return new uPlot(options, [[], ...series.map(() => [])], host);
}
