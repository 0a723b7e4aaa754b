import { type Fix, type Problem, refuseErrors } from '../design/problem';
import type { Design } from '../design/schema';
import { polar } from '../geometry/path';
import { overlap } from '../plate/part';
import { angleText, degrees, lengthText, MM_PER, radians, rounded, TURN } from '../units';
import { type Barrel, barrelCam, barrelFields, type Side } from './cam';
import { sharpestBend, worstPressure } from './contact';
import {
  type BarrelLimits,
  doublesBack,
  hollowerThan,
  liftsOut,
  pressureExcess,
  sharperThan,
  smallestRadius,
} from './size';
import { floorRadius, type Measure, most, type Range, rangesOf, reachOf } from './survey';

/** In the design's unit and degrees. Each figure is the worst over both walls and their whole depth. */
export interface BarrelReport {
  ok: boolean;
  maxPressureAngle: number;
  minConvexRadius: number | null;
  minConcaveRadius: number | null;
  /** The least metal between a wall and its end of the cam. */
  minWall: number;
  problems: Problem[];
}

/** A cam with many lobes has the same fault on each; the first few say it all. */
const MAX_OF_A_KIND = 12;
/** Flatter than this is straight. */
const LEAST_BEND = 1e-9;

const leastWall = ({ limits, follower, units }: Design): number =>
  (limits.minWall ?? (follower.rollerRadius ?? 0) / 2) * MM_PER[units];

/** How far from the axis the bore and its keyway reach, in the design's unit. */
const hubOf = ({ bore = 0, keyway }: Design['part']): number =>
  keyway && bore > 0 ? Math.hypot(bore / 2 + keyway.depth, keyway.width / 2) : bore / 2;

const cutoutReach = ({ part, units }: Design): number =>
  Math.max(hubOf(part), ...part.holes.map((hole) => hole.radius + hole.diameter / 2)) * MM_PER[units];

/** An end cam may be bored right out to its face. */
function isTube(design: Design): boolean {
  const [{ contour, radius, grooveDepth }, { bore = 0, keyway, holes }] = [barrelFields(design), design.part];
  return (
    contour !== 'groove' &&
    !keyway &&
    holes.length === 0 &&
    bore / 2 >= radius - grooveDepth - 1e-9 &&
    bore / 2 < radius
  );
}

/** The design's own limits, or others in its unit and degrees. */
export function limitsOf(design: Design, given: Omit<BarrelLimits, 'minFloor'> = design.limits): BarrelLimits {
  const { pressureRise = 180, pressureReturn = pressureRise, minConvexRadius = 0, minConcaveRadius = 0 } = given;
  const reach = isTube(design) ? 0 : cutoutReach(design);
  return {
    pressureRise: radians(pressureRise),
    pressureReturn: radians(pressureReturn),
    minConvexRadius: minConvexRadius * MM_PER[design.units],
    minConcaveRadius: minConcaveRadius * MM_PER[design.units],
    minFloor: reach && reach + leastWall(design),
  };
}

const inDegrees = ([from, to]: Range) => ({ from: rounded(degrees(from), 3), to: rounded(degrees(to), 3) });

function flagged(
  cam: Barrel,
  measure: Measure,
  [kind, severity]: [string, Problem['severity']],
  words: (where: string, range: Range) => string,
  mend?: () => Fix | undefined,
): Problem[] {
  const ranges = rangesOf(cam, measure).slice(0, MAX_OF_A_KIND);
  const fix = ranges.length > 0 ? mend?.() : undefined;
  return ranges.map((range) => {
    const message = words(`from ${angleText(range[0])} to ${angleText(range[1])}`, range);
    return { kind, severity, ...inDegrees(range), message, ...(fix && { fix }) };
  });
}

/** Rounded up, so that the fix does mend. */
function setting(cam: Barrel, name: string, field: string, mm: number): Fix {
  const steps = cam.units === 'mm' ? 100 : 1000;
  const value = Math.ceil((mm / MM_PER[cam.units]) * steps - 1e-7) / steps;
  return { label: `Set ${name} ${value}`, field, value };
}

function largerCam(cam: Barrel, limits: BarrelLimits): Fix | undefined {
  const size = smallestRadius(cam, limits);
  return size && setting(cam, 'radius', 'cam.radius', size.radius);
}

const within = ([from, to]: Range, phi: number): boolean =>
  from <= to ? phi >= from && phi <= to : phi >= from || phi <= to;

