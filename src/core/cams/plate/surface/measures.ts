import type { LoadReport } from '../../../dynamics/loads';
import type { Point } from '../../../geometry/path';
import { type Measure, maximum } from '../../../geometry/piecewise';
import { sumBy } from '../../../numbers';
import { degrees, fromMm, rounded } from '../../../units';
import { camsOf, curvature, LEAST_CURVATURE, LEAST_SPEED } from '../../cam';
import type { Figures } from '../../checks';
import type { FlatCam, PlateCam, Wall } from './cam';
import type { Contact } from './contact';
import type { WallPiece } from './pieces';

/** In the design's unit and degrees; null where there is no such thing. */
export interface PlateFigures extends Figures {
  maxPressureRise: number;
  maxPressureReturn: number;
  /** Of the outermost wall. */
  maxRadius: number;
  /** The radius at which a roller on the same pitch curve would begin to undercut. */
  largestRoller: number | null;
  /** The length of a flat face that the contact sweeps. */
  faceWidth: number | null;
  /** Diameter. */
  largestCutter: number | null;
  loads?: LoadReport;
  /** Of two cams, each one's own figures. Those above are then the worse of the two. */
  parts?: PartFigures[];
  thinnestRib?: number;
}

export interface PartFigures extends Omit<PlateFigures, 'loads' | 'parts'> {
  baseRadius: number;
  /** While this cam bears the load. */
  loads?: Pick<LoadReport, 'maxForce' | 'maxStress'>;
}

/** Per millimetre: sharper than this is an edge. */
const MAX_CURVATURE = 1e7;

const allPieces = ({ walls }: FlatCam): WallPiece[] => walls.flatMap((wall) => wall.pieces);

/** The roller's diameter and the running clearance. */
export const grooveWidthOf = ({ walls }: Pick<PlateCam, 'walls'>): number =>
  sumBy(walls, ({ follower }) => follower.rollerRadius);

export const maxRadiusOf = (cam: PlateCam): number =>
  Math.sqrt(maximum(allPieces(cam), ({ x, y }) => x * x + y * y).value);

/** Of the cam and any mate. */
export const sweptRadius = (cam: PlateCam): number => Math.max(...camsOf(cam).map(maxRadiusOf));

/** How far a point lies inside the wall's metal; negative in the air. */
export function depthIn(wall: Wall, point: Point): number {
  // A dwell is the same all along as the follower sees it, but not as a hole does.
  const pieces = wall.pieces.map((piece) => ({ ...piece, samples: Math.max(16, piece.samples) }));
  const nearest = maximum(pieces, ({ x, y }) => -((x - point.x) ** 2) - (y - point.y) ** 2);
  const { x, y, nx, ny } = wall.at(nearest.at);
  return -Math.sqrt(-nearest.value) * Math.sign((point.x - x) * nx + (point.y - y) * ny);
}

/** From the cam's centre; infinite for a follower that has none. */
export const nearestPivot = ({ follower }: PlateCam): number =>
  Math.min(...follower.sketch(0).pivots.map(({ x, y }) => Math.hypot(x, y)));

/** Those that any flat cam has. */
export function wallFigures(cam: FlatCam): Omit<PlateFigures, 'maxRadius'> {
  const { follower, walls } = cam;
  const [pieces, envelopes] = [allPieces(cam), walls.flatMap((wall) => wall.envelope)];
  const largest = (measure: Measure<Contact>, over: readonly WallPiece[] = pieces) => maximum(over, measure).value;
  // A straight stretch has no radius, whatever rounding makes of it; a sharp edge has the radius 0.
  const radius = (bend: number) =>
    bend < LEAST_CURVATURE ? Number.POSITIVE_INFINITY : bend > MAX_CURVATURE ? 0 : 1 / bend;
  const pressure = (way: number) =>
    Math.atan(largest((at) => (way * at.v >= 0 ? at.steepness() : 0), walls[0].envelope));
  const alongFace: Measure<Contact> = ({ x, y, nx, ny, lever }) => (follower.swing ? lever : x * ny - y * nx);
  const pitchBend = ({ follower, envelope }: Wall) =>
    largest(({ speed, turning }) => turning / Math.max(speed + follower.rollerRadius * turning, LEAST_SPEED), envelope);
  const minConcaveRadius = radius(largest((at) => -curvature(at)));
  const length = (mm: number) => (Number.isFinite(mm) ? rounded(fromMm(mm, cam.station.displayUnits), 6) : null);
  const [rise, fall] = [1, -1].map((way) => rounded(degrees(pressure(way)), 6));
  return {
    maxPressureAngle: Math.max(rise, fall),
    maxPressureRise: rise,
    maxPressureReturn: fall,
    minConvexRadius: length(radius(largest(curvature))),
    minConcaveRadius: length(minConcaveRadius),
    largestRoller: follower.flat ? null : length(radius(Math.max(...walls.map(pitchBend)))),
    faceWidth: follower.flat
      ? length(largest(alongFace, envelopes) + largest((at) => -alongFace(at), envelopes))
      : null,
    largestCutter: length(
      2 * Math.min(minConcaveRadius, walls.length > 1 ? grooveWidthOf(cam) / 2 : Number.POSITIVE_INFINITY),
    ),
    loads: cam.loads?.report(),
  };
}

export function plateFigures(cam: PlateCam): PlateFigures {
  const { largestRoller, faceWidth, largestCutter, loads, ...bends } = wallFigures(cam);
  const maxRadius = rounded(fromMm(maxRadiusOf(cam), cam.station.displayUnits), 6);
  return { ...bends, maxRadius, largestRoller, faceWidth, largestCutter, loads };
}
