// The diagrams of the motion and the cam against cam angle.

import { ChartSpline, Layers2, X } from 'lucide-react';
import { type ComponentProps, lazy, memo, Suspense, useMemo, useState } from 'react';
import { create } from 'zustand';
import { kindOf } from '../../../../core/cams';
import { liftScale, liftUnit, toolSwings } from '../../../../core/design/motion';
import type { Design } from '../../../../core/design/schema';
import { unsolvedIn } from '../../../../core/design/solutions';
import type { Motion } from '../../../../core/motion/motion';
import { Unsolved } from '../../../../core/motion/optimal';
import { degrees } from '../../../../core/units';
import { viewsOf } from '../../../cams';
import { t } from '../../../i18n';
import { IconButton } from '../../../parts/buttons';
import { Chart } from '../../../parts/chart/Chart';
import { type Backdrop, extremesOf, type Range } from '../../../parts/chart/plot';
import { Segmented, Toggle } from '../../../parts/choices';
import { DesignField } from '../../../parts/DesignField';
import { Spacer, Toolbar } from '../../../parts/layout';
import { Paced } from '../../../parts/Paced';
import { Popup } from '../../../parts/Popup';
import { isPlaced } from '../../../parts/ProblemBar';
import { figureText } from '../../../parts/scale';
import { useLasting } from '../../../parts/steady';
import { assess, assessCam } from '../../../state/assess';
import { useLiveState } from '../../../state/design';
import { type Overlay, useOverlay, useOverlayChoice } from '../../../state/overlay';
import { type Per, type PerName, usePer, useRates } from '../../../state/rates';
import { linkageDiagrams } from '../linkage/diagrams';
import { liftIfAny } from '../motion/SegmentRow';
import { backdropsOf, type OtherMotion } from './behind';
import { atFollower, motionCurves, type Sample, samplesOf, shownRadii } from './curves';
import { joinHandles, obstaclesOf } from './handles';
import { useOtherAxes } from './other-axes';
import { realMotions } from './real-motion';

const OverlayDialog = lazy(() => import('./OverlayDialog'));

interface Diagram
  extends Pick<ComponentProps<typeof Chart>, 'title' | 'unit' | 'series' | 'behind' | 'limits' | 'aside'> {
  name: string;
  /** The problems that are marked on it. */
  kinds?: RegExp;
}

/** Kept while another workspace is in view. */
const useChoices = create<{ hidden: string[]; zoom?: Range }>(() => ({ hidden: [] }));

const setZoom = (zoom?: Range) => useChoices.setState({ zoom });

/** A drag of the cam's own sizes leaves the diagrams of the motion as they are. */
const LastingChart = memo(Chart);

function Extremes({ values }: { values: number[] }) {
  const [least, most] = extremesOf([{ values }]).map(figureText);
  return <span className="extremes">{least && (least === `-${most}` ? `±${most}` : `${least} … ${most}`)}</span>;
}

/** The overlaid cam's own curves, by the name of their diagram. */
function overlaidContact({ label, design, station, cam }: Overlay, units: Design['units']): Record<string, Backdrop> {
  const kind = kindOf(design);
  const samples = samplesOf(station.toolMotion, 1);
  const contact =
    kind && cam && viewsOf(design.cam.kind)?.contactCurves(assessCam(kind.checks, cam), atFollower(station, samples));
  if (!contact) return {};
  const curves = { pressure: contact.pressure.map(degrees), radius: shownRadii(contact, units)[0], ...contact.loads };
  const x = samples.map(({ phi }) => degrees(phi));
  return Object.fromEntries(Object.entries(curves).map(([name, values]) => [name, { label, x, values }]));
}

const one = (name: string, title: string, unit: string, values: number[], colour?: 'teal' | 'violet'): Diagram => ({
  name,
  title,
  unit,
  aside: <Extremes values={values} />,
  series: [{ label: title, values, colour }],
});

