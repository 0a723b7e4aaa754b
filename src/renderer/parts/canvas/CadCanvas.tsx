// The canvas for flat views, with its panning, zooming, layers and handles.
import { Layers, Maximize, ZoomIn, ZoomOut } from 'lucide-react';
import {
  type KeyboardEvent,
  type PointerEvent,
  type ReactNode,
  useEffect,
  useEffectEvent,
  useMemo,
  useRef,
  useState,
} from 'react';
import { roundStep } from '../../../core/drawing/ticks';
import { distance, type Point } from '../../../core/geometry/path';
import { degrees, fixed, fromMm, toMm, wrap } from '../../../core/units';
import { t } from '../../i18n';
import { useUnits } from '../../state/design';
import { IconButton } from '../buttons';
import { Toggle } from '../choices';
import { Handle } from '../Handle';
import { Paced } from '../Paced';
import { Popup } from '../Popup';
import { usePalette } from '../palette';
import { snapped } from '../scale';
import { useSize } from '../useSize';
import './canvas.css';
import { drawGrips } from './grips';
import { Shape, Sheet } from './Sheet';
import { type Bounds, type Camera, fitting, HiddenLayers, toScreen, toWorld, viewOf, zoomed } from './view';

export interface CanvasHandle {
  label: string;
  /** Its present value in words. */
  text?: string;
  at: Point;
  /** `snap` takes millimetres, and gives a round number in the design's unit, as fine as the zoom allows. */
  onMove: (to: Point, snap: (mm: number) => number) => void;
}

interface CadCanvasProps {
  label: string;
  /** What Fit shows. The view follows it until the user pans or zooms. */
  bounds: Bounds;
  /** The view goes here each time that this is another object. */
  focus?: Bounds;
  /** Switches for the `OnLayer`s among the children. */
  layers?: readonly { name: string; label: string; off?: boolean }[];
  handles?: readonly CanvasHandle[];
  /** For a view that is out of date. */
  dimmed?: boolean;
  /** A click that was no drag. */
  onPick?: (at: Point) => void;
  /** The words for the point under the pointer, where they are not x, y, r and θ. */
  describe?: (at: Point) => string;
  /** x is an angle, and so the scale bar is one. */
  inDegrees?: boolean;
  /** HTML over the top left corner: a key, or a busy mark. */
  overlay?: ReactNode;
  /** Shapes, in millimetres with Y up. */
  children: ReactNode;
}

const GRID_PIXELS = 60;
const SNAP_PIXELS = 2;
const ZOOM_STEP = 1.5;
const KEY_PAN_PIXELS = 40;

