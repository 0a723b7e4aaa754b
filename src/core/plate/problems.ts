import type { Fix, Problem } from '../design/problem';
import { liftUnit } from '../motion/motion';
import { motionProblems } from '../motion/problems';
import { angleText, degrees, lengthText, MM_PER, radians, rounded, roundedUp, TURN } from '../units';
import type { PlateCam, Wall } from './cam';
import { Contact, curvature } from './contact';
import { type LoadReport, loadsOf } from './loads';
import { steepness } from './measures';
import { partProblems } from './part-problems';
import { Chain, type Measure, type Piece, worst } from './pieces';
import { designLimits, excesses, findSize } from './size';
import { reversal } from './trim';

/** A stretch of wall on which something is wrong. */
interface Place extends Pick<Problem, 'from' | 'to'> {
  /** "from 28° to 52°", or "at 90°". */
  text: string;
  pieces: Piece[];
}

/** A noisy table can break a limit in thousands of places; the first of them tell the story. */
const MOST_PLACES = 12;

function placesWhere(pieces: readonly Piece[], measure: Measure): Place[] {
  const chain = new Chain(pieces);
  return chain
    .ranges(measure)
    .slice(0, MOST_PLACES)
    .map(([start, end]) => {
      const [from, to] = [start, end].map((place) => chain.at(place, new Contact()).phi);
      const [first, last] = [from, to].map(angleText);
      const point = first === last || (from >= TURN && to === 0);
      return {
        from: rounded(degrees(from), 4),
        to: rounded(degrees(to), 4),
        text: point ? `at ${last}` : `from ${first} to ${last}`,
        pieces: [...chain.between(start, end), ...chain.between(0, end - chain.length)],
      };
    });
}

function problem(
  kind: string,
  severity: Problem['severity'],
  { from, to }: Place,
  message: string,
  fix?: Fix,
): Problem {
  return { kind, severity, from, to, message, fix };
}

/** The base radius that keeps every limit, worked out at most once. */
function resizer({ design, motion }: PlateCam): () => Fix | undefined {
  let found: [Fix | undefined] | undefined;
  const find = (): Fix | undefined => {
    const size = findSize(design, motion, designLimits(design));
    const value = size && roundedUp(size.baseRadius, design.units === 'mm' ? 2 : 3);
    return value ? { label: `Set base radius ${value} ${design.units}`, field: 'cam.baseRadius', value } : undefined;
  };
  return () => {
    found ??= [find()];
    return found[0];
  };
}

const TRIM: Fix = { label: 'Cut the loop off', field: 'limits.trimUndercut', value: true };

function undercuts(cam: PlateCam, wall: Wall, resize: () => Fix | undefined): Problem[] {
  const cutOff = wall.pieces !== wall.envelope;
  return placesWhere(wall.envelope, reversal).map((place) => {
    if (cutOff) {
      const message = `An undercut ${place.text} is cut off, leaving a sharp edge: the follower loses lift there.`;
      return problem('undercut-trimmed', 'warning', place, message);
    }
    if (place.pieces.some(({ kind }) => kind === 'corner')) {
      const message = `Undercut ${place.text}: the follower cannot turn the corner that the jump in velocity makes.`;
      return problem('undercut', 'error', place, message, cam.design.limits.trimUndercut ? undefined : TRIM);
    }
    const cause = cam.follower.flat
      ? 'a flat face cannot follow the motion there'
      : 'the pitch curve bends more tightly than the roller';
    return problem('undercut', 'error', place, `Undercut ${place.text}: ${cause}.`, resize());
  });
}

function bends(cam: PlateCam, wall: Wall, resize: () => Fix | undefined): Problem[] {
  const { limits, units } = cam.design;
  const measures = excesses(cam, limits);
  const kinds = [
    { kind: 'curvature', name: 'Convex', way: 1, limit: limits.minConvexRadius },
    { kind: 'concave-radius', name: 'Concave', way: -1, limit: limits.minConcaveRadius },
  ] as const;
  return kinds.flatMap(({ kind, name, way, limit = 0 }) => {
    const measure = measures.get(kind);
    return (measure ? placesWhere(wall.pieces, (at) => measure(at) - 1e-9) : []).map((place) => {
      const least = lengthText(1 / worst(place.pieces, (at) => way * curvature(at)).value, units);
      const message = `${name} radius falls to ${least} ${place.text}; the limit is ${lengthText(limit * MM_PER[units], units)}.`;
      return problem(kind, 'warning', place, message, resize());
    });
  });
}