function motionDiagrams(motion: Motion | undefined, lift: string, others: OtherMotion[], per: Per, stepDeg: number) {
  if (!motion) return { samples: [], x: [], diagrams: [] };
  const samples = samplesOf(motion, stepDeg);
  const { s, v, a, j } = motionCurves(motion, samples, per.radians);
  const backdrops: Record<string, Backdrop>[] = others.map((other) => backdropsOf(other, per.radians, stepDeg));
  const diagrams: Diagram[] = [
    { ...one('s', t('Lift'), lift, s), kinds: /overtravel/ },
    { ...one('v', t('Velocity'), `${lift}/${per.name}`, v), kinds: /velocity/ },
    { ...one('a', t('Acceleration'), `${lift}/${per.name}²`, a), kinds: /acceleration/ },
    one('j', t('Jerk'), `${lift}/${per.name}³`, j),
  ];
  for (const diagram of diagrams) diagram.behind = backdrops.map((curves) => curves[diagram.name]);
  // `rounded` goes through text, which takes ten times as long, in every frame of a drag.
  return { samples, x: samples.map(({ phi }) => Math.round(degrees(phi) * 1e9) / 1e9), diagrams };
}

function camDiagrams(design: Design, samples: Sample[]): Diagram[] {
  const { assessed } = assess(design);
  if (!assessed) return [];
  const diagrams: Diagram[] = linkageDiagrams(assessed.cam.station, samples);
  const contact = viewsOf(design.cam.kind)?.contactCurves(assessed, atFollower(assessed.cam.station, samples));
  if (contact) {
    const { pressureRise, pressureReturn = pressureRise, minConvexRadius, minConcaveRadius } = design.limits;
    const walls = contact.second?.names.map((name) => t(name)) ?? [t('Inner wall'), t('Outer wall')];
    const pressures = [contact.pressure, ...(contact.second ? [contact.second.pressure] : [])].map((angles) =>
      angles.map(degrees),
    );
    diagrams.push(
      {
        ...one('pressure', t('Pressure angle'), '°', pressures.flat(), 'teal'),
        series: pressures.map((values, wall) => ({
          label: contact.second ? walls[wall] : t('Pressure angle'),
          values,
          colour: 'teal',
          dashed: wall > 0,
        })),
        limits: [pressureRise, contact.pressureIsSigned ? -pressureReturn : pressureReturn],
        kinds: /pressure/,
      },
      {
        name: 'radius',
        title: t('Radius of curvature'),
        unit: design.units,
        series: shownRadii(contact, design.units).map((values, wall) => ({
          label: walls[wall],
          values,
          colour: 'teal',
          dashed: wall > 0,
        })),
        limits: [minConvexRadius ?? 0, ...(minConcaveRadius ? [-minConcaveRadius] : [])],
        kinds: /undercut|curvature|radius/,
      },
    );
  }
  if (contact?.loads) {
    const { force, torque, stress } = contact.loads;
    const allowed = design.loads?.allowableStress;
    diagrams.push(
      {
        ...one('force', t('Contact force'), 'N', force, 'violet'),
        limits: contact.radii.length > 1 || design.follower.kind === 'turret' ? undefined : [0],
        kinds: /follower-jump/,
      },
      one('torque', t('Camshaft torque'), 'N·m', torque, 'violet'),
      {
        ...one('stress', t('Hertz stress'), 'MPa', stress, 'violet'),
        limits: allowed ? [allowed] : undefined,
        kinds: /stress/,
      },
    );
  }
  return diagrams;
}

/** In the open design's unit. A swing cannot be drawn over a length. */
function overlaidMotion(design: Design, overlay?: Overlay): OtherMotion[] {
  if (!overlay || toolSwings(overlay.design) !== toolSwings(design)) return [];
  return [{ label: overlay.label, motion: overlay.station.toolMotion, scale: liftScale(design) }];
}

/** The follower's motion, where it is not the tool's. */
function useOtherMotions(design: Design): OtherMotion[] {
  return useMemo(() => {
    const cam = assess(design).assessed?.cam;
    if (!cam) return [];
    const { motion, toolMotion, stages } = cam.station;
    return [...(motion === toolMotion || stages ? [] : [{ label: t('Follower'), motion }]), ...realMotions(cam)];
  }, [design]);
}

