import type { Problem } from '../../../core/design/problem';
import { t } from '../../i18n';
import { Section, Workspace } from '../../parts/layout';
import { ProblemBar } from '../../parts/ProblemBar';
import { assess } from '../../state/assess';
import { useDesign, useDesignState, useFault, useGoodDesign } from '../../state/design';
import './design.css';
import { DesignText } from './DesignField';
import { Diagrams } from './diagrams/Diagrams';
import { PlatePanel } from './plate/PlatePanel';
import { PlateView } from './plate/PlateView';
import { Transport } from './Transport';

function AboutSection() {
  return (
    <Section title={t('Notes and title block')} folded>
      <DesignText path="notes" label={t('Notes')} rows={4} />
      <DesignText path="part.material" label={t('Material')} />
      <DesignText path="part.number" label={t('Drawing number')} />
      <DesignText path="part.drawnBy" label={t('Drawn by')} />
    </Section>
  );
}

function Settings() {
  const kind = useDesignState(({ design }) => design.cam.kind);
  return (
    <>
      {kind === 'plate' && <PlatePanel />}
      <AboutSection />
    </>
  );
}

function Mechanism() {
  const { plate } = assess(useGoodDesign());
  const fault = useFault();
  return plate && <PlateView plate={plate} dimmed={fault !== undefined} />;
}

function Problems() {
  const { fault, problems } = assess(useDesign());
  const faults: Problem[] = fault ? [{ kind: 'input', severity: 'error', from: 0, to: 0, message: fault.message }] : [];
  return <ProblemBar problems={[...faults, ...problems]} allClear={t('No problems: the cam keeps all its limits.')} />;
}

export default function DesignWorkspace() {
  return (
    <Workspace left={<Settings />} right={<Diagrams />} rightWidth="clamp(35rem, 34vw, 64rem)" bottom={<Problems />}>
      <Mechanism />
      <Transport />
    </Workspace>
  );
}
