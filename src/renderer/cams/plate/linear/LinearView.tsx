import { useMemo } from 'react';
import type { LinearCam } from '../../../../core/cams/plate/linear/cam';
import type { LinearReport } from '../../../../core/cams/plate/linear/check';
import { type LinearPart, linearPart } from '../../../../core/cams/plate/linear/part';
import type { Problem } from '../../../../core/design/problem';
import { around } from '../../../../core/geometry/box';
import type { Point } from '../../../../core/geometry/path';
import { degrees, lengthText, radians } from '../../../../core/units';
import { t } from '../../../i18n';
import { CadCanvas, type CanvasHandle } from '../../../parts/canvas/CadCanvas';
import { Drawing, Group, OnLayer, Path, traceCircle, tracePoints } from '../../../parts/canvas/shapes';
import { boundsOf } from '../../../parts/canvas/view';
import { isPlaced } from '../../../parts/ProblemBar';
import type { AssessedCam } from '../../../state/assess';
import { setPhi, usePhi } from '../../../state/cursor';
import { useOverlaidCam } from '../../../state/overlay';
import { dimensionHandles } from '../../../workspaces/design/dimension';
import { linkageHandles } from '../../../workspaces/design/linkage/handles';
import { LinkageBody } from '../../../workspaces/design/linkage/LinkageBody';
import { pictureOf } from '../../../workspaces/design/linkage/picture';
import { JoinMark, MAX_JOINS, piecesIn, useTracer } from '../CamBody';
import { FollowerBody, fittings } from '../FollowerBody';

function Bar({ cam, problems }: { cam: LinearPart; problems: readonly Problem[] }) {
  const { contours, edge, walls, follower, motion, part } = cam;
  const overlaid = useOverlaidCam<LinearCam>('linear');
  const curve = useTracer(0);
  const joins = motion.stretches.filter(({ segment }, index) => segment !== motion.stretches[index - 1]?.segment);
  function traceMetal(path: CanvasPath) {
    tracePoints(path, curve(contours[0].pieces), true);
    if (!edge) tracePoints(path, around(part.bar), true);
    for (const { centre, diameter } of part.holes) traceCircle(path, centre, diameter / 2);
  }
  const marks = (severity: Problem['severity']) => (path: CanvasPath) => {
    for (const { from, to } of problems.filter((problem) => problem.severity === severity && isPlaced(problem))) {
      const ranges =
        to < from
          ? [
              [from, 360],
              [0, to],
            ]
          : [[from, to]];
      for (const { envelope } of walls)
        for (const [start, end] of ranges) tracePoints(path, curve(piecesIn(envelope, radians(start), radians(end))));
    }
  };
  return (
    <>
      <Drawing fill="metal" width={1.5} trace={traceMetal} />
      {overlaid?.walls.map((wall, index) => (
        <Path key={index} points={curve(wall.pieces)} colour="orange" />
      ))}
      <OnLayer name="pitch">
        {follower.rollerRadius > 0 && (
          <Path points={curve(walls[0].envelope, follower.rollerRadius)} colour="accent" width={1} dash="centre" />
        )}
      </OnLayer>
      <OnLayer name="joins">
        {joins.length <= MAX_JOINS &&
          joins
            .slice(1)
            .map(({ from }, index) => <JoinMark key={from} {...{ cam, from }} turn={0} previous={joins[index].from} />)}
      </OnLayer>
      <Drawing colour="warning" width={4} trace={marks('warning')} />
      <Drawing colour="error" width={4} trace={marks('error')} />
    </>
  );
}

/** How much room the cam and its follower take over a whole stroke. `size` scales what is only drawn. */
function layOut(cam: LinearPart) {
  const { follower, motion, part, station } = cam;
  const size = Math.max(part.bar.top, 1.5 * cam.travel);
  const { unit, sketch } = fittings(cam, size);
  const room = follower.rollerRadius + 8 * unit;
  const reached = [0, motion.highest - motion.lowest].flatMap((lift) => {
    const { x, y } = follower.pose(lift);
    return [{ x: x - room, y: y + room }, { x: x + room, y }, ...sketch(lift).bars.map(([, end]) => end)];
  });
  const linkage = pictureOf(station, { ...follower.pose(0) }, unit);
  reached.push(...(linkage?.extent ?? []));
  const slid = reached.map(({ x, y }) => ({ x: x + station.cam.length, y }));
  return { size, unit, linkage, bounds: boundsOf([...around(part.bar), ...reached, ...slid, { x: 0, y: -5 * unit }]) };
}

