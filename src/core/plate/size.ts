import { MAX_LENGTH } from '../design/fields';
import type { Design, Follower } from '../design/schema';
import { InputError, Refusal } from '../errors';
import { root, summit } from '../geometry/search';
import { type Motion, motionOf } from '../motion/motion';
import { MM_PER, radians, roundedUp } from '../units';
import { asPlate, type PlateCam, type PlateDesign, plateCam } from './cam';
import { loadsOf } from './loads';
import { maxRadiusOf, steepness } from './measures';
import { crowding } from './part-problems';
import { type Measure, worst } from './pieces';

/** In degrees, the design's unit and MPa. What is left out does not bind, but an undercut always does. */
export interface SizeLimits {
  pressureRise?: number;
  pressureReturn?: number;
  minConvexRadius?: number;
  minConcaveRadius?: number;
  allowableStress?: number;
}

/** `geometry`: a smaller cam could not carry its bore and holes, or be reached by its follower. */
export type Limit = 'pressure-angle' | 'curvature' | 'concave-radius' | 'undercut' | 'stress' | 'geometry';

export interface Size {
  baseRadius: number;
  limitedBy: Limit;
}

export const designLimits = ({ limits, loads }: Design): SizeLimits => ({
  ...limits,
  allowableStress: loads?.allowableStress,
});

/** For each limit, a pure number that is above zero wherever the limit is broken. */
export function excesses(cam: PlateCam, limits: SizeLimits): Map<Limit, Measure> {
  const { pressureRise, pressureReturn = pressureRise, minConvexRadius, minConcaveRadius, allowableStress } = limits;
  const [mm, scale] = [MM_PER[cam.design.units], 1 / (cam.baseRadius + cam.follower.rollerRadius)];
  const [rise, fall] = [pressureRise, pressureReturn].map((limit = 90) => Math.tan(radians(limit)));
  const loads = allowableStress ? loadsOf(cam) : undefined;
  const found = new Map<Limit, Measure>();
  if (pressureReturn) found.set('pressure-angle', (at) => steepness(at) / (at.v >= 0 ? rise : fall) - 1);
  if (minConvexRadius)
    found.set('curvature', (at) => (minConvexRadius * mm * Math.max(0, at.turning) - at.speed) * scale);
  else found.set('undercut', (at) => -at.speed * scale - 1e-12);
  if (minConcaveRadius)
    found.set('concave-radius', (at) =>
      at.turning < 0 ? (-minConcaveRadius * mm * at.turning - at.speed) * scale : -1,
    );
  if (loads && allowableStress) found.set('stress', (at) => loads.at(at).stress / allowableStress - 1);
  return found;
}

interface Trial {
  excess: number;
  limit: Limit;
}

/** How far a cam with this base radius is from keeping its limits, and which is the nearest to being broken. */
function trial(design: PlateDesign, motion: Motion, limits: SizeLimits, baseRadius: number): Trial {
  let result: Trial = { excess: Number.POSITIVE_INFINITY, limit: 'geometry' };
  let cam: PlateCam;
  try {
    cam = plateCam(
      { ...design, cam: { ...design.cam, baseRadius }, limits: { ...design.limits, trimUndercut: false } },
      motion,
    );
  } catch (error) {
    if (error instanceof InputError) return result;
    throw error;
  }
  result = { excess: crowding(cam), limit: 'geometry' };
  for (const [limit, measure] of excesses(cam, limits)) {
    // Both walls share their pressure angle and their load.
    const walls = limit === 'pressure-angle' || limit === 'stress' ? [cam.walls[0]] : cam.walls;
    // No size mends a corner, so one that is accepted, or that only concentrates stress, is passed over.
    const corners = !design.limits.trimUndercut && limit !== 'stress';
    const pieces = walls.flatMap((wall) => wall.envelope.filter(({ kind }) => corners || kind !== 'corner'));
    const excess = worst(pieces, measure).value;
    if (excess > result.excess) result = { excess, limit };
  }
  return result;
}

type Bracket = [tooSmall: number, largeEnough: number];
const SMALLEST = 0.001;

/** A slide's cam only gets gentler as it grows. */
function bracketByDoubling(excess: (radius: number) => number, start: number): Bracket | undefined {
  let radius = start;
  if (excess(radius) <= 0) {
    while (radius > SMALLEST && excess(radius / 2) <= 0) radius /= 2;
    return [radius / 2, radius];
  }
  while (radius < MAX_LENGTH && excess(2 * radius) > 0) radius *= 2;
  return radius < MAX_LENGTH ? [radius, 2 * radius] : undefined;
}

/** An arm suits a window of radii, which may be narrow. */
function bracketByScanning(excess: (radius: number) => number, largest: number): Bracket | undefined {
  const steps = 32;
  const stride = largest / steps;
  let best = stride;
  for (let step = 1; step <= steps; step++) {
    if (excess(step * stride) <= 0) return [(step - 1) * stride || SMALLEST, step * stride];
    if (excess(step * stride) < excess(best)) best = step * stride;
  }
  const nearest = summit((radius) => -excess(radius), best - stride, best + stride, 12);
  return nearest.value >= 0 ? [best - stride, nearest.at] : undefined;
}

