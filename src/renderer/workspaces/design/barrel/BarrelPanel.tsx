import { memo } from 'react';
import { limitsOf } from '../../../../core/barrel/check';
import { withBarrelFollower, withBestPivot, withCentredSwing } from '../../../../core/barrel/edits';
import { sizeBarrel } from '../../../../core/barrel/size';
import type { Design } from '../../../../core/design/schema';
import { MM_PER, roundedUp } from '../../../../core/units';
import { t } from '../../../i18n';
import { Button } from '../../../parts/buttons';
import { Segmented, Select } from '../../../parts/choices';
import { Row, Section } from '../../../parts/layout';
import { numberText } from '../../../parts/quantity';
import { Readout } from '../../../parts/readouts';
import { toast, toastError } from '../../../parts/toasts';
import { assess } from '../../../state/assess';
import { currentDesign, setField, useDesignState, useGoodDesign } from '../../../state/design';
import { rework } from '../../../state/rework';
import { DesignNumber } from '../DesignField';
import { LimitFields, lengthFormat, limitNames, RotationField, TightestRadii, toneOf } from '../panel';
import { PartSection } from '../plate/PartSection';

const barrelOf = ({ design: { cam } }: { design: Design }) => (cam.kind === 'barrel' ? cam : undefined);

/** A click handler that says why it could not do its work. */
const trying = (work: (design: Design) => unknown) => () => {
  try {
    work(currentDesign());
  } catch (error) {
    toastError(error);
  }
};

function CamSection() {
  const contour = useDesignState((state) => barrelOf(state)?.contour ?? 'groove');
  return (
    <Section title={t('Cam')}>
      <Select
        label={t('Shape')}
        value={contour}
        options={[
          { value: 'groove', label: t('Groove') },
          { value: 'end-low', label: t('Face to +X') },
          { value: 'end-high', label: t('Face to −X') },
        ]}
        onChange={(value) => setField('cam.contour', value)}
      />
      <DesignNumber path="cam.radius" label={t('Cam radius')} />
      <DesignNumber path="cam.length" label={t('Cam length')} />
      <DesignNumber path="cam.grooveDepth" label={t('Groove depth')} hint={t("From the surface to the roller's end")} />
      {contour === 'groove' && (
        <DesignNumber
          path="cam.clearance"
          label={t('Running clearance')}
          hint={t("Added to the groove's width")}
          step={0.01}
          optional
          placeholder="0"
        />
      )}
      <RotationField hint={t('Seen from +X')} />
    </Section>
  );
}

function FollowerSection() {
  const kind = useDesignState(({ design }) => design.follower.kind);
  return (
    <Section title={t('Follower')}>
      <Segmented
        bare
        label={t('Follower')}
        value={kind}
        options={[
          { value: 'translating', label: t('Slide') },
          { value: 'oscillating', label: t('Oscillating arm') },
        ]}
        onChange={(chosen) => trying(() => rework((design) => withBarrelFollower(design, chosen)))()}
      />
      <DesignNumber path="follower.rollerRadius" label={t('Roller radius')} />
      <DesignNumber
        path="follower.position"
        label={t('Position')}
        hint={kind === 'oscillating' ? t('X of the pivot') : t('X of the roller at φ = 0')}
      />
      {kind === 'oscillating' && (
        <>
          <DesignNumber path="follower.armLength" label={t('Arm length')} />
          <DesignNumber path="follower.pivotDistance" label={t('Pivot distance')} />
          <DesignNumber path="follower.startAngle" label={t('Start angle')} unit="°" optional placeholder="0" />
          <Row>
            <Button
              title={t("Keep the roller as nearly over the cam's axis as it can be")}
              onClick={trying(() => rework(withBestPivot))}
            >
              {t('Best pivot')}
            </Button>
            <Button title={t('Swing the arm equally either way')} onClick={trying(() => rework(withCentredSwing))}>
              {t('Centre the swing')}
            </Button>
          </Row>
        </>
      )}
    </Section>
  );
}

function resize(design: Design): void {
  const { units } = design;
  const size = sizeBarrel(design, limitsOf(design));
  const radius = roundedUp(size.radius / MM_PER[units], units === 'mm' ? 2 : 3);
  setField('cam.radius', radius);
  toast(
    t('The smallest radius is {radius} {units}, set by {limit}.', {
      radius,
      units,
      limit: limitNames()[size.limitedBy],
    }),
  );
}

function LimitsSection() {
  const roller = useDesignState(({ design }) => design.follower.rollerRadius ?? 0);
  return (
    <Section title={t('Limits')}>
      <LimitFields />
      <DesignNumber path="limits.minWall" label={t('Least wall')} optional placeholder={numberText(roller / 2, 4)} />
      <Row>
        <Button title={t('Find the smallest radius within the limits')} onClick={trying(resize)}>
          {t('Size')}
        </Button>
      </Row>
    </Section>
  );
}

function Measures() {
  const design = useGoodDesign();
  const { barrel, problems } = assess(design);
  if (!barrel) return null;
  const { report } = barrel;
  return (
    <div title={t('The worst over the whole depth')}>
      <Readout
        label={t('Largest pressure angle')}
        value={report.maxPressureAngle}
        unit="°"
        decimals={1}
        tone={toneOf(problems, 'pressure-angle')}
      />
      <TightestRadii report={report} problems={problems} units={design.units} />
      <Readout
        label={t('Thinnest end wall')}
        value={report.minWall}
        tone={toneOf(problems, 'runs-off', 'thin-wall')}
        {...lengthFormat(design.units)}
      />
    </div>
  );
}

export const BarrelPanel = memo(() => (
  <>
    <CamSection />
    <FollowerSection />
    <LimitsSection />
    <Section title={t('As designed')}>
      <Measures />
    </Section>
    <PartSection />
  </>
));