function pressureProblems(cam: Barrel, limits: BarrelLimits): Problem[] {
  const excess = pressureExcess(cam, limits);
  const words = (where: string, range: Range) => {
    const worst = most(cam, (pose) => (within(range, pose.phi) ? worstPressure(cam, pose) : 0));
    const middle = cam.pose(range[0] + (((range[1] - range[0] + TURN) % TURN) / 2 || Math.PI));
    const limit = worstPressure(cam, middle) - excess(middle);
    const reached = Math.max(worst.value, worstPressure(cam, middle));
    return `Pressure angle reaches ${angleText(reached)} ${where}; the limit is ${angleText(limit)}.`;
  };
  return flagged(cam, excess, ['pressure-angle', 'warning'], words, () => largerCam(cam, limits));
}

function curvatureProblems(design: Design, cam: Barrel, limits: BarrelLimits): Problem[] {
  const { minConvexRadius = 0, minConcaveRadius = 0 } = limits;
  const mend = () => largerCam(cam, { minConvexRadius: Math.max(minConvexRadius, cam.rollerRadius / 10) });
  const undercuts = flagged(
    cam,
    sharperThan(cam, 0),
    ['undercut', design.limits.trimUndercut ? 'warning' : 'error'],
    (where) =>
      `The wall is undercut ${where}: the groove bends more tightly than the roller, which is not guided there.`,
    mend,
  );
  if (undercuts.length > 0) return undercuts;
  return [
    ...flagged(
      cam,
      sharperThan(cam, minConvexRadius),
      ['curvature', 'warning'],
      (where) => `The wall's convex radius is under ${lengthText(minConvexRadius, cam.units)} ${where}.`,
      mend,
    ),
    ...flagged(
      cam,
      hollowerThan(cam, minConcaveRadius),
      ['concave-radius', 'warning'],
      (where) => `The wall's concave radius is under ${lengthText(minConcaveRadius, cam.units)} ${where}.`,
      () => largerCam(cam, { minConcaveRadius }),
    ),
  ];
}

function cornerProblems(cam: Barrel): Problem[] {
  const corners = cam.pieces.filter((piece) => piece.corner).slice(0, MAX_OF_A_KIND);
  return corners.map(({ from }) => ({
    kind: 'corner',
    severity: 'warning',
    ...inDegrees([from, from]),
    message: `The velocity jumps at ${angleText(from)}: the groove has a corner, where the roller knocks and the inside wall does not guide it.`,
  }));
}

const landAt = (cam: Barrel, side: Side, x: number): number => (side > 0 ? cam.length - x : x) - cam.halfWidth;
const leastLand = (cam: Barrel, side: Side): number => landAt(cam, side, reachOf(cam, side));

/** Moves the follower if the groove fits, and otherwise lengthens the cam first. */
function roomier(design: Design, cam: Barrel, wanted: number): Fix {
  const [low, high] = [leastLand(cam, -1), leastLand(cam, 1)];
  const moved = (by: number) =>
    setting(cam, 'position', 'follower.position', (design.follower.position ?? 0) * MM_PER[cam.units] + by);
  const spare = 1.05 * wanted;
  if (cam.sides.length === 1 && cam.sides[0] < 0) return moved(spare - low);
  if (cam.sides.length === 2 && low + high >= 2 * spare - 1e-6) return moved((high - low) / 2);
  const lacking = cam.sides.length === 2 ? 2 * spare - low - high : spare - high;
  return setting(cam, 'length', 'cam.length', cam.length + lacking);
}

function wallProblems(design: Design, cam: Barrel, wanted: number): Problem[] {
  return cam.sides.flatMap((side) => {
    const [least, end] = [leastLand(cam, side), lengthText(side > 0 ? cam.length : 0, cam.units)];
    const thinnerThan =
      (limit: number): Measure =>
      ({ x }) =>
        limit - landAt(cam, side, x);
    const mend = () => roomier(design, cam, Math.max(wanted, 0.1));
    if (least < 1e-6) {
      const words = (where: string) => `The groove runs off the end at X = ${end} ${where}.`;
      return flagged(cam, thinnerThan(1e-6), ['runs-off', 'error'], words, mend);
    }
    const words = (where: string) =>
      `Only ${lengthText(least, cam.units)} of wall is left at the end X = ${end}, ${where}.`;
    return flagged(cam, thinnerThan(wanted), ['thin-wall', 'warning'], words, mend);
  });
}

