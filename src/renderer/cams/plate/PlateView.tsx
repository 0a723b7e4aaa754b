import { useMemo } from 'react';
import { followerSeat } from '../../../core/cams/linking';
import type { PlateCam } from '../../../core/cams/plate/surface/cam';
import type { Contact } from '../../../core/cams/plate/surface/contact';
import { sweptRadius } from '../../../core/cams/plate/surface/measures';
import { partOf } from '../../../core/cams/plate/surface/part';
import { moved, polar } from '../../../core/geometry/path';
import { type Measure, maximum } from '../../../core/geometry/piecewise';
import { degrees, fixed, fromMm, radians, wrap } from '../../../core/units';
import { t } from '../../i18n';
import { CadCanvas } from '../../parts/canvas/CadCanvas';
import { Drawing, tracePoints } from '../../parts/canvas/shapes';
import { boundsOf } from '../../parts/canvas/view';
import type { AssessedCam } from '../../state/assess';
import { usePhi } from '../../state/cursor';
import { linkageHandles } from '../../workspaces/design/linkage/handles';
import { LinkageBody } from '../../workspaces/design/linkage/LinkageBody';
import { pictureOf } from '../../workspaces/design/linkage/picture';
import { CamBody } from './CamBody';
import { FollowerBody, fittings } from './FollowerBody';
import { plateHandles } from './handles';
import { secondRollerHandles } from './pair/handles';
import { SecondRollerBody } from './pair/SecondRollerBody';

/** How much room the mechanism takes over a whole turn. */
function layOut(cam: PlateCam, maxRadius: number) {
  const { follower, motion, walls } = cam;
  const { unit, sketch } = fittings(cam, maxRadius);
  const [low, high] = [0, motion.highest - motion.lowest].map((height) => ({ ...follower.pose(height) }));
  const fromStem: Measure<Contact> = ({ x, y, nx, ny, lever }) =>
    follower.swing ? lever : Math.abs(x * ny - y * nx - (low.x * low.ny - low.y * low.nx));
  const faceReach = follower.flat ? maximum(walls[0].envelope, fromStem).value + 2 * unit : 0;
  // A second cam's roller, and the angle that is written beside it, lie on the far side.
  const beyond = cam.mate && !cam.station.conjugate?.rib ? 2 * cam.mate.follower.rollerRadius + 3 * unit : 0;
  const radius = partOf(cam).outerRadius ?? maxRadius + follower.rollerRadius;
  const tip = follower.rollerRadius + 3 * unit;
  const { bars, pivots } = sketch(motion.highest - motion.lowest);
  const faceEnd = moved(high, { x: -high.ny, y: high.nx }, follower.swing * faceReach);
  const { design, follower: spec, stages } = cam.station;
  const linkage = stages && pictureOf(cam.station, followerSeat(design).tip, unit, spec.mountAngle);
  const far = [
    ...bars.map(([, end]) => end),
    ...pivots.map(({ x, y }) => ({ x: x + 2 * unit, y })),
    ...(follower.swing ? [-1, 1].map((way) => moved(faceEnd, { x: way, y: way }, tip)) : []),
    ...(linkage?.extent ?? []),
  ];
  const room = Math.max(radius, maxRadius + beyond);
  const bounds = boundsOf([{ x: -room, y: -room }, { x: room, y: room }, ...far]);
  return { bounds, radius, faceReach, sketch, unit, linkage };
}

/** An arrow beside the cam, at `bearing` degrees, that shows which way it turns. */
export function traceRotation(path: CanvasPath, radius: number, sense: number, bearing: number): void {
  const [from, to] = [-1, 1].map((end) => radians(bearing + 10 * end * sense));
  path.arc(0, 0, radius, from, to, sense < 0);
  tracePoints(path, [
    polar(0.975 * radius, to - 0.05 * sense),
    polar(radius, to),
    polar(1.025 * radius, to - 0.05 * sense),
  ]);
}

export function PlateView({ cam, verdict, dimmed }: AssessedCam<PlateCam> & { dimmed: boolean }) {
  const phi = radians(usePhi());
  const units = cam.station.displayUnits;
  const maxRadius = useMemo(() => sweptRadius(cam), [cam]);
  const { bounds, radius, faceReach, sketch, unit, linkage } = useMemo(() => layOut(cam, maxRadius), [cam, maxRadius]);
  const { x, y } = cam.walls[0].at(phi);
  const length = (mm: number) => fixed(fromMm(mm, units), units === 'mm' ? 3 : 4);
  const layers = [
    { name: 'follower', label: t('Follower') },
    ...(linkage ? [{ name: 'linkage', label: t('Linkage') }] : []),
    { name: 'pitch', label: t('Pitch curve') },
    { name: 'base', label: t('Base circle') },
    { name: 'joins', label: t('Joins') },
    { name: 'normal', label: t('Contact normal') },
  ];
  const contact = (
    <p className="contact-point" title={t('In the frame of the cam, as in its table')}>
      {t('Contact')}
      {`   x ${length(x)}   y ${length(y)}\n`}
      {`r ${length(Math.hypot(x, y))} ${units}   θ ${fixed(degrees(wrap(Math.atan2(y, x))), 2)}°`}
    </p>
  );
  return (
    <CadCanvas
      label={t('The cam and its follower')}
      {...{ bounds, layers, dimmed }}
      handles={[
        ...plateHandles(cam, phi, sketch(0)),
        ...secondRollerHandles(cam, phi),
        ...(linkage ? linkageHandles(linkage, phi) : []),
      ]}
      overlay={contact}
    >
      <CamBody cam={cam} problems={verdict.problems} phi={phi} />
      {cam.mate && <SecondRollerBody cam={cam.mate} {...{ phi, unit }} />}
      <FollowerBody {...{ cam, phi, maxRadius, faceReach }} />
      {linkage && <LinkageBody picture={linkage} phi={phi} />}
      <Drawing
        colour="muted"
        trace={(path) => traceRotation(path, 1.08 * radius, cam.walls[0].sense, cam.mate ? 160 : -45)}
      />
    </CadCanvas>
  );
}
