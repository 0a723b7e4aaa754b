// The Loads section of the Design workspace, for every kind of cam.
import { Trash2 } from 'lucide-react';
import { useRef } from 'react';
import { type Design, designSchema } from '../../../core/design/schema';
import { SPRING_RESERVE } from '../../../core/dynamics/spring';
import { fieldAt } from '../../../core/fields/field';
import { liftIsAngle } from '../../../core/follower';
import { roundedUp } from '../../../core/units';
import { t } from '../../i18n';
import { Button, IconButton } from '../../parts/buttons';
import { Select } from '../../parts/choices';
import { DesignField } from '../../parts/DesignField';
import { Hint, Section } from '../../parts/layout';
import { Readout } from '../../parts/readouts';
import { assess } from '../../state/assess';
import { setField, useDesignState, useGoodDesign } from '../../state/design';
import { goTo } from '../../state/navigation';
import { switchTo } from '../../state/switches';
import { OtherForces } from './OtherForces';

type Loads = NonNullable<Design['loads']>;

/** Handbook values of Young's modulus, in GPa, and Poisson's ratio. */
const materials = () => [
  { label: t('Steel'), modulus: 206, poisson: 0.3 },
  { label: t('Ductile iron'), modulus: 170, poisson: 0.28 },
  { label: t('Grey iron'), modulus: 110, poisson: 0.26 },
  { label: t('Bronze'), modulus: 105, poisson: 0.34 },
  { label: t('Aluminium'), modulus: 70, poisson: 0.33 },
  { label: t('Acetal'), modulus: 3, poisson: 0.35 },
];

function Material({ field, loads }: { field: 'camMaterial' | 'followerMaterial'; loads: Loads }) {
  const label = t(fieldAt(designSchema, `loads.${field}`).label);
  const known = materials();
  const index = known.findIndex(
    ({ modulus, poisson }) => modulus === loads[field].modulus && poisson === loads[field].poisson,
  );
  const own = useRef({ modulus: 200, poisson: 0.3 });
  const choose = (choice: number) => {
    if (index < 0) own.current = loads[field];
    const { modulus, poisson } = known[choice] ?? own.current;
    return setField(`loads.${field}`, { modulus, poisson });
  };
  const options = [...known.map(({ label }, value) => ({ value, label })), { value: -1, label: t('Other material') }];
  return (
    <>
      <Select label={label} value={index} options={options} onChange={choose} />
      {index < 0 && (
        <div className="pair">
          <DesignField
            bare
            path={`loads.${field}.modulus`}
            label={t("{part}: Young's modulus", { part: label })}
            hint={t("Young's modulus")}
          />
          <DesignField
            bare
            path={`loads.${field}.poisson`}
            label={t("{part}: Poisson's ratio", { part: label })}
            hint={t("Poisson's ratio")}
          />
        </div>
      )}
    </>
  );
}

const unitsOf = (swings: boolean) =>
  swings ? { inertia: 'kg·m²', rate: 'N·m/°', force: 'N·m' } : { inertia: 'kg', rate: 'N/mm', force: 'N' };

function LoadResults({ swings, isTurret }: { swings: boolean; isTurret: boolean }) {
  const design = useGoodDesign();
  const { assessed } = assess(design);
  const report = assessed?.cam.loads?.report();
  // A cam that slides has a thrust instead, among its own measures.
  const turns = !(assessed && 'maxThrust' in assessed.report());
  if (!report) return null;
  const { jumpRpm, neededPreload, neededRate } = report;
  const units = unitsOf(swings);
  const hint = t('Holds the follower on with a reserve of {percent}%', {
    percent: Math.round(100 * (SPRING_RESERVE - 1)),
  });
  const offer = (field: string, needed: number | null, decimals: number) =>
    needed === null ? undefined : (
      <button
        type="button"
        className="link"
        title={t('Use this value')}
        onClick={() => setField(field, roundedUp(needed, decimals))}
      >
        {roundedUp(needed, decimals)}
      </button>
    );
  return (
    <div>
      <Readout label={t('Largest force')} value={report.maxForce} unit="N" decimals={1} />
      <Readout label={t('Least force')} value={report.minForce} unit="N" decimals={1} />
      {turns && <Readout label={t('Largest torque')} value={report.maxTorque} unit="N·m" />}
      <Readout label={t('Largest Hertz stress')} value={report.maxStress} unit="MPa" decimals={0} />
      {!isTurret && (
        <>
          <Readout
            label={t('Follower jumps at')}
            value={jumpRpm}
            unit="rpm"
            decimals={0}
            tone={jumpRpm === null ? undefined : jumpRpm < design.rpm ? 'warning' : 'ok'}
          />
          <Readout label={t('Follower taken as')} value={report.model === 'rigid' ? t('rigid') : t('elastic')} />
          <Readout
            label={t('Preload needed')}
            hint={hint}
            value={offer('loads.preload', neededPreload, swings ? 2 : 0)}
            unit={units.force}
          />
          <Readout
            label={t('Or spring rate needed')}
            hint={hint}
            value={offer('loads.springRate', neededRate, swings ? 3 : 2)}
            unit={units.rate}
          />
        </>
      )}
    </div>
  );
}

