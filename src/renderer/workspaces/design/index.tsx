// The Design workspace, where a cam is drafted and checked.
import { Suspense, useMemo } from 'react';
import { CAM_KINDS, kindOf } from '../../../core/cams';
import { coverageOf } from '../../../core/cams/checks';
import { FOLLOWER_NAMES, liftIsAngle } from '../../../core/follower';
import { Unsolved } from '../../../core/motion/optimal';
import { brokenRules } from '../../../core/servo/broken-rules';
import { coveringRules, hasRules } from '../../../core/shaft/check-rules';
import { KINDS, kindName, viewsOf } from '../../cams';
import { t } from '../../i18n';
import { Button } from '../../parts/buttons';
import { Segmented, Select } from '../../parts/choices';
import { DesignField } from '../../parts/DesignField';
import { ErrorBoundary } from '../../parts/ErrorBoundary';
import { Empty, Hint, Section, Workspace } from '../../parts/layout';
import { ProblemBar } from '../../parts/ProblemBar';
import { assess, problemsOf } from '../../state/assess';
import { useDesign, useDesignState, useLiveState } from '../../state/design';
import { useProblemsWithFixes } from '../../state/fixes';
import { goTo } from '../../state/navigation';
import { switchTo } from '../../state/switches';
import { AfterTheCam } from './AfterTheCam';
import { Diagrams } from './diagrams/Diagrams';
import { SizeOutcome } from './LimitsSection';
import { DesignMotion } from './motion/DesignMotion';
import { useRoom } from './motion/room';
import { Transport } from './Transport';
import './design.css';

const useCamKind = () => useDesignState(({ design }) => design.cam.kind);

function MotionOnlyPanel() {
  const { follower, linkage, units } = useDesign();
  return (
    <Section title={t('Motion only')}>
      <Hint>{t('A motion with no mechanical cam, for a servo or a stepper. It need not come back to its start.')}</Hint>
      <Segmented
        label={t('Lift is in')}
        disabled={!!linkage?.length}
        value={follower.kind}
        options={[false, true].map((isAngle) => ({
          value: [follower.kind, ...FOLLOWER_NAMES].find((kind) => liftIsAngle({ kind }) === isAngle) ?? follower.kind,
          label: isAngle ? '°' : units,
        }))}
        onChange={(kind) => switchTo({ follower: { kind, tip: follower.tip } })}
      />
      <Button onClick={() => goTo('servo')}>{t('Go to Servo')}</Button>
    </Section>
  );
}

const INDEXERS = KINDS.filter((kind) => kind !== 'none' && CAM_KINDS[kind].indexing);

/** The indexers share one button, and then have a list of their own. */
function KindPicker() {
  const kind = useCamKind();
  const isIndexer = INDEXERS.includes(kind);
  const indexer = isIndexer ? kind : INDEXERS[0];
  const kinds = KINDS.filter((value) => value === indexer || !INDEXERS.includes(value)).map((value) => ({
    value,
    label: value === indexer ? t('Indexer') : kindName(value),
  }));
  const indexers = INDEXERS.map((value) => ({ value, label: kindName(value) }));
  const picker = { bare: true, value: kind, onChange: (cam: typeof kind) => switchTo({ cam }) };
  return (
    <div className="cam-kind">
      <Segmented {...picker} label={t('Kind of cam')} options={kinds} />
      {isIndexer && <Select {...picker} label={t('Kind of indexer')} options={indexers} />}
    </div>
  );
}

function Settings() {
  const kind = useCamKind();
  const Panel = viewsOf(kind)?.Panel ?? MotionOnlyPanel;
  return (
    <>
      <KindPicker />
      <Suspense fallback={<div data-loading />}>
        <Panel />
      </Suspense>
      <Section title={t('Notes')} folded>
        <DesignField bare path="notes" rows={4} />
        <DesignField path="part.material" />
        <DesignField path="part.number" />
        <DesignField path="part.revision" />
        <DesignField path="part.drawnBy" />
      </Section>
    </>
  );
}

function Mechanism() {
  const { good: design, fault } = useLiveState((state) => state);
  const dimmed = fault !== undefined && !(fault instanceof Unsolved);
  const [{ assessed }, View] = [assess(design), viewsOf(design.cam.kind)?.View];
  if (assessed && View) return <View {...assessed} dimmed={dimmed} />;
  return <Empty title={t('Nothing to draw yet')}>{t('Mend the problem below, and the cam will appear.')}</Empty>;
}

function Problems() {
  // All of it, since the solver's refusal comes later than the design that it is for.
  const { design, file, axis } = useLiveState((state) => state);
  const problems = useProblemsWithFixes(design);
  const ruled = hasRules(file, axis) && !assess(design).fault;
  const broken = useMemo(() => (ruled ? problemsOf(() => brokenRules(file, axis)) : []), [ruled, file, axis]);
  const coverage = assess(design).assessed?.verdict ?? coverageOf(design, kindOf(design)?.checks);
  return (
    <>
      <SizeOutcome />
      <ProblemBar problems={[...problems, ...broken]} coverage={ruled ? coveringRules(coverage) : coverage} />
    </>
  );
}

export default function DesignWorkspace() {
  const mechanical = viewsOf(useCamKind()) !== undefined;
  const isRoomy = useRoom(({ roomy }) => roomy) && mechanical;
  const right = (
    <AfterTheCam>
      {!isRoomy && <DesignMotion hasRoomSwitch={mechanical} />}
      {mechanical && <Diagrams />}
    </AfterTheCam>
  );
  return (
    <Workspace
      left={
        !isRoomy && (
          <AfterTheCam>
            <Settings />
          </AfterTheCam>
        )
      }
      right={right}
      rightWidth={isRoomy ? 'max(30rem, 45vw)' : 'clamp(clamp(38.2rem, 100vw - 46rem, 41.5rem), 36vw, 64rem)'}
      bottom={<Problems />}
    >
      {isRoomy && <DesignMotion hasRoomSwitch />}
      <ErrorBoundary>
        <Suspense fallback={<div className="spacer" />}>{mechanical ? <Mechanism /> : <Diagrams />}</Suspense>
      </ErrorBoundary>
      <Transport />
    </Workspace>
  );
}
