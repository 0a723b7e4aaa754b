import { bisect } from '../geometry/search';
import { degrees, radians, TURN, wrap } from '../units';
import type { Profile } from './profile';

interface ValveTrain {
  rockerRatio: number;
  /** At the valve. */
  lash: number;
  /** Crank degrees to one of the cam. */
  crankRatio: number;
  /** The valve lifts at which to quote durations. */
  lifts: readonly number[];
}

/** Angles are crank degrees from the cam's 0. */
interface Duration {
  lift: number;
  opens: number;
  closes: number;
  duration: number;
}

export interface EngineFigures {
  lobeLift: number;
  /** At the valve, before and after lash. */
  grossLift: number;
  netLift: number;
  /** For each lift that the valve reaches, and comes back below. */
  durations: Duration[];
  /** Midway between opening and closing at half the net lift. */
  centreLine?: number;
  /** Under the valve's lift curve, in length × crank degrees. */
  area: number;
}

const STRIDE = radians(0.25);

/** The figures of the lobe whose nose is at `nose`. `level` is the profile's value at zero lift. */
export function engineFigures(
  profile: Profile,
  level: number,
  nose: { phi: number; lift: number },
  train: ValveTrain,
): EngineFigures {
  const { rockerRatio, lash, crankRatio } = train;
  const valve = (phi: number) => rockerRatio * (profile.at(phi).s - level) - lash;
  const crank = (phi: number) => degrees(phi) * crankRatio;
  const crossing = (lift: number, stride: number) => {
    for (let phi = nose.phi; Math.abs(phi - nose.phi) < TURN && valve(phi) > lift; phi += stride) {
      if (valve(phi + stride) <= lift) return bisect((at) => valve(at) > lift, phi, phi + stride, 30);
    }
    return undefined;
  };
  const durationAt = (lift: number): Duration[] => {
    const [opens, closes] = [crossing(lift, -STRIDE), crossing(lift, STRIDE)];
    if (opens === undefined || closes === undefined) return [];
    return [{ lift, opens: crank(wrap(opens)), closes: crank(wrap(closes)), duration: crank(closes - opens) }];
  };
  const netLift = Math.max(0, rockerRatio * nose.lift - lash);
  const [half] = durationAt(netLift / 2);
  const [from, to] = [crossing(1e-9, -STRIDE) ?? 0, crossing(1e-9, STRIDE) ?? TURN];
  const strips = 1440;
  let sum = 0;
  for (let strip = 0; strip < strips; strip++) sum += Math.max(0, valve(from + ((strip + 0.5) * (to - from)) / strips));
  return {
    lobeLift: nose.lift,
    grossLift: rockerRatio * nose.lift,
    netLift,
    durations: train.lifts.flatMap(durationAt),
    centreLine: half && wrap(half.opens + half.duration / 2, crank(TURN)),
    area: (sum * crank(to - from)) / strips,
  };
}