/** An end cam's face must lie wholly on the blank, or its high point is missing. */
function faceProblems(design: Design, cam: Barrel): Problem[] {
  if (cam.sides.length === 2) return [];
  const [side] = cam.sides;
  const short: Measure = ({ x }) => landAt(cam, side, x) - cam.length - 1e-6;
  const mend = () => {
    const lacking = most(cam, short).value;
    if (side < 0) return setting(cam, 'length', 'cam.length', cam.length + lacking);
    return setting(cam, 'position', 'follower.position', (design.follower.position ?? 0) * MM_PER[cam.units] + lacking);
  };
  return flagged(
    cam,
    short,
    ['runs-off', 'error'],
    (where) => `The face rises past the end of the blank ${where}.`,
    mend,
  );
}

function boreProblems(design: Design, cam: Barrel, wanted: number): Problem[] {
  const { bore = 0, keyway, holes } = design.part;
  const whole = inDegrees([0, TURN]);
  const fault = (message: string): Problem[] => [{ kind: 'bore', severity: 'error', ...whole, message }];
  if (keyway && keyway.width >= bore) return fault('The keyway needs a bore that is wider than itself.');
  const circles = holes.map(({ radius, angle, diameter }) => ({ centre: polar(radius, radians(angle)), diameter }));
  const hub = bore > 0 ? [{ centre: { x: 0, y: 0 }, diameter: 2 * hubOf(design.part) }] : [];
  const clash = circles.findIndex((hole, index) =>
    [...hub, ...circles.slice(0, index)].some((other) => overlap(other, hole)),
  );
  if (clash >= 0)
    return fault(`Hole ${clash + 1} runs into another hole, or into the circle round the bore and its keyway.`);
  if (cutoutReach(design) === 0) return [];
  const left = floorRadius(cam) - cutoutReach(design);
  if (left <= 1e-9 && isTube(design)) return [];
  if (left < 1e-3) return fault('The bore, keyway or a hole breaks into the groove.');
  const message = `Only ${lengthText(left, cam.units)} of metal is left under the groove.`;
  return left < wanted - 1e-9 ? [{ kind: 'thin-wall', severity: 'warning', ...whole, message }] : [];
}

function problemsOf(design: Design, cam: Barrel): Problem[] {
  const limits = limitsOf(design);
  const wanted = leastWall(design);
  const problems = [
    ...flagged(
      cam,
      liftsOut(cam),
      ['lifts-out', 'error'],
      (where) => `The roller's end is outside the cam ${where}. Deepen the groove, or bring the roller over the axis.`,
    ),
    ...flagged(
      cam,
      doublesBack(cam),
      ['doubles-back', 'error'],
      (where) => `The groove doubles back ${where}: the arm carries the roller round faster than the cam turns.`,
      () => largerCam(cam, {}),
    ),
    ...curvatureProblems(design, cam, limits),
    ...wallProblems(design, cam, wanted),
    ...faceProblems(design, cam),
    ...boreProblems(design, cam, wanted),
    ...pressureProblems(cam, limits),
    ...cornerProblems(cam),
  ];
  return problems.sort((a, b) => Number(b.severity === 'error') - Number(a.severity === 'error'));
}

export function checkBarrel(design: Design, cam = barrelCam(design)): BarrelReport {
  const scale = MM_PER[design.units];
  const radiusOf = (sign: 1 | -1): number | null => {
    // A corner is an edge on its inside, and the roller's own arc on its outside.
    const turnsTo = (side: Side) =>
      cam.pieces.some(({ corner, pose }) => corner && sign * side * (pose(1).dx - pose(0).dx) > 0);
    if (cam.sides.some(turnsTo)) return sign > 0 ? 0 : cam.halfWidth / scale;
    const bend = most(cam, (pose) => sharpestBend(cam, pose, sign)).value;
    return bend > LEAST_BEND ? Math.max(0, 1 / bend - sign * cam.halfWidth) / scale : null;
  };
  const problems = problemsOf(design, cam);
  return {
    ok: problems.every(({ severity }) => severity !== 'error'),
    maxPressureAngle: degrees(most(cam, (pose) => worstPressure(cam, pose)).value),
    minConvexRadius: radiusOf(1),
    minConcaveRadius: radiusOf(-1),
    minWall: Math.min(...cam.sides.map((side) => leastLand(cam, side))) / scale,
    problems,
  };
}

/** The cam, for cutting or exporting: refused if it has an error. */
export function soundBarrel(design: Design): Barrel {
  const cam = barrelCam(design);
  refuseErrors(problemsOf(design, cam));
  return cam;
}
