import { memo } from 'react';
import { usePalette } from '../palette';
import { figureText } from '../scale';
import { steady } from '../steady';
import { colourOf, type Frame, PATH_UNITS, pathOf, type Series, ticksOf } from './plot';

/** The grid, with its figures outside the frame. */
export const Axes = steady(function Axes({
  x,
  y,
  width,
  height,
  xUnit,
  xAxis,
}: Frame & { xUnit: string; xAxis: boolean }) {
  const { fontSize } = usePalette();
  const degrees = xUnit === '°';
  const across = ticksOf(x, width / (3.5 * fontSize), degrees).map((value) => ({
    text: `${Number(value.toPrecision(9))}${degrees ? '°' : ''}`,
    at: Math.round((width * (value - x[0])) / (x[1] - x[0])) + 0.5,
  }));
  const down = ticksOf(y, Math.max(2.5, height / (1.4 * fontSize))).map((value) => ({
    text: figureText(value),
    at: Math.round((height * (y[1] - value)) / (y[1] - y[0])) + 0.5,
  }));
  const crowded = down.length > 2 && down[0].at - down[1].at < 1.15 * fontSize;
  const figured = crowded ? [down[0], down[down.length - 1]] : down;
  const grid = [...across.map(({ at }) => `M${at} 0v${height}`), ...down.map(({ at }) => `M0 ${at}h${width}`)];
  return (
    <svg className="chart-axes" aria-hidden="true" fontSize={fontSize}>
      <path d={grid.join('')} />
      {figured.map(({ text, at }, index) => (
        <text
          key={index}
          x={-4}
          y={Math.max(0.3 * fontSize, Math.min(height - 0.3 * fontSize, at)) + 0.35 * fontSize}
          textAnchor="end"
        >
          {text}
        </text>
      ))}
      {xAxis &&
        across.map(({ text, at }) => (
          <text key={at} x={at} y={height + 1.3 * fontSize} textAnchor="middle">
            {text}
          </text>
        ))}
    </svg>
  );
});

interface CurveProps {
  x: ArrayLike<number>;
  series: Series;
  order: number;
  frame: Frame;
}

/** Equal, or two lists of equal numbers. */
function alike(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (!Array.isArray(a) || !Array.isArray(b)) return false;
  return a.length === b.length && a.every((value, index) => value === b[index]);
}

const inputsOf = ({ x, series, order, frame }: CurveProps): unknown[] => [
  x,
  order,
  ...Object.values(series),
  ...Object.values(frame),
];

function sameCurve(before: CurveProps, after: CurveProps): boolean {
  const [old, now] = [inputsOf(before), inputsOf(after)];
  return old.length === now.length && old.every((input, index) => alike(input, now[index]));
}

/** One series, traced again only when its numbers have changed. */
export const Curve = memo(function Curve({ x, series, order, frame }: CurveProps) {
  return (
    <path
      d={pathOf(x, series, frame)}
      transform={`scale(${1 / PATH_UNITS})`}
      stroke={`var(--${colourOf(series, order)})`}
      strokeWidth={PATH_UNITS * (series.shape === 'dots' ? 3.5 : 1.5)}
      strokeLinecap={series.shape === 'dots' ? 'round' : undefined}
      strokeDasharray={series.dashed ? `${5 * PATH_UNITS} ${4 * PATH_UNITS}` : undefined}
    />
  );
}, sameCurve);
