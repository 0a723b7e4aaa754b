import { distance, type Point } from '../../../../geometry/path';
import { clamp } from '../../../../numbers';
import { TURN } from '../../../../units';
import type { FlatCam } from '../../surface/cam';
import type { FlatPart } from '../../surface/part';
import type { Face, WallGauge } from './surface';
import type { Stock } from './sweep';

/** A point of a wall, its normal, and the stock that stands on it: negative for a gouge. */
export interface CutDeviation extends Point {
  nx: number;
  ny: number;
  error: number;
}

/** The follower's motion by cam angle, in millimetres or radians, with derivatives per radian. */
export interface AsCut {
  phi: number[];
  /** The lift on the cam as cut, less the designed lift. */
  error: number[];
  designed: Record<'v' | 'a', number[]>;
  cut: Record<'v' | 'a', number[]>;
}

export interface CutInspection {
  walls: CutDeviation[][];
  /** Whether the walls have two ends. */
  isOpen: boolean;
  asCut: AsCut;
}

const MAX_DEVIATIONS = 4000;
const SAMPLES = 5760;
/** Samples to a step of the result, a quarter of a degree. */
const STRIDE = 4;
/** How many samples either side of the designed contact the follower may touch instead. */
const REACH = 64;

function deviations(face: Face, stock: Stock): CutDeviation[] {
  const every = Math.ceil(face.finished.length / MAX_DEVIATIONS);
  const found: CutDeviation[] = [];
  for (let index = 0; index < face.finished.length; index += every) {
    const point = face.finished[index];
    const { x: nx, y: ny } = face.normal(face.isOpen ? Math.min(index, face.finished.length - 2) : index);
    found.push({ x: point.x, y: point.y, nx, ny, error: stock(point) });
  }
  return found;
}

/** The top of the parabola through the highest of some even samples and its neighbours. */
function crest(values: Float64Array): number {
  let top = 0;
  for (let index = 1; index < values.length; index++) if (values[index] > values[top]) top = index;
  const [before, at, after] = [values[top - 1], values[top], values[top + 1]];
  const bend = 2 * at - before - after;
  return bend > 0 ? at + (after - before) ** 2 / (8 * bend) : at;
}

const among = ({ motion }: FlatCam, index: number, count: number): number =>
  motion.domain === 'open' ? clamp(index, 0, count - 1) : (index + count) % count;

/** Rests the follower on the cut wall: a roller or a face rides on the high spots, and bridges what lies between. */
function rideOn(cam: FlatCam, stock: Stock): Pick<AsCut, 'phi' | 'error'> {
  const [wall] = cam.walls;
  const { flat, rollerRadius } = cam.follower;
  const contacts = Array.from({ length: SAMPLES }, (_, index) => wall.at((TURN * index) / SAMPLES));
  const standing = contacts.map(stock);
  const steps = contacts.filter((_, index) => index % STRIDE === 0);
  const around = Array.from({ length: SAMPLES + 2 * REACH }, (_, index) => among(cam, index - REACH, SAMPLES));
  const pushes = new Float64Array(2 * REACH + 1);
  const error = steps.map(({ x, y, nx, ny, lever }, step) => {
    const centre = { x: x + rollerRadius * nx, y: y + rollerRadius * ny };
    for (let offset = 0; offset < pushes.length; offset++) {
      const index = around[step * STRIDE + offset];
      const other = contacts[index];
      const gap = flat ? (x - other.x) * nx + (y - other.y) * ny : distance(centre, other) - rollerRadius;
      pushes[offset] = standing[index] - gap;
    }
    return (wall.side * (flat || rollerRadius > 0 ? crest(pushes) : pushes[REACH])) / lever;
  });
  return { phi: steps.map((_, step) => (TURN * STRIDE * step) / SAMPLES), error };
}

function withRates(cam: FlatCam, { phi, error }: Pick<AsCut, 'phi' | 'error'>): AsCut {
  const [pitch, steps] = [TURN / phi.length, phi.map((angle) => cam.motion.at(angle))];
  const beside = (step: number): number => error[among(cam, step, error.length)];
  // The cut surface is known only by measurement, so here alone derivatives come from differences.
  const cut = {
    v: steps.map(({ v }, step) => v + (beside(step + 1) - beside(step - 1)) / (2 * pitch)),
    a: steps.map(({ a }, step) => a + (beside(step + 1) - 2 * error[step] + beside(step - 1)) / pitch ** 2),
  };
  return {
    phi,
    error,
    cut,
    designed: { v: steps.map(({ v }) => v), a: steps.map(({ a }) => a) },
  };
}

/** Undefined where nothing is cut. */
export function inspectCut(cam: FlatPart, surface: WallGauge, stock: Stock): CutInspection | undefined {
  if (!Number.isFinite(stock({ x: 0, y: 0 }))) return undefined;
  const walls = surface.faces.map((face) => deviations(face, stock));
  return {
    isOpen: surface.faces[0].isOpen,
    walls,
    asCut: withRates(cam, cam.liftErrorsFrom?.(walls[0]) ?? rideOn(cam, stock)),
  };
}