/** The smallest base radius, in the design's unit, or undefined where none keeps the limits. */
export function findSize(design: PlateDesign, motion: Motion, limits: SizeLimits): Size | undefined {
  const trials = new Map<number, Trial>();
  const tried = (radius: number): Trial => {
    if (!trials.has(radius)) trials.set(radius, trial(design, motion, limits, radius));
    return trials.get(radius) as Trial;
  };
  const excess = (radius: number) => tried(radius).excess;
  const { kind, pivotDistance = 0, armLength = 0, rollerRadius = 0, faceOffset = 0 } = design.follower;
  const bracket =
    kind === 'translating'
      ? bracketByDoubling(excess, design.cam.baseRadius)
      : bracketByScanning(excess, pivotDistance + armLength + rollerRadius + Math.abs(faceOffset));
  if (!bracket) return undefined;
  const decimals = design.units === 'mm' ? 4 : 5;
  const radius = excess(bracket[0]) <= 0 ? SMALLEST : root(excess, bracket[1], bracket[0], 0.3 * 10 ** -decimals);
  const binding = tried(radius);
  return {
    baseRadius: Math.max(SMALLEST, roundedUp(radius, decimals)),
    limitedBy: binding.excess < -0.01 ? 'geometry' : binding.limit,
  };
}

const NO_SIZE = 'No base radius keeps within these limits';

export function smallestBase(design: Design, limits: SizeLimits = designLimits(design)): Size {
  const { design: plate, motion, walls, follower } = plateCam(design);
  const size = findSize(plate, motion, limits);
  if (size) return size;
  if (walls[0].envelope.some(({ kind }) => kind === 'corner')) {
    throw new Refusal(`${NO_SIZE}: a jump in velocity leaves a corner at any size. Use a smoother law there.`);
  }
  throw new Refusal(follower.swing ? `${NO_SIZE} with this pivot and arm. Try the best pivot.` : `${NO_SIZE}.`);
}

export interface Arrangement extends Size {
  /** The dimensions that were chosen. */
  follower: Pick<Follower, 'offset' | 'pivotDistance' | 'armLength'>;
}

/** The best of a scan, then refined between its neighbours. */
function smallestOver(
  arrange: (value: number) => Arrangement | undefined,
  from: number,
  to: number,
  steps: number,
): Arrangement | undefined {
  let best: (Arrangement & { value: number }) | undefined;
  const score = (value: number): number => {
    const found = arrange(value);
    if (found && found.baseRadius < (best?.baseRadius ?? Number.POSITIVE_INFINITY)) best = { ...found, value };
    return found ? -found.baseRadius : Number.NEGATIVE_INFINITY;
  };
  const stride = (to - from) / steps;
  for (let step = 0; step <= steps; step++) score(from + step * stride);
  // Halving about the best so far is not misled where nothing fits on one side of it.
  for (let reach = stride / 2; best && reach > stride / 2 ** (steps / 2); reach /= 2) {
    for (const value of [best.value - reach, best.value + reach]) if (value >= from && value <= to) score(value);
  }
  return best && { baseRadius: best.baseRadius, limitedBy: best.limitedBy, follower: best.follower };
}

/**
 * The offset, or the pivot, that allows the smallest cam. With `freeArm` the arm's length is chosen too, which changes
 * how far its end travels. The pivot is kept a tenth outside the circle that the cam sweeps.
 */
export function bestArrangement(given: Design, limits: SizeLimits = designLimits(given), freeArm = false): Arrangement {
  const { design, motion } = plateCam(asPlate(given), motionOf(given));
  const { kind, tip, rollerRadius = 0, armLength = 0, pivotDistance = 0 } = design.follower;
  const tidy = (value: number) => Number(value.toFixed(design.units === 'mm' ? 2 : 3)) + 0;
  const arrange = (follower: Arrangement['follower']): Arrangement | undefined => {
    const changed = { ...design, follower: { ...design.follower, ...follower } };
    const size = findSize(changed, motion, limits);
    if (!size || !follower.pivotDistance) return size && { ...size, follower };
    const cam = plateCam({ ...changed, cam: { ...design.cam, baseRadius: size.baseRadius } }, motion);
    return 1.1 * maxRadiusOf(cam) <= follower.pivotDistance * MM_PER[design.units] ? { ...size, follower } : undefined;
  };
  const bestPivot = (arm: number, steps: number) =>
    smallestOver((pivot) => arrange({ pivotDistance: tidy(pivot), armLength: arm }), 0.7 * arm, 2.2 * arm, steps);
  const search = (): Arrangement | undefined => {
    if (kind === 'oscillating' && tip === 'flat') {
      return smallestOver(
        (pivot) => arrange({ pivotDistance: tidy(pivot) }),
        0.3 * pivotDistance,
        3 * pivotDistance,
        20,
      );
    }
    if (kind === 'oscillating') {
      return freeArm
        ? smallestOver((arm) => bestPivot(tidy(arm), 12), 0.5 * armLength, 1.5 * armLength, 6)
        : bestPivot(armLength, 24);
    }
    const inLine = arrange({ offset: 0 });
    if (!inLine || tip === 'flat') return inLine;
    const reach = inLine.baseRadius + rollerRadius;
    return smallestOver((offset) => arrange({ offset: tidy(offset) }), -reach, reach, 24);
  };
  const best = search();
  if (!best) throw new Refusal(`${NO_SIZE}, wherever the follower is put.`);
  return best;
}