function handlesOf({ station, follower, motion, travel }: LinearPart, phi: number): CanvasHandle[] {
  const [handle, { length, height }, radius] = [
    dimensionHandles(station.displayUnits),
    station.cam,
    follower.rollerRadius,
  ];
  const tip = follower.pose(motion.at(phi).s - motion.lowest);
  const [x, y] = [tip.x + travel * phi, tip.y];
  const roller = (to: Point) => (to.x < x ? x - to.x : radius);
  return [
    handle(t('Stroke length'), 'cam.length', length, { x: length, y: 0 }, (to) => to.x),
    handle(t('Start height'), 'cam.height', height, { x: 0, y: height }, (to) => to.y),
    ...(radius > 0 ? [handle(t('Roller radius'), 'follower.rollerRadius', radius, { x: x - radius, y }, roller)] : []),
  ];
}

/** A handle of the fixed frame, in the frame of a cam that has slid so far. */
const carriedBy =
  (slid: number) =>
  (handle: CanvasHandle): CanvasHandle => ({
    ...handle,
    at: { x: handle.at.x + slid, y: handle.at.y },
    onMove: ({ x, y }, snap) => handle.onMove({ x: x - slid, y }, snap),
  });

/** The view travels with the cam, which is long, so it is the follower that is seen to move along it. */
export function LinearView({
  cam: built,
  verdict,
  dimmed,
}: AssessedCam<LinearCam, LinearReport> & { dimmed: boolean }) {
  const phi = radians(usePhi());
  const cam = useMemo(() => linearPart(built), [built]);
  const { size, unit, linkage, bounds } = useMemo(() => layOut(cam), [cam]);
  const { displayUnits: units, cam: spec } = cam.station;
  const place = ({ x, y }: Point) => `x ${lengthText(x, units)}   y ${lengthText(y, units)}`;
  const layers = [
    { name: 'follower', label: t('Follower') },
    ...(linkage ? [{ name: 'linkage', label: t('Linkage') }] : []),
    { name: 'pitch', label: t('Pitch curve') },
    { name: 'joins', label: t('Joins') },
    { name: 'normal', label: t('Contact normal') },
  ];
  const contact = (
    <p className="contact-point" title={t('In the frame of the cam, as in its table')}>
      {`${t('Contact')}   ${place(cam.walls[0].at(phi))}`}
    </p>
  );
  const onArrow = (along: number, up = 0) => ({ x: spec.length / 2 + along * unit, y: (up - 3.5) * unit });
  function traceArrow(path: CanvasPath) {
    tracePoints(path, [onArrow(6), onArrow(-6)]);
    tracePoints(path, [onArrow(-4, 0.8), onArrow(-6), onArrow(-4, -0.8)]);
  }
  return (
    <CadCanvas
      label={t('The cam and its follower')}
      {...{ bounds, layers, dimmed }}
      handles={[
        ...handlesOf(cam, phi),
        ...(linkage ? linkageHandles(linkage, phi).map(carriedBy(cam.travel * phi)) : []),
      ]}
      overlay={contact}
      describe={place}
      onPick={({ x }) => x >= 0 && x < spec.length && setPhi(degrees(x / cam.travel))}
    >
      <Bar cam={cam} problems={verdict.problems} />
      <Group x={cam.travel * phi}>
        <FollowerBody {...{ cam, phi }} maxRadius={size} faceReach={0} />
        {linkage && <LinkageBody picture={linkage} phi={phi} />}
      </Group>
      <Drawing colour="muted" trace={traceArrow} />
    </CadCanvas>
  );
}
