// How a follower stands over a cam that slides.
import { fieldError } from '../errors';
import type { Point } from '../geometry/path';
import { type Follower, followerKind, liftIsAngle } from '.';
import type { AxialMount } from './kind';
import { needed } from './kind';
import type { Member } from './member';
import { type MountedFollower, newPose } from './mounted';
import { type TipShape, tipOf } from './tips';

function refuseUnsuited(follower: Follower, { lowest, highest }: AxialMount): void {
  if (follower.tip === 'flat')
    throw fieldError(
      'follower.tip',
      '{field} must be a roller or a knife edge: a flat face cannot follow a linear cam.',
    );
  if (!liftIsAngle(follower)) return;
  needed(follower, 'armLength');
  const start = follower.startAngle ?? 0;
  if (Math.max(start + highest, -start - lowest) >= Math.PI / 2)
    throw fieldError(
      'follower.startAngle',
      '{field}: the arm swings to 90° or more, where it stands upright and jams.',
    );
}

/**
 * It is a barrel's follower, turned a quarter so that it lifts along +Y, with an arm's pivot towards +X or, mirrored,
 * −X. Where the motion's lift is 0 its tip is one roller's radius above (0, `height`).
 */
export function linearFollower(follower: Follower, height: number, motion: AxialMount): MountedFollower & TipShape {
  refuseUnsuited(follower, motion);
  const [tip, { lowest }, out] = [tipOf(follower), motion, newPose()];
  const axial = followerKind(follower).axial.build({ ...follower, position: 0, pivotDistance: 0 }, motion);
  const { x, y } = axial.pose(0);
  const [across, up, way] = [y, height + tip.rollerRadius - x, follower.mirrored ? -1 : 1];
  const placed = (point: Point): Point => ({ x: way * (across - point.y), y: point.x + up });
  const placedPair = ([from, to]: [Point, Point]): [Point, Point] => [placed(from), placed(to)];
  return {
    flat: tip.flat,
    rollerRadius: tip.rollerRadius,
    output: axial.output,
    swing: way * axial.swing,
    pose(lift) {
      const { x, y, dx, dy, ddx, ddy } = axial.pose(lift + lowest);
      out.x = way * (across - y);
      out.y = x + up;
      out.dx = -way * dy;
      out.dy = dx;
      out.ddx = -way * ddy;
      out.ddy = ddx;
      return out;
    },
    liftAt: (reach) => axial.liftAt(reach - up) - lowest,
    sketch(lift, along) {
      const { bars, pivots, guides } = axial.sketch(lift + lowest, along && [along[0] - up, along[1] - up]);
      return { bars: bars.map(placedPair), pivots: pivots.map(placed), guides: guides.map(placedPair) };
    },
  };
}

/** How it carries the pin of a linkage, in the cam's frame at φ = 0. */
export function linearMember(follower: Follower, height: number): Member {
  const { sketch, swing } = linearFollower(follower, height, { lowest: 0, highest: 0 });
  const [pivot] = sketch(0).pivots;
  return pivot ? { pivot, way: -swing } : { along: { x: 0, y: 1 } };
}
