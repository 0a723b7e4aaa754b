import { plus } from '../../../../geometry/vector';
import { evenly } from '../../../../numbers';
import { radians, TURN } from '../../../../units';
import { type GaugePoint, gaugePoint } from '../../machining/probe-ring';
import { GOLDEN, type WallProbes } from '../../machining/probes';
import type { Spot } from '../../surface/contact';
import { insideBy, poseOf, spotOf, touchAtDepth, turretTouchAt } from '../surface/contact';
import type { Ribs } from '../surface/ribs';
import type { TurretGroove } from './grooves';
import { spotUnder } from './kinematics';
import { SIDES, type TurretCut } from './plan';

/** Of rows down a wall. The cusps between 2, 3, 4 or 6 passes then lie on rows. */
const BANDS = 12;
/** Millimetres under a rib's top, where the last row lies. */
const EDGE = 0.01;
const COLUMN_STEP = radians(0.4);
/** A cam with many long grooves gets its columns further apart. */
const MAX_COLUMNS = 6000;
const FLOOR_PROBES_A_COLUMN = 3;
/** Of the way to the wall, how much of the roller's end is probed. */
const FLOOR_SHARE = 0.98;

const inBlank = (cam: Ribs, spot: Spot): GaugePoint | undefined =>
  insideBy(cam, spot) > 0 ? gaugePoint(spot, 0) : undefined;

/** Points of both true walls of each groove, and points that a roller's end sweeps. */
export function probesOf({ cam, blank, walls: { nearest } }: TurretCut, grooves: TurretGroove[]) {
  const { layout, sense } = cam;
  const step = Math.max(COLUMN_STEP, grooves.reduce((sum, { from, to }) => sum + to - from, 0) / MAX_COLUMNS);
  const columns = grooves.map(({ roller, from, to }) =>
    evenly(from, to, Math.ceil((to - from) / step)).map((phi) => poseOf(cam, roller, phi)),
  );
  // At its very foot a wall would show no gouge, since the cutter's end is there.
  const levels = evenly(layout.far - (layout.far - layout.near) / 200, blank.skin, BANDS);
  const walls = columns.flatMap((poses) =>
    SIDES.map(
      (side): WallProbes => ({
        side,
        phis: poses.map(({ phi }) => phi),
        grid: levels.flatMap((along, level) =>
          poses.map((pose) => {
            const touch =
              level < BANDS ? turretTouchAt(cam, pose, side, along) : touchAtDepth(cam, pose, side, layout.top + EDGE);
            return inBlank(cam, spotOf(cam, touch));
          }),
        ),
      }),
    ),
  );
  const radius = FLOOR_SHARE * Math.min(nearest, cam.turret.rollerRadius);
  const floor = columns.flat().flatMap((pose, column) => {
    const { origin, axis, sideways } = layout.rollerAt(pose.theta);
    return Array.from({ length: FLOOR_PROBES_A_COLUMN }, (_, count) => {
      const index = FLOOR_PROBES_A_COLUMN * column + count;
      // One in three lies on the rim, which goes deepest.
      const [out, angle] = [radius * (count ? Math.sqrt((index * Math.SQRT2) % 1) : 1), TURN * index * GOLDEN];
      const beside = plus(plus(origin, axis, layout.far), sideways, out * Math.cos(angle));
      return inBlank(cam, spotUnder(plus(beside, [0, 1, 0], out * Math.sin(angle)), -sense * pose.phi)) ?? [];
    }).flat();
  });
  return { walls, floor };
}