function steepPlaces(cam: PlateCam, resize: () => Fix | undefined): Problem[] {
  const { pressureRise, pressureReturn = pressureRise } = cam.design.limits;
  const excess = excesses(cam, cam.design.limits).get('pressure-angle') as Measure;
  const [wall] = cam.walls;
  return placesWhere(wall.envelope, (at) => excess(at) - 1e-9).map((place) => {
    const limit = wall.at(worst(place.pieces, excess).phi).v >= 0 ? pressureRise : pressureReturn;
    const reached = angleText(Math.atan(worst(place.pieces, steepness).value));
    const message = `Pressure angle reaches ${reached} ${place.text}; the limit is ${angleText(radians(limit))}.`;
    return problem('pressure-angle', 'warning', place, message, resize());
  });
}

function overloads(cam: PlateCam, report: LoadReport | undefined, resize: () => Fix | undefined): Problem[] {
  const loads = loadsOf(cam);
  if (!loads || !report) return [];
  const { jumpRpm, neededPreload, maxStress } = report;
  const smooth = cam.walls[0].envelope.filter(({ kind }) => kind !== 'corner');
  const value = roundedUp(neededPreload ?? 0, cam.follower.swing ? 2 : 0);
  const fix = value
    ? { label: `Set preload ${value} ${cam.follower.swing ? 'N·m' : 'N'}`, field: 'loads.preload', value }
    : undefined;
  const jumps = (jumpRpm === null ? [] : placesWhere(smooth, (at) => -loads.holding(at) - 1e-9)).map((place) => {
    const message = `The follower leaves the cam ${place.text}: it jumps above ${Math.floor(jumpRpm as number)} rpm.`;
    return problem('follower-jump', 'warning', place, message, fix);
  });
  const allowed = cam.design.loads?.allowableStress;
  if (!allowed || (maxStress ?? 0) <= allowed) return jumps;
  const stress: Measure = (at) => loads.at(at).stress;
  const stresses = placesWhere(smooth, (at) => stress(at) - allowed).map((place) => {
    const message = `Contact stress reaches ${Math.ceil(worst(place.pieces, stress).value)} MPa ${place.text}; the limit is ${allowed} MPa.`;
    return problem('stress', 'warning', place, message, resize());
  });
  return [...jumps, ...stresses];
}

function pivotClash({ follower, design }: PlateCam, maxRadius: number): Problem[] {
  if (design.cam.contour !== 'outer' || !follower.pivotDistance || follower.pivotDistance > maxRadius) return [];
  const message = `The cam sweeps a radius of ${lengthText(maxRadius, design.units)} and would strike a pivot in its plane.`;
  return [{ kind: 'pivot-clash', severity: 'warning', from: 0, to: 0, message }];
}

/** What keeps a cam from being drawn or cut. */
export const plateErrors = (cam: PlateCam): Problem[] => {
  const resize = resizer(cam);
  return [...cam.walls.flatMap((wall) => undercuts(cam, wall, resize)), ...partProblems(cam)];
};

/** Everything that is wrong with a cam, the errors first. */
export function plateProblems(cam: PlateCam, maxRadius: number, loads?: LoadReport): Problem[] {
  const resize = resizer(cam);
  const { design, motion, walls } = cam;
  return [
    ...partProblems(cam),
    ...walls.flatMap((wall) => undercuts(cam, wall, resize)),
    ...steepPlaces(cam, resize),
    ...walls.flatMap((wall) => bends(cam, wall, resize)),
    ...overloads(cam, loads, resize),
    ...pivotClash(cam, maxRadius),
    ...motionProblems(motion, liftUnit(design)),
  ];
}
