import { InputError } from '../errors';
import { liftIsAngle } from '../follower';
import type { Station } from '../shaft/station';
import { TURN, wrap } from '../units';

/** What a probe should read, at even angles round the cam. */
export interface Expected {
  values: Float64Array;
  /** Add this for the distance of the probe's centre from the cam's. Infinite where the normal does not lean. */
  reach: number;
  /** 1 where more metal reads higher, and −1 where it reads lower, as inside a ring. */
  metal: number;
}

export const GRID = 7200;
export const CELL = TURN / GRID;

export function ownFollower({ follower, motion: { at, lowest } }: Station): Expected {
  if (liftIsAngle(follower))
    throw new InputError('An oscillating follower needs to know which probe measured the cam.');
  const values = Float64Array.from({ length: GRID }, (_, cell) => at(cell * CELL).s - lowest);
  return { values, reach: Number.POSITIVE_INFINITY, metal: 1 };
}

/** The reading, its rate, and the tangent of the angle by which the normal leans from the probe's travel. */
export function expectedAt({ values, reach }: Expected, phi: number): { s: number; v: number; lean: number } {
  const cell = Math.floor(phi / CELL);
  const at = wrap(cell, values.length);
  const v = (values[at + 1 < values.length ? at + 1 : 0] - values[at]) / CELL;
  const s = values[at] + v * (phi - cell * CELL);
  return { s, v, lean: v / (reach + s) };
}