export function CadCanvas(props: CadCanvasProps) {
  const { label, bounds, focus, layers = [], handles = [] } = props;
  const host = useRef<HTMLDivElement>(null);
  const coordinates = useRef<HTMLSpanElement>(null);
  const size = useSize(host);
  const [designUnits, palette] = [useUnits(), usePalette()];
  // Degrees are not converted.
  const units = props.inDegrees ? 'mm' : designUnits;
  const [camera, setCamera] = useState<Camera>();
  // The view holds still under a handle, or the handle would run away from the pointer.
  const [held, hold] = useState<{ label: string; camera: Camera }>();
  const [hidden, setHidden] = useState(() => layers.filter(({ off }) => off).map(({ name }) => name));
  const [snapping, setSnapping] = useState(true);
  const { x, y, scale } = camera ?? held?.camera ?? fitting(bounds, size);
  const view = useMemo(() => viewOf({ x, y, scale }, size), [x, y, scale, size]);
  const unitsPerPixel = fromMm(1 / scale, units);
  const gridStep = roundStep(GRID_PIXELS * unitsPerPixel);
  const snapStep = roundStep(SNAP_PIXELS * unitsPerPixel);

  useEffect(() => {
    const element = host.current;
    if (focus && element) setCamera(fitting(focus, { width: element.clientWidth, height: element.clientHeight }));
  }, [focus]);

  const under = (event: { clientX: number; clientY: number }) => {
    const { left, top } = (host.current as HTMLElement).getBoundingClientRect();
    return toWorld(view, { x: event.clientX - left, y: event.clientY - top });
  };
  const zoomAbout = useEffectEvent((event: WheelEvent) => {
    event.preventDefault();
    const factor = Math.exp(-Math.max(-300, Math.min(300, event.deltaY * (event.deltaMode ? 30 : 1))) / 400);
    const about = under(event);
    setCamera((latest) => zoomed(latest ?? view, about, factor));
  });
  useEffect(() => {
    const element = host.current;
    element?.addEventListener('wheel', zoomAbout, { passive: false });
    return () => element?.removeEventListener('wheel', zoomAbout);
  }, []);

  function describe(at: Point): string {
    const decimals = Math.max(1, Math.ceil(-Math.log10(unitsPerPixel)));
    const length = (mm: number) => fixed(fromMm(mm, units), decimals);
    const angle = fixed(degrees(wrap(Math.atan2(at.y, at.x))), Math.min(decimals, 4));
    return `x ${length(at.x)}   y ${length(at.y)}   r ${length(Math.hypot(at.x, at.y))} ${units}   θ ${angle}°`;
  }
  const clearCoordinates = () => coordinates.current?.replaceChildren();
  const press = useRef<{ pointer: Point; camera: Camera; dragged: boolean }>(undefined);
  function startPan(event: PointerEvent) {
    event.currentTarget.setPointerCapture(event.pointerId);
    press.current = { pointer: { x: event.clientX, y: event.clientY }, camera: view, dragged: false };
  }
  function move(event: PointerEvent) {
    if (coordinates.current) coordinates.current.textContent = (props.describe ?? describe)(under(event));
    if (!press.current) return;
    const { pointer, camera: from } = press.current;
    press.current.dragged ||= distance(pointer, { x: event.clientX, y: event.clientY }) > 3;
    if (!press.current.dragged) return;
    setCamera({
      x: from.x - (event.clientX - pointer.x) / scale,
      y: from.y + (event.clientY - pointer.y) / scale,
      scale,
    });
  }
  function endPan(event: PointerEvent) {
    if (press.current && !press.current.dragged && event.type === 'pointerup') props.onPick?.(under(event));
    press.current = undefined;
  }
  const zoom = (factor: number) => setCamera(zoomed(view, view, factor));
  function onKeyDown(event: KeyboardEvent) {
    const pan = (right: number, up: number) =>
      setCamera({ x: x + (right * KEY_PAN_PIXELS) / scale, y: y + (up * KEY_PAN_PIXELS) / scale, scale });
    const actions: Record<string, () => void> = {
      ArrowLeft: () => pan(-1, 0),
      ArrowRight: () => pan(1, 0),
      ArrowUp: () => pan(0, 1),
      ArrowDown: () => pan(0, -1),
      '+': () => zoom(ZOOM_STEP),
      '=': () => zoom(ZOOM_STEP),
      '-': () => zoom(1 / ZOOM_STEP),
      f: () => setCamera(undefined),
    };
    if (!event.ctrlKey && !event.metaKey) actions[event.key]?.();
  }

  const snapper = (free: boolean) => (mm: number) =>
    snapped(fromMm(mm, units), free || !snapping ? snapStep / 100 : snapStep);
  const flip = (name: string) =>
    setHidden(hidden.includes(name) ? hidden.filter((other) => other !== name) : [...hidden, name]);
  const grips = handles.map(({ label, text, at }) => ({ label, text, at: toScreen(view, at) }));
  return (
    <div className="cad">
      <div
        ref={host}
        className="cad-sheet"
        role="application"
        aria-label={label}
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard pans and zooms it.
        tabIndex={0}
        onPointerDown={startPan}
        onPointerMove={move}
        onPointerUp={endPan}
        onPointerCancel={endPan}
        onPointerLeave={clearCoordinates}
        onKeyDown={onKeyDown}
      >
        {size.width > 0 && size.height > 0 && (
          <Sheet
            {...{ host, view }}
            gridStep={hidden.includes('grid') ? undefined : toMm(gridStep, units)}
            opacity={props.dimmed ? 0.35 : 1}
          >
            <HiddenLayers value={hidden}>{props.children}</HiddenLayers>
            <Shape draw={(sketcher) => void drawGrips(sketcher, grips, held?.label, { ...size, palette })} />
          </Sheet>
        )}
        {handles.map(({ label, at, onMove }, index) => {
          const step = toMm(snapStep, units);
          return (
            <Handle
              key={label}
              {...grips[index]}
              onActive={(active) => {
                clearCoordinates();
                hold(active ? { label, camera: view } : undefined);
              }}
              onDrag={(x, y, free) => onMove(toWorld(view, { x, y }), snapper(free))}
              onNudge={(right, up) => onMove({ x: at.x + right * step, y: at.y + up * step }, snapper(false))}
            />
          );
        })}
      </div>
      <Paced>
        {props.overlay && <div className="cad-overlay">{props.overlay}</div>}
        <div className="cad-tools">
          <IconButton label={t('Zoom in')} icon={<ZoomIn />} data-repeats onClick={() => zoom(ZOOM_STEP)} />
          <IconButton label={t('Zoom out')} icon={<ZoomOut />} data-repeats onClick={() => zoom(1 / ZOOM_STEP)} />
          <IconButton label={t('Fit to view')} icon={<Maximize />} onClick={() => setCamera(undefined)} />
          <Popup label={t('Layers')} icon={<Layers />}>
            {[...layers, { name: 'grid', label: t('Grid') }].map(({ name, label }) => (
              <Toggle key={name} label={label} value={!hidden.includes(name)} onChange={() => flip(name)} />
            ))}
            {handles.length > 0 && (
              <Toggle label={t('Snap to round numbers')} value={snapping} onChange={setSnapping} />
            )}
          </Popup>
        </div>
        <div className="cad-foot">
          <span className="cad-scale" style={{ width: gridStep / unitsPerPixel }}>
            {Number(gridStep.toPrecision(1)) + (props.inDegrees ? '°' : ` ${units}`)}
          </span>
          <span ref={coordinates} />
        </div>
      </Paced>
    </div>
  );
}
