import DxfParser, {
  type IArcEntity,
  type IDxf,
  type IEllipseEntity,
  type IEntity,
  type ILwpolylineEntity,
  type ISplineEntity,
} from 'dxf-parser';
import { InputError } from '../errors';
import { radians, TURN, wrap } from '../units';
import type { TableUnit } from './choices';
import { MAX_READINGS } from './measured';
import type { Sheet } from './sheets';

type Point = { x: number; y: number };

const DRAWING_UNITS: Record<number, TableUnit> = { 1: 'in', 4: 'mm', 5: 'cm', 6: 'm' };
const ARC_STEP = radians(0.5);
/** A longer straight stretch is a flank; a shorter one is a chord between points of the outline. */
const LONGEST_CHORD = radians(10.5);
const MAX_STROKES = 20_000;

const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);
const sampled = (count: number, at: (share: number) => Point): Point[] =>
  Array.from({ length: count + 1 }, (_, index) => at(index / count));

function arc(centre: Point, radius: number, from: number, sweep: number): Point[] {
  return sampled(Math.ceil(Math.abs(sweep) / ARC_STEP) || 1, (share) => ({
    x: centre.x + radius * Math.cos(from + share * sweep),
    y: centre.y + radius * Math.sin(from + share * sweep),
  }));
}

function side(a: Point & { bulge?: number }, b: Point): Point[] {
  if (!a.bulge || Math.abs(a.bulge) < 1e-9) return [a, b];
  const away = (1 / a.bulge - a.bulge) / 4;
  const centre = { x: (a.x + b.x) / 2 - away * (b.y - a.y), y: (a.y + b.y) / 2 + away * (b.x - a.x) };
  return arc(centre, distance(a, centre), Math.atan2(a.y - centre.y, a.x - centre.x), 4 * Math.atan(a.bulge));
}

/** By de Boor's recursion. */
function spline({ controlPoints, knotValues: knots, degreeOfSplineCurve: degree, fitPoints }: ISplineEntity): Point[] {
  if (!controlPoints || !(degree <= 11) || knots?.length !== controlPoints.length + degree + 1) return fitPoints ?? [];
  const [from, to] = [knots[degree], knots[controlPoints.length]];
  let span = degree;
  return sampled(Math.max(720, controlPoints.length), (share) => {
    const t = from + share * (to - from);
    while (span < controlPoints.length - 1 && knots[span + 1] <= t) span++;
    const points: Point[] = controlPoints.slice(span - degree, span + 1);
    for (let round = 1; round <= degree; round++) {
      for (let i = degree; i >= round; i--) {
        const low = knots[span - degree + i];
        const u = (t - low) / (knots[span + 1 + i - round] - low);
        points[i] = { x: (1 - u) * points[i - 1].x + u * points[i].x, y: (1 - u) * points[i - 1].y + u * points[i].y };
      }
    }
    return points[degree];
  });
}

function ellipse({ center, majorAxisEndPoint: axis, axisRatio, startAngle, endAngle }: IEllipseEntity): Point[] {
  return arc({ x: 0, y: 0 }, 1, startAngle, wrap(endAngle - startAngle) || TURN).map(({ x, y }) => ({
    x: center.x + x * axis.x - y * axisRatio * axis.y,
    y: center.y + x * axis.y + y * axisRatio * axis.x,
  }));
}

function strokeOf(entity: IEntity): Point[] {
  if (entity.type === 'SPLINE') return spline(entity as ISplineEntity);
  if (entity.type === 'ELLIPSE') return ellipse(entity as IEllipseEntity);
  // Arcs and polylines that were mirrored are stored as seen from below.
  const mirrored = (entity as IArcEntity).extrusionDirectionZ < 0;
  const fromAbove = (points: Point[]) => (mirrored ? points.map(({ x, y }) => ({ x: -x, y })) : points);
  if (entity.type === 'ARC' || entity.type === 'CIRCLE') {
    const { center, radius, startAngle = 0, endAngle = 0 } = entity as IArcEntity;
    return fromAbove(arc(center, radius, startAngle, wrap(endAngle - startAngle) || TURN));
  }
  if (!['LINE', 'LWPOLYLINE', 'POLYLINE'].includes(entity.type)) return [];
  const { vertices, shape } = entity as ILwpolylineEntity;
  const corners = shape ? [...vertices, vertices[0]] : vertices;
  return fromAbove([corners[0], ...corners.slice(1).flatMap((next, index) => side(corners[index], next).slice(1))]);
}

