import type { Design } from '../../../design/schema';
import { ifSound, Refusal } from '../../../errors';
import { followerKind } from '../../../follower';
import type { Sizer } from '../../../follower/kind';
import type { Dimensions } from '../../../follower/schema';
import { msg } from '../../../message/message';
import { resolveStation } from '../../../shaft/station';
import type { CamSize } from '../../kind';
import { type GivenLimits, limitsOf } from '../../limits';
import { refuseUnmakeable } from '../../sizing';
import { SPACING_DECIMALS, spacingOf, withSecondPlaced } from '../pair/placing';
import { asPlate, type PlateStation, plateCam } from './cam';
import { plateChecks } from './check';
import { nearestPivot, sweptRadius } from './measures';
import { findSize, type Size, whyNoSize, withBase } from './size';

/** A pivot is kept this many times as far out as the circle that the cam sweeps. */
const PIVOT_CLEARANCE = 1.1;

export interface Arrangement extends Size {
  /** The dimensions that were chosen. */
  follower: Dimensions;
  /** Of a pair, the second roller's spacing, at which both cams have one base radius. */
  conjugate?: CamSize['conjugate'];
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
 * how far its end travels.
 */
export function bestArrangement(design: Design, given?: GivenLimits, freeArm = false): Arrangement {
  const { station } = plateCam(resolveStation(design));
  const limits = limitsOf(station, given);
  const placed = (follower: Dimensions) =>
    asPlate(resolveStation({ ...design, follower: { ...design.follower, ...follower } }, station.toolMotion));
  const { radial } = followerKind(design.follower);
  const tidy = (value: number) => Number(value.toFixed(design.units === 'mm' ? 2 : 3)) + 0;
  const isPair = design.conjugate && !design.conjugate.rib;
  const arranged: typeof withBase = isPair ? (...at) => withSecondPlaced(withBase(...at), SPACING_DECIMALS) : withBase;
  const sized = (follower: Dimensions): Arrangement | undefined => {
    // A linkage may not work from every pivot.
    const changed = ifSound(() => placed(follower));
    const size = changed && findSize(changed, limits, arranged);
    if (!size || !radial.pivot) return size && { ...size, follower };
    const cam = plateCam(arranged(changed, size.baseRadius));
    return PIVOT_CLEARANCE * sweptRadius(cam) <= nearestPivot(cam) ? { ...size, follower } : undefined;
  };
  const sizer: Sizer<Arrangement> = {
    sized,
    smallestOver: (arrange, ...range) => smallestOver((value) => arrange(tidy(value)), ...range),
  };
  const best = radial.bestPlace(design.follower, sizer, freeArm ? 'arm' : 'place');
  if (best) {
    const found = arranged(placed(best.follower), best.baseRadius);
    return makeable(found, isPair ? { ...best, conjugate: spacingOf(found) } : best);
  }
  if (findSize(station, limits)) throw new Refusal('No pivot within reach of this arm stays clear of the cam.');
  throw new Refusal(msg('Moving the follower does not help. {reason}', { reason: whyNoSize(station, limits) }));
}

/** The smallest cam for the follower as it is placed. */
export function smallestBase(design: Design, given?: GivenLimits): Size {
  const { station } = plateCam(resolveStation(design));
  const limits = limitsOf(station, given);
  const size = findSize(station, limits);
  if (size) return makeable(station, size);
  const reason = whyNoSize(station, limits);
  if (design.conjugate && !design.conjugate.rib)
    throw new Refusal(
      msg('{reason} That is with the rollers as they are; try the best offset or pivot, which spaces them too.', {
        reason,
      }),
    );
  if (!followerKind(station.follower).radial.pivot) throw new Refusal(reason);
  throw new Refusal(msg('{reason} That is with this pivot and arm; try the best pivot.', { reason }));
}

function makeable<Found extends Size>(station: PlateStation, size: Found): Found {
  refuseUnmakeable(plateChecks, withBase(station, size.baseRadius));
  return size;
}