export function Diagrams() {
  const { design: typed, good: design, fault } = useLiveState((state) => state);
  const [per, overlay] = [usePer(), useOverlay()];
  const { hidden, zoom } = useChoices();
  const [choosing, setChoosing] = useState(false);
  // While an optimal law is being solved, or cannot be, its joins and obstacles can still be dragged.
  const draggable =
    !fault || (unsolvedIn(typed).length > 0 && typed.motion.every((one) => liftIfAny(one) !== undefined));
  const obstacles = draggable ? obstaclesOf(typed) : [];
  const stepDeg = zoom ? Math.max(0.02, (zoom[1] - zoom[0]) / 360) : 1;
  const [{ motion, problems }, lift] = [assess(design), liftUnit(design)];
  const [own, axes] = [useOtherMotions(design), useOtherAxes(motion)];
  const others = useLasting([...useMemo(() => overlaidMotion(design, overlay), [design, overlay]), ...own, ...axes]);
  const ofMotion = useMemo(
    () => motionDiagrams(motion, lift, others, per, stepDeg),
    [motion, lift, others, per, stepDeg],
  );
  const diagrams = useMemo(() => [...ofMotion.diagrams, ...camDiagrams(design, ofMotion.samples)], [design, ofMotion]);
  const contactBehind = useMemo(() => overlay && overlaidContact(overlay, design.units), [overlay, design.units]);
  const marked = (kinds?: RegExp) => {
    const found = problems.filter((problem) => kinds?.test(problem.kind) && isPlaced(problem));
    return found.length > 0 ? found : undefined;
  };
  const shown = diagrams.filter(({ name }) => !hidden.includes(name));
  const show = (name: string, on: boolean) =>
    useChoices.setState({ hidden: on ? hidden.filter((other) => other !== name) : [...hidden, name] });
  return (
    <>
      <Paced>
        <Toolbar>
          <Segmented<PerName>
            bare
            label={t('Derivatives')}
            value={per.name}
            options={[
              { value: 'deg', label: t('per degree') },
              { value: 'rad', label: t('per radian') },
              { value: 's', label: t('per second') },
            ]}
            onChange={(per) => useRates.setState({ per })}
          />
          <Spacer />
          <DesignField path="rpm" />
          <IconButton
            label={t('Lay another design over this one')}
            icon={<Layers2 />}
            onClick={() => setChoosing(true)}
          />
          <Popup label={t('Choose diagrams')} icon={<ChartSpline />}>
            {diagrams.map(({ name, title }) => (
              <Toggle key={name} label={title} value={!hidden.includes(name)} onChange={(on) => show(name, on)} />
            ))}
          </Popup>
        </Toolbar>
      </Paced>
      <Suspense>{choosing && <OverlayDialog onClose={() => setChoosing(false)} />}</Suspense>
      {overlay && (
        <div className="overlaid">
          <i />
          <span>{overlay.label}</span>
          {overlaidMotion(design, overlay).length === 0 &&
            t('Its lift is of another kind, so only its outline is drawn.')}
          <IconButton
            label={t('Remove the overlay')}
            icon={<X />}
            onClick={() => useOverlayChoice.setState({ chosen: undefined })}
          />
        </div>
      )}
      <div className="diagrams">
        {shown.map(({ name, kinds, ...diagram }, index) => (
          <LastingChart
            key={name}
            {...diagram}
            x={ofMotion.x}
            dimmed={fault && !(fault instanceof Unsolved)}
            behind={contactBehind?.[name] ? [contactBehind[name]] : diagram.behind}
            xAxis={index === shown.length - 1}
            zoom={zoom}
            onZoom={setZoom}
            ranges={marked(kinds)}
            boxes={name === 's' ? obstacles.map(({ box }) => box) : undefined}
            handles={
              name === 's' && draggable ? [...joinHandles(typed), ...obstacles.map(({ handle }) => handle)] : undefined
            }
          />
        ))}
      </div>
    </>
  );
}
