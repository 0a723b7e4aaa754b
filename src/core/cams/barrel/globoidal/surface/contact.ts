// Where a roller touches a wall: its normal there is square to its own axis, and to its velocity as the cam sees it.
import { cross, dot, plus, scaled, type Vector } from '../../../../geometry/vector';
import { newJet } from '../../../../motion/jet';
import type { Bend } from '../../../cam';
import { rollerAngle } from '../../../indexer/turret';
import type { Side } from '../../surface/cam';
import type { Spot } from '../../surface/contact';
import type { Meridian } from './layout';
import type { Ribs } from './ribs';

/** A roller's angle from the line of centres, with its derivatives per radian of cam angle. */
export interface RollerPose {
  phi: number;
  theta: number;
  v: number;
  a: number;
}

/** A contact in the fixed frame. Side +1 is the wall towards the rollers of higher number, which is towards +X. */
export interface TurretTouch {
  pose: RollerPose;
  along: number;
  /** The place on the roller's axis, and that axis. */
  centre: Vector;
  axis: Vector;
  /** From the roller into the metal. */
  normal: Vector;
  /** From `centre` to the wall: the roller's radius and the play. */
  offset: number;
  point: Vector;
  /** Of `centre`, for a radian of the turret. */
  travel: Vector;
  /** Of `centre` as the cam sees it, for a radian of the cam. */
  sliding: Vector;
}

const CAM_AXIS: Vector = [1, 0, 0];
/** In millimetres. */
const DEPTH_TOLERANCE = 1e-8;
const jet = newJet();

/** Roller `k`, which may be any whole number, at any cam angle. After a turn, roller k + `pitchesATurn` was where it is. */
export function poseOf({ motion, turret }: Ribs, k: number, phi: number): RollerPose {
  const { s, v, a } = motion.at(phi, jet);
  return { phi, theta: rollerAngle(turret, k, s), v, a };
}

/** The contact at the place `along` the roller, which reaches from `layout.near` to `layout.far`. */
export function turretTouchAt(cam: Ribs, pose: RollerPose, side: Side, along: number): TurretTouch {
  const { layout, sense } = cam;
  const { origin, axis, sideways } = layout.rollerAt(pose.theta);
  const centre = plus(origin, axis, along);
  const travel = cross(layout.shaft, plus(centre, layout.centre, -1));
  const sliding = plus(scaled(travel, pose.v), cross(CAM_AXIS, centre), -sense);
  const round = sliding[1];
  const aside = dot(sliding, sideways);
  const scale = (side * sense) / Math.sqrt(round * round + aside * aside);
  const normal: Vector = [scale * round * sideways[0], -scale * aside, scale * round * sideways[2]];
  const offset = cam.turret.rollerRadius + cam.playAt(pose.theta, side);
  return { pose, along, centre, axis, normal, offset, point: plus(centre, normal, offset), travel, sliding };
}

const meridianOf = (point: Vector): Meridian => ({ x: point[0], radius: Math.sqrt(point[1] ** 2 + point[2] ** 2) });

/** The contact in the cam's frame. */
export const spotOf = ({ sense }: Ribs, { point, pose }: TurretTouch): Spot => ({
  x: point[0],
  angle: Math.atan2(point[1], point[2]) + sense * pose.phi,
  radius: Math.sqrt(point[1] ** 2 + point[2] ** 2),
});

/** Its normal in the cam's frame. */
export function normalOf({ sense }: Ribs, { normal: [x, y, z], pose }: TurretTouch): Vector {
  const [sin, cos] = [Math.sin(sense * pose.phi), Math.cos(sense * pose.phi)];
  return [x, y * cos + z * sin, z * cos - y * sin];
}

/** The contact at a depth of the cam, from `layout.top` to `layout.floor`. The walls run on a little past the roller's ends. */
export function touchAtDepth(cam: Ribs, pose: RollerPose, side: Side, depth: number): TurretTouch {
  for (let round = 0, along = depth, slope = 1, step = 0, missed = 0; ; round++) {
    const touch = turretTouchAt(cam, pose, side, along);
    const miss = cam.layout.depthOf(meridianOf(touch.point)) - depth;
    if (Math.abs(miss) < DEPTH_TOLERANCE || round === 20) return touch;
    if (round > 0) slope = (miss - missed) / step || 1;
    step = -miss / slope;
    missed = miss;
    along += step;
  }
}

/** How far a point lies inside each bound of the blank: its top, its cylinder and its ends. */
export const BOUNDS: ((cam: Ribs, point: Meridian) => number)[] = [
  ({ layout }, point) => layout.depthOf(point) - layout.top,
  ({ radius }, point) => radius - point.radius,
  ({ length }, { x }) => length / 2 - Math.abs(x),
];

/** Below 0 outside the blank. */
export const insideBy = (cam: Ribs, point: Meridian): number =>
  BOUNDS.reduce((least, bound) => Math.min(least, bound(cam, point)), Number.POSITIVE_INFINITY);

/** Between the normal and the way that the roller travels. */
export const pressureOf = ({ normal, travel }: TurretTouch): number =>
  Math.acos(Math.min(1, Math.abs(dot(normal, travel)) / Math.sqrt(dot(travel, travel))));

/**
 * The wall's bend in the roller's cross-section, where the contact stays on one section of the cam. The normal turns with
 * the roller, on the roller, and by the wall's twist as the contact slides along the roller.
 */
export function bendOf({ layout: { shaft }, sense }: Ribs, touch: TurretTouch): Bend {
  const { pose, centre, axis, normal, offset, travel, sliding } = touch;
  const endways = dot(sliding, axis);
  const forward = plus(sliding, axis, -endways);
  const speed = Math.sqrt(dot(forward, forward));
  const swing = cross(plus(scaled(shaft, pose.v), CAM_AXIS, -sense), normal);
  const carried = plus(cross(shaft, cross(CAM_AXIS, centre)), cross(CAM_AXIS, travel), -1);
  const speeding = plus(scaled(travel, pose.a), carried, sense * pose.v);
  const twist = dot(swing, axis);
  const turning = (dot(normal, speeding) - dot(swing, forward) + twist * (endways + offset * twist)) / speed;
  return { speed: speed - offset * turning, turning };
}
