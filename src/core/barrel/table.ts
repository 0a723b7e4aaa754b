import type { Design } from '../design/schema';
import { newJet } from '../motion/jet';
import { degrees, MM_PER, radians, wrap } from '../units';
import { type Barrel, barrelCam } from './cam';
import { spotOn, worstPressure } from './contact';

/** `x,y` is the roller's axis, and `radius,theta` where it leaves the cam, with theta from +Z towards +Y. */
export const BARREL_COLUMNS = ['phi', 's', 'v', 'a', 'j', 'x', 'y', 'radius', 'theta', 'pressure'] as const;

/** In degrees, from 0 to short of 360. */
export const anglesBy = (stepDeg: number): number[] =>
  Array.from({ length: Math.ceil(360 / stepDeg - 1e-9) }, (_, index) => index * stepDeg);

/** A row for each step, in the design's unit and degrees. */
export function* barrelRows(design: Design, stepDeg: number, cam: Barrel = barrelCam(design)): Generator<number[]> {
  const [jet, scale] = [newJet(), MM_PER[design.units]];
  for (const angle of anglesBy(stepDeg)) {
    const pose = cam.pose(radians(angle));
    const { s, v, a, j } = cam.motion.at(pose.phi, jet);
    const theta = degrees(wrap(spotOn(cam, pose, 0, cam.radius).angle));
    const lift = [s, v, a, j].map((value) => value / cam.motion.scale);
    yield [
      angle,
      ...lift,
      pose.x / scale,
      pose.y / scale,
      cam.radius / scale,
      theta,
      degrees(worstPressure(cam, pose)),
    ];
  }
}
