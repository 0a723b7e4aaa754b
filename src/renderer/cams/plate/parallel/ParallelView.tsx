import { lazy, Suspense, useMemo } from 'react';
import { create } from 'zustand';
import { sampleAt } from '../../../../core/cams/indexer/loads';
import { type IndexPlate, type ParallelCam, PLATES, parallelAngle } from '../../../../core/cams/plate/parallel/cam';
import type { ParallelReport } from '../../../../core/cams/plate/parallel/check';
import { flankPiece } from '../../../../core/cams/plate/parallel/outline';
import { runsOf } from '../../../../core/cams/plate/parallel/plotting';
import { pressureOf } from '../../../../core/cams/plate/parallel/table';
import { partOf } from '../../../../core/cams/plate/surface/part';
import type { WallPiece } from '../../../../core/cams/plate/surface/pieces';
import type { Problem } from '../../../../core/design/problem';
import { distance, moved, ORIGIN, type Point, rotated } from '../../../../core/geometry/path';
import { boreLoop } from '../../../../core/part/part';
import { angleText, degrees, radians, toMm, wrap } from '../../../../core/units';
import { t } from '../../../i18n';
import { CadCanvas } from '../../../parts/canvas/CadCanvas';
import {
  Circle,
  Dot,
  Drawing,
  Group,
  Label,
  OnLayer,
  Path,
  traceCircle,
  tracePoints,
} from '../../../parts/canvas/shapes';
import { boundsOf } from '../../../parts/canvas/view';
import { Segmented } from '../../../parts/choices';
import { Toolbar } from '../../../parts/layout';
import { isPlaced } from '../../../parts/ProblemBar';
import type { AssessedCam } from '../../../state/assess';
import { usePhi } from '../../../state/cursor';
import { dimensionHandles } from '../../../workspaces/design/dimension';
import { piecesIn, useTracer } from '../CamBody';
import { traceRotation } from '../PlateView';

const Plates3d = lazy(() => import('./Plates3d'));

/** Kept while another workspace is open. */
const useShown = create(() => ({ shown: 'flat' as 'flat' | '3d' }));

const PLATE_COLOURS = ['ink', 'teal'] as const;
const WAYS = [
  { way: 'forward', colour: 'accent', name: 'Pushing clockwise' },
  { way: 'back', colour: 'orange', name: 'Pushing anticlockwise' },
] as const;

interface Moment {
  cam: ParallelCam;
  phi: number;
}

const turnOf = ({ cam, phi }: Moment): number => cam.plates[0].walls[0].sense * phi;
const turretCentre = ({ station }: ParallelCam): Point => ({ x: station.cam.centreDistance, y: 0 });

function rollerCentres({ cam, phi }: Moment): Point[] {
  const [{ turret, station }, { s }] = [cam, cam.station.motion.at(phi)];
  return Array.from({ length: turret.rollers }, (_, roller) => {
    const angle = parallelAngle(station, turret, roller, s);
    return {
      x: station.cam.centreDistance - turret.pitchRadius * Math.cos(angle),
      y: turret.pitchRadius * Math.sin(angle),
    };
  });
}

/** Both plates, with the flanks that bear and the places that have problems. */
function Plates({ cam, phi, problems }: Moment & { problems: readonly Problem[] }) {
  const turn = turnOf({ cam, phi });
  const curve = useTracer(turn);
  const each = (pieces: readonly WallPiece[]) => (path: CanvasPath) => {
    for (const piece of pieces) tracePoints(path, curve([piece]));
  };
  const parts = useMemo(() => cam.plates.map(partOf), [cam]);
  const metal = (plate: IndexPlate) => (path: CanvasPath) => {
    tracePoints(path, curve(plate.walls[0].pieces), true);
    if (parts[0].bore) tracePoints(path, boreLoop(parts[0].bore), true);
    for (const { centre, diameter } of parts[0].holes) traceCircle(path, centre, diameter / 2);
  };
  const troubled = (severity: Problem['severity']) =>
    problems
      .filter((problem) => problem.severity === severity && isPlaced(problem))
      .flatMap(({ from, to, part }) =>
        (part ? [cam.walls[part - 1]] : cam.walls).flatMap(({ pieces }) =>
          piecesIn(pieces as WallPiece[], radians(from), radians(from === to ? to + 1 : to)),
        ),
      );
  const mark = parts[0].timingMark;
  return (
    <Group rotation={degrees(turn)}>
      {[1, 0].map((index) => (
        <OnLayer key={index} name={`plate${index}`}>
          <Drawing colour={null} fill="metal" opacity={index ? 0.45 : 0.8} trace={metal(cam.plates[index])} />
          <Drawing colour={PLATE_COLOURS[index]} width={1.5} trace={metal(cam.plates[index])} />
          <OnLayer name="pitch">
            {runsOf(cam.plates[index]).map((run, at) => (
              <Path
                key={at}
                points={curve(run.map(flankPiece), cam.turret.rollerRadius)}
                colour={index ? 'teal' : 'muted'}
                width={0.75}
                dash="centre"
              />
            ))}
          </OnLayer>
          <OnLayer name="flanks">
            {WAYS.map(({ way, colour }) => (
              <Drawing
                key={way}
                colour={colour}
                width={3}
                trace={each(
                  cam.holding[way].filter(
                    ({ flank }) => flank && !flank.stretch.dwell && flank.path.roller % 2 === index,
                  ),
                )}
              />
            ))}
          </OnLayer>
        </OnLayer>
      ))}
      {mark && <Circle centre={mark.centre} radius={mark.diameter / 2} fill="ink" />}
      <Drawing colour="warning" width={6} opacity={0.6} trace={each(troubled('warning'))} />
      <Drawing colour="error" width={6} opacity={0.6} trace={each(troubled('error'))} />
    </Group>
  );
}

