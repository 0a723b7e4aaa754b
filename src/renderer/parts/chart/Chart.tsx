// Charts of curves, drawn on a canvas.
import {
  type PointerEvent,
  type ReactNode,
  useEffect,
  useEffectEvent,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
} from 'react';
import { roundStep } from '../../../core/drawing/ticks';
import { t } from '../../i18n';
import { setPhi, usePhi } from '../../state/cursor';
import { useDragging } from '../../state/pace';
import { Handle } from '../Handle';
import { snapped } from '../scale';
import { useSize } from '../useSize';
import './chart.css';
import { clamp } from '../../../core/numbers';
import type { Grip } from '../canvas/grips';
import { usePainting, usePixelRatio } from '../canvas/usePainting';
import { Paced } from '../Paced';
import { usePalette } from '../palette';
import { useLasting } from '../steady';
import { axesPicture, type ChartBox, curvesPicture, type Easel, type Shading } from './pictures';
import {
  type Backdrop,
  colourOf,
  extremesOf,
  legendText,
  type Range,
  rangeOf,
  type Series,
  spanOf,
  steadied,
  valueAt,
} from './plot';

export interface ChartHandle extends Omit<Grip, 'at'> {
  x: number;
  y: number;
  /** Each is snapped to a round number, or left exactly as it was. */
  onMove: (x: number, y: number) => void;
}

interface ChartProps {
  title: string;
  unit?: string;
  /** Ascending. */
  x: ArrayLike<number>;
  /** Degrees by default, and then the chart shares the window's φ cursor. */
  xUnit?: string;
  series: readonly Series[];
  behind?: readonly Backdrop[];
  /** Dashed levels, which the scale takes in. */
  limits?: readonly number[];
  /** Shaded stretches of x. One whose `to` is less than its `from` runs through the end. */
  ranges?: readonly Shading[];
  /** Places that the curve must keep out of. */
  boxes?: readonly ChartBox[];
  handles?: readonly ChartHandle[];
  /** A cursor of the caller's own, in place of the shared one. */
  cursor?: number;
  onCursor?: (x: number) => void;
  /** The part of x in view, for charts that zoom together; `undefined` is all of it. */
  zoom?: Range;
  onZoom?: (zoom: Range | undefined) => void;
  yRange?: Range;
  /** Off for all but the lowest of a stack. */
  xAxis?: boolean;
  /** Without it, the chart takes its share of the column that it is in. */
  height?: string;
  aside?: ReactNode;
  /** For curves that are out of date. */
  dimmed?: boolean;
}

const NONE: never[] = [];

/** The canvas fills the body. The curves lie in the area, whose margins come from the style sheet. */
function useArea() {
  const [body, area] = [useRef<HTMLDivElement>(null), useRef<HTMLDivElement>(null)];
  const [canvas, size] = [useSize(body), useSize(area)];
  const place = useMemo(
    () => ({ ...size, left: area.current?.offsetLeft ?? 0, top: area.current?.offsetTop ?? 0 }),
    [size],
  );
  return { body, area, canvas, place };
}

function useSteadied(range: Range): Range {
  const shown = useRef(range);
  shown.current = useDragging() ? steadied(shown.current, range) : range;
  return shown.current;
}