export function SpringFields() {
  const swings = useDesignState(({ design }) => liftIsAngle(design.follower));
  const { rate, force } = unitsOf(swings);
  return (
    <>
      <DesignField path="loads.springRate" unit={rate} step={swings ? 0.01 : 1} />
      <DesignField path="loads.preload" unit={force} />
    </>
  );
}

export function LoadsSection() {
  const loads = useDesignState(({ design }) => design.loads);
  const swings = useDesignState(({ design }) => liftIsAngle(design.follower));
  const conjugate = useDesignState(({ design }) => design.conjugate);
  const groove = useDesignState(({ design: { cam } }) => 'contour' in cam && cam.contour === 'groove');
  const isTurret = useDesignState(({ design }) => design.follower.kind === 'turret');
  const isPreloaded = useDesignState(({ design: { cam } }) => 'preload' in cam && !!cam.preload);
  const units = unitsOf(swings);
  if (!loads) {
    return (
      <Section title={t('Loads')} folded>
        <Hint>
          {isTurret
            ? t("Give the table's inertia to see force, torque and stress.")
            : t(
                'Give the moving mass and the spring to see force, torque, stress and the speed at which the follower jumps.',
              )}
        </Hint>
        <Button onClick={() => switchTo({ section: 'loads', on: true })}>{t('Add loads')}</Button>
      </Section>
    );
  }
  return (
    <Section
      title={t('Loads')}
      grownBy="loads"
      aside={
        <IconButton
          label={t('Remove the loads')}
          icon={<Trash2 />}
          onClick={() => switchTo({ section: 'loads', on: false })}
        />
      }
    >
      <DesignField path="rpm" label={t('Cam speed')} />
      {!isTurret && (
        <>
          <DesignField
            path="loads.inertia"
            label={swings ? t('Inertia about pivot') : t('Moving mass')}
            unit={units.inertia}
            step={swings ? 0.001 : 0.1}
          />
          <SpringFields />
        </>
      )}
      <DesignField path="loads.outside" unit={units.force} />
      {isPreloaded && <DesignField path="loads.rollerStiffness" />}
      <LoadResults {...{ swings, isTurret }} />
      <Hint>
        {isTurret
          ? isPreloaded && loads.rollerStiffness
            ? t(
                'Two rollers are taken to pinch the cam as equal springs. The torque loads one and relieves the other. A negative force brakes a rising lift.',
              )
            : t(
                'One roller is taken to bear all of the torque, with no preload. A negative force brakes a rising lift.',
              )
          : conjugate
            ? t('A negative force is borne by the second roller. No spring is needed.')
            : groove
              ? t('A negative force bears on the outer wall.')
              : t('A larger cam does not stop the follower jumping; a stronger spring or a gentler law does.')}
      </Hint>
      <OtherForces unit={units.force} />
      <Section title={t('Contact and materials')} folded>
        <DesignField path="loads.width" placeholder={groove || conjugate?.rib ? t('depth') : t('thickness')} />
        <Material field="camMaterial" loads={loads} />
        <Material field="followerMaterial" loads={loads} />
        <DesignField path="loads.allowableStress" />
      </Section>
      <Button onClick={() => goTo('dynamics', { pane: 'Life' })}>{t('Roller, surface and spring life')}</Button>
    </Section>
  );
}