/** The rollers, and the push on the one that holds best each way. */
function Turret({ cam, phi }: Moment) {
  const [{ turret, holding }, hub, turn] = [cam, turretCentre(cam), turnOf({ cam, phi })];
  const centres = rollerCentres({ cam, phi });
  const spokes = (path: CanvasPath) => {
    for (const centre of centres) tracePoints(path, [hub, centre]);
  };
  return (
    <>
      <Circle centre={hub} radius={turret.pitchRadius} colour="muted" width={1} dash="dashed" />
      <Drawing colour="muted" width={1} trace={spokes} />
      <Dot at={hub} />
      <Dot at={ORIGIN} />
      {centres.map((centre, roller) => (
        <OnLayer key={roller} name={`plate${roller % 2}`}>
          <Circle centre={centre} radius={turret.rollerRadius} colour={PLATE_COLOURS[roller % 2]} fill="paper" />
          <Label centred at={centre} text={`${roller}`} colour={PLATE_COLOURS[roller % 2]} />
        </OnLayer>
      ))}
      <OnLayer name="normal">
        {WAYS.map(({ way, colour }) => {
          const hold = sampleAt(holding[way], phi);
          const [touch, normal] = [rotated(hold, turn), rotated({ x: hold.nx, y: hold.ny }, turn)];
          return (
            hold.flank && (
              <Group key={way}>
                <Path points={[moved(touch, normal, -1.5 * turret.rollerRadius), touch]} colour={colour} width={2} />
                <Dot at={touch} colour={colour} radius={4} />
              </Group>
            )
          );
        })}
      </OnLayer>
    </>
  );
}

function Holders({ cam, phi }: Moment) {
  const lines = WAYS.map(({ way, name }) => {
    const hold = sampleAt(cam.holding[way], phi);
    const values = { way: t(name), roller: hold.flank?.path.roller ?? 0, angle: angleText(pressureOf(hold)) };
    return hold.flank ? t('{way}: roller {roller}, at {angle}', values) : t('{way}: no roller', values);
  });
  return <p className="contact-point">{lines.join('\n')}</p>;
}

type ViewProps = AssessedCam<ParallelCam, ParallelReport> & { dimmed: boolean };

function FlatView({ cam, verdict, report, dimmed }: ViewProps) {
  const phi = wrap(radians(usePhi()));
  const { turret, station } = cam;
  const [hub, radius] = [turretCentre(cam), toMm(report().maxRadius, station.displayUnits)];
  const outside = turret.pitchRadius + turret.rollerRadius;
  const bounds = useMemo(() => {
    const half = Math.max(radius, outside);
    return boundsOf([
      { x: -radius, y: -half },
      { x: hub.x + outside, y: half },
    ]);
  }, [radius, outside, hub.x]);
  const handle = dimensionHandles(station.displayUnits);
  const handles = [
    handle(t('Centre distance'), 'cam.centreDistance', hub.x, hub, ({ x }) => x),
    handle(
      t('Pitch radius'),
      'follower.pitchRadius',
      turret.pitchRadius,
      { x: hub.x + turret.pitchRadius, y: 0 },
      (to) => distance(to, hub),
    ),
  ];
  const layers = [
    ...PLATES.names.map((name, index) => ({ name: `plate${index}`, label: t(name) })),
    { name: 'flanks', label: t('Working flanks') },
    { name: 'pitch', label: t('Pitch curve') },
    { name: 'normal', label: t('Contact normal') },
  ];
  return (
    <CadCanvas
      label={t('The two plates and their turret')}
      {...{ bounds, layers, dimmed, handles }}
      overlay={<Holders {...{ cam, phi }} />}
    >
      <Plates {...{ cam, phi }} problems={verdict.problems} />
      <Turret {...{ cam, phi }} />
      <Drawing colour="muted" trace={(path) => traceRotation(path, 1.08 * radius, cam.plates[0].walls[0].sense, 135)} />
    </CadCanvas>
  );
}

export function ParallelView(props: ViewProps) {
  const { shown } = useShown();
  return (
    <>
      <Toolbar>
        <Segmented
          bare
          label={t('View')}
          value={shown}
          options={[
            { value: 'flat', label: t('Drawing') },
            { value: '3d', label: t('3D') },
          ]}
          onChange={(value) => useShown.setState({ shown: value })}
        />
      </Toolbar>
      <Suspense fallback={<div className="cad" />}>
        {shown === '3d' ? <Plates3d cam={props.cam} dimmed={props.dimmed} /> : <FlatView {...props} />}
      </Suspense>
    </>
  );
}