/** The closed loops that strokes make, end to end. */
function loopsOf(strokes: Point[][]): Point[][] {
  const loops: Point[][] = [];
  const meet = (a: Point, b: Point) => Math.abs(a.x - b.x) < 1e-3 && Math.abs(a.y - b.y) < 1e-3;
  for (let chain = strokes.pop(); chain; chain = strokes.pop()) {
    while (chain.length < 3 || !meet(chain[0], chain[chain.length - 1])) {
      const end = chain[chain.length - 1];
      const index = strokes.findLastIndex((next) => meet(next[0], end) || meet(next[next.length - 1], end));
      if (index < 0) break;
      const [next] = strokes.splice(index, 1);
      for (const point of (meet(next[0], end) ? next : next.reverse()).slice(1)) chain.push(point);
    }
    if (chain.length > 3 && meet(chain[0], chain[chain.length - 1])) loops.push(chain);
  }
  return loops;
}

const areaOf = (loop: Point[]): number =>
  Math.abs(loop.slice(1).reduce((sum, point, index) => sum + loop[index].x * point.y - point.x * loop[index].y, 0)) / 2;

function withFlanks(loop: Point[]): Point[] {
  const meanRadius = Math.sqrt(areaOf(loop) / Math.PI);
  return loop.slice(1).flatMap((b, index) => {
    const a = loop[index];
    const turn = distance(a, b) / meanRadius;
    if (!(turn > LONGEST_CHORD)) return [a];
    const count = Math.min(720, Math.ceil(turn / ARC_STEP));
    return sampled(count, (u) => ({ x: a.x + u * (b.x - a.x), y: a.y + u * (b.y - a.y) })).slice(0, -1);
  });
}

function strokesByLayer(drawing: IDxf): Map<string, Point[][]> {
  if (drawing.entities.length > MAX_STROKES)
    throw new InputError(`A drawing may have at most ${MAX_STROKES} entities.`);
  const layers = new Map<string, Point[][]>();
  let count = 0;
  for (const entity of drawing.entities) {
    const stroke = entity.inPaperSpace ? [] : strokeOf(entity);
    if (stroke.length < 2 || !stroke.every(({ x, y }) => Number.isFinite(x + y))) continue;
    count += stroke.length;
    if (count > MAX_READINGS) throw new InputError(`A drawing may have at most ${MAX_READINGS} points.`);
    const name = entity.layer ?? '0';
    if (!layers.has(name)) layers.set(name, []);
    layers.get(name)?.push(stroke);
  }
  return layers;
}

/** A sheet of X and Y for each layer that has a closed outline: its largest, since the others are holes. */
export function dxfSheets(text: string): Sheet[] {
  let drawing: IDxf;
  let layers: Map<string, Point[][]>;
  try {
    drawing = new DxfParser().parseSync(text) as IDxf;
    layers = strokesByLayer(drawing);
  } catch (error) {
    throw error instanceof InputError ? error : new InputError('This DXF is damaged or cut short.');
  }
  const unit = DRAWING_UNITS[drawing.header?.$INSUNITS as number];
  const sheets = [...layers].flatMap(([name, strokes]): Sheet[] => {
    const [largest] = loopsOf(strokes).sort((a, b) => areaOf(b) - areaOf(a));
    if (!largest || areaOf(largest) === 0) return [];
    const rows = withFlanks(largest).map(({ x, y }, index) => ({ line: index + 1, cells: [x, y] }));
    return [{ name, rows, stated: { kind: 'outline', columns: [1, 2], unit } }];
  });
  if (sheets.length === 0)
    throw new InputError('The drawing has no closed outline. Explode its blocks, and close any gaps.');
  return sheets;
}