/** Drag across it to move the cursor; Ctrl and the wheel zoom, and a double click shows everything again. */
export function Chart(props: ChartProps) {
  const { title, unit, x, xUnit = '°', limits = NONE, xAxis = true, height } = props;
  const { series, boxes } = props;
  const behind = useLasting(props.behind ?? NONE);
  const { body, area, canvas, place: size } = useArea();
  const [ownZoom, setOwnZoom] = useState<Range>();
  // The scale holds still under a handle, or the handle would run away from the pointer.
  const [held, hold] = useState<{ label: string; range: Range }>();
  const whole = spanOf(x, xUnit === '°');
  const xRange = (props.onZoom ? props.zoom : ownZoom) ?? whole;
  const setZoom = props.onZoom ?? setOwnZoom;
  const spanBehind = useMemo(() => extremesOf(behind), [behind]);
  const ownRange = useSteadied(rangeOf(series, [...limits, ...spanBehind]));
  const yRange = held?.range ?? props.yRange ?? ownRange;

  const shadings = (props.ranges ?? NONE).flatMap((range) =>
    range.to < range.from
      ? [
          { ...range, to: whole[1] },
          { ...range, from: whole[0] },
        ]
      : [range],
  );
  const easel: Easel = useLasting({
    ...size,
    x: useLasting(xRange),
    y: useLasting(yRange),
    ratio: usePixelRatio(),
    palette: usePalette(),
    opacity: props.dimmed ? 0.35 : 1,
  });
  const axes = useMemo(() => axesPicture(easel, xUnit, xAxis, behind), [easel, xUnit, xAxis, behind]);
  const paint = usePainting(body, canvas, axes);
  const perPixelX = (xRange[1] - xRange[0]) / Math.max(1, size.width);
  const perPixelY = (yRange[1] - yRange[0]) / Math.max(1, size.height);
  const grips = (props.handles ?? NONE)
    .filter((handle) => handle.x >= xRange[0] && handle.x <= xRange[1])
    .map((handle) => ({
      ...handle,
      at: { x: (handle.x - xRange[0]) / perPixelX, y: (yRange[1] - clamp(handle.y, ...yRange)) / perPixelY },
    }));
  useLayoutEffect(() => {
    if (size.width > 0) paint(curvesPicture(easel, { x, series, limits, shadings, boxes, grips, held: held?.label }));
  });

  const xAt = (clientX: number) =>
    xRange[0] + (clientX - (area.current?.getBoundingClientRect().left ?? 0)) * perPixelX;
  const shared = xUnit === '°' && !props.onCursor && props.cursor === undefined;
  const moveCursor = props.onCursor ?? (shared ? setPhi : undefined);
  function point(event: PointerEvent) {
    if (event.type === 'pointerdown') event.currentTarget.setPointerCapture(event.pointerId);
    if (event.buttons === 1) moveCursor?.(clamp(snapped(xAt(event.clientX), roundStep(perPixelX / 2)), ...xRange));
  }
  const zoomAbout = useEffectEvent((event: WheelEvent) => {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    const [about, factor] = [xAt(event.clientX), Math.exp(clamp(event.deltaY, -200, 200) / 300)];
    const [low, high] = xRange.map((end) => clamp(about + (end - about) * factor, ...whole));
    if (high - low > 1e-4 * (whole[1] - whole[0]))
      setZoom(low === whole[0] && high === whole[1] ? undefined : [low, high]);
  });
  useEffect(() => {
    const element = area.current;
    element?.addEventListener('wheel', zoomAbout, { passive: false });
    return () => element?.removeEventListener('wheel', zoomAbout);
  }, [area]);

  const [stepX, stepY] = [roundStep(perPixelX), roundStep(perPixelY)];
  return (
    <figure
      className={boxes?.length ? 'chart boxed' : 'chart'}
      aria-label={title}
      style={height ? { height, flex: 'none' } : undefined}
    >
      <Paced>
        <figcaption>
          <b>{title}</b>
          <span className="muted">{unit}</span>
          {props.aside}
          {xRange !== whole && xAxis && (
            <button type="button" className="link" onClick={() => setZoom(undefined)}>
              {t('Show all')}
            </button>
          )}
          <Legend x={x} scale={yRange} series={series} cursor={props.cursor} shared={shared} />
        </figcaption>
      </Paced>
      <div ref={body} className={xAxis ? 'chart-body with-axis' : 'chart-body'}>
        {/* biome-ignore lint/a11y/noStaticElementInteractions: the keyboard moves the cursor with the angle's slider. */}
        <div
          ref={area}
          className="chart-area"
          onPointerDown={point}
          onPointerMove={point}
          onDoubleClick={() => setZoom(undefined)}
        >
          <Cursor cursor={props.cursor} shared={shared} low={xRange[0]} high={xRange[1]} perPixel={perPixelX} />
          {grips.map(({ label, text, slides, at, x, y, onMove }) => (
            <Handle
              key={label}
              {...{ label, text, slides, at }}
              onActive={(active) => hold(active ? { label, range: yRange } : undefined)}
              onNudge={(right, up) =>
                onMove(right ? snapped(x + right * stepX, stepX) : x, up ? snapped(y + up * stepY, stepY) : y)
              }
              onDrag={(left, top, free) => {
                const [toX, toY] = [xRange[0] + left * perPixelX, yRange[1] - top * perPixelY];
                const fine = free ? 0.1 : 1;
                onMove(
                  snapped(toX, stepX * fine),
                  Math.abs(toY - y) < 2 * perPixelY && !free ? y : snapped(toY, stepY * fine),
                );
              }}
            />
          ))}
        </div>
      </div>
    </figure>
  );
}

interface CursorProps {
  cursor?: number;
  shared: boolean;
}

function Cursor({
  cursor,
  shared,
  low,
  high,
  perPixel,
}: CursorProps & { low: number; high: number; perPixel: number }) {
  const phi = usePhi();
  const at = shared ? phi : cursor;
  if (at === undefined || at < low || at > high) return null;
  return <div className="chart-cursor" style={{ translate: `${Math.round((at - low) / perPixel)}px` }} />;
}

function Legend({
  x,
  scale,
  series,
  cursor,
  shared,
}: CursorProps & Pick<ChartProps, 'x' | 'series'> & { scale: Range }) {
  const phi = usePhi();
  const at = shared ? phi : cursor;
  return (
    <span className="chart-legend">
      {series.map((one, order) => (
        <span key={one.label}>
          {series.length > 1 && (
            <>
              <i className={one.dashed ? 'dashed' : one.shape} style={{ color: `var(--${colourOf(one, order)})` }} />
              <span className="muted">{one.label} </span>
            </>
          )}
          {at !== undefined && legendText(valueAt(x, one, at), scale)}
        </span>
      ))}
    </span>
  );
}
