// The linkage in the window: its rows in the panel, the usual mechanisms, and its picture on the canvas.
import { Plus, Trash2 } from 'lucide-react';
import { memo, useState } from 'react';
import { withAnotherStage, withJoint, withLinkage, withMember, withScaledTravel } from '../../../../core/cams/linking';
import { liftUnit } from '../../../../core/design/motion';
import { ifSound } from '../../../../core/errors';
import { liftIsAngle } from '../../../../core/follower';
import {
  JOINT_NAMES,
  type Joint,
  jointOf,
  MAX_STAGES,
  type StageSpec,
  turns,
  USUAL_TRANSMISSION,
} from '../../../../core/linkage/schema';
import { t } from '../../../i18n';
import { Button, IconButton } from '../../../parts/buttons';
import { Segmented, Select } from '../../../parts/choices';
import { DesignField } from '../../../parts/DesignField';
import { LengthField, NumberField } from '../../../parts/fields';
import { Hint, Row, Section } from '../../../parts/layout';
import { Readout } from '../../../parts/readouts';
import { toastError } from '../../../parts/toasts';
import { assess } from '../../../state/assess';
import { edit, setField, useDesign, useDesignState } from '../../../state/design';
import { rework } from '../../../state/rework';
import './linkage.css';
import { MechanismDialog } from './MechanismDialog';

const JOINTS = Object.keys(JOINT_NAMES) as Joint[];

function PlaceRow({
  stage,
  name,
  path,
  value,
}: {
  stage: number;
  name: string;
  path: string;
  value?: [number, number];
}) {
  const [x, y] = value ?? [0, 0];
  const label = (axis: string) => t('Stage {number}: {name}', { number: stage + 1, name: `${name} ${axis}` });
  return (
    <div className="place">
      <span className="field-label">{name}</span>
      <LengthField bare path={path} label={label('X')} value={value?.[0]} onChange={(to) => setField(path, [to, y])} />
      <LengthField bare label={label('Y')} value={value?.[1]} onChange={(to) => setField(path, [x, to])} />
    </div>
  );
}

function Transmission({ stage }: { stage: number }) {
  const angle = useDesignState(({ design }) => assess(design).assessed?.report().transmissionAngles?.[stage]);
  const limit = useDesignState(({ design }) => design.limits.minTransmission ?? USUAL_TRANSMISSION);
  if (angle === undefined) return null;
  return (
    <Readout
      label={t('Transmission angle μ')}
      hint={t('The least over the stroke. 90° is best, and 0° is a dead centre.')}
      {...{ value: angle, unit: '°', decimals: 1, tone: angle < limit ? 'warning' : undefined }}
    />
  );
}

const StageRows = memo(function StageRows(props: { spec: StageSpec; stage: number; driverTurns: boolean }) {
  const { spec, stage, driverTurns } = props;
  const [path, joint, isLever] = [`linkage.${stage}`, jointOf(spec), turns(spec)];
  const place = (key: 'from' | 'to' | 'pivot', name: string) => (
    <PlaceRow {...{ stage, name }} path={`${path}.${key}`} value={spec[key]} />
  );
  const title = t('Stage {number}', { number: stage + 1 });
  const remove = () => rework((design) => withLinkage(design, design.linkage?.toSpliced(stage, 1) ?? []));
  return (
    <fieldset className="stage" aria-label={title}>
      <div className="stage-head">
        <strong>{title}</strong>
        <Segmented<'lever' | 'slide'>
          bare
          label={t('Member')}
          value={isLever ? 'lever' : 'slide'}
          options={[
            { value: 'lever', label: t('Lever') },
            { value: 'slide', label: t('Slide') },
          ]}
          onChange={(member) => rework((design) => withMember(design, stage, member))}
        />
        <IconButton label={t('Remove stage {number}', { number: stage + 1 })} icon={<Trash2 />} onClick={remove} />
      </div>
      <Select
        label={t('Driven by')}
        value={joint}
        options={JOINTS.map((value) => ({ value, label: t(JOINT_NAMES[value]) }))}
        onChange={(chosen) => rework((design) => withJoint(design, stage, chosen))}
      />
      {joint === 'ratio' ? (
        <>
          <DesignField path={`${path}.ratio`} />
          {driverTurns !== isLever && <DesignField required path={`${path}.pitchRadius`} />}
        </>
      ) : (
        <>
          {place('from', joint === 'fork' ? t('Slot through') : t('Driving pin'))}
          {place('to', joint === 'slot' ? t('Slot through') : t('Driven pin'))}
        </>
      )}
      {isLever ? place('pivot', t('Lever pivot')) : <DesignField required path={`${path}.direction`} />}
      <DesignField
        path={`${path}.inertia`}
        {...(isLever ? { unit: 'kg·m²', step: 0.001 } : { unit: 'kg', step: 0.1, label: t('Moving mass') })}
        hint={t('It counts in force, torque, stress and jump, once the design has loads.')}
      />
      {joint !== 'ratio' && <Transmission stage={stage} />}
    </fieldset>
  );
});

/** The requirement, and what the follower must do for it. Typing the tool's stroke scales every lift. */
function Strokes() {
  const design = useDesign();
  const { motion, assessed } = assess(design);
  const [tool, follower] = [motion, assessed?.cam.station.motion].map(
    (each) => each && (each.highest - each.lowest) / each.scale,
  );
  const scaleTo = (wanted: number) => edit(() => withScaledTravel(design, wanted / (tool as number)));
  return (
    <>
      <NumberField
        positive
        label={t('Travel of the tool')}
        hint={t('The lifts of the motion are the tool’s. Changing this scales them all.')}
        {...{ unit: liftUnit(design), decimals: 3, disabled: !tool, value: tool, onChange: scaleTo }}
      />
      {follower !== undefined && (
        <Readout
          label={t('Travel of the follower')}
          {...{ value: follower, unit: liftUnit({ follower: design.follower, units: design.units }), decimals: 3 }}
        />
      )}
    </>
  );
}

function addStage() {
  rework((design) => {
    const longer = ifSound(() => withAnotherStage(design));
    if (!longer) toastError(assess(design).fault);
    return longer ?? design;
  });
}

export function LinkageSection() {
  const linkage = useDesignState(({ design }) => design.linkage) ?? [];
  const followerTurns = useDesignState(({ design }) => liftIsAngle(design.follower));
  const [choosing, setChoosing] = useState(false);
  const isLinked = linkage.length > 0;
  const removeAll = (
    <IconButton
      label={t('Remove the linkage')}
      icon={<Trash2 />}
      onClick={() => rework((design) => withLinkage(design, []))}
    />
  );
  return (
    <Section title={t('Linkage')} folded={!isLinked} aside={isLinked && removeAll}>
      {isLinked ? (
        <Strokes />
      ) : (
        <Hint>{t('Where the follower drives the tool through levers and links, design the motion at the tool.')}</Hint>
      )}
      {linkage.map((spec, stage) => (
        <StageRows
          key={stage}
          {...{ spec, stage }}
          driverTurns={stage > 0 ? turns(linkage[stage - 1]) : followerTurns}
        />
      ))}
      {isLinked && <DesignField path="limits.minTransmission" />}
      <Row>
        <Button onClick={() => setChoosing(true)}>{t('Choose a mechanism')}</Button>
        {isLinked && (
          <IconButton
            label={t('Add a stage')}
            icon={<Plus />}
            disabled={linkage.length >= MAX_STAGES}
            onClick={addStage}
          />
        )}
      </Row>
      {choosing && <MechanismDialog onClose={() => setChoosing(false)} />}
    </Section>
  );
}
