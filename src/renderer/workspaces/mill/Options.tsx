import type { Design } from '../../../core/design/schema';
import { usualLengths } from '../../../core/machining/job';
import { isWire } from '../../../core/machining/machine';
import type { Milling } from '../../../core/machining/settings';
import { t } from '../../i18n';
import { Segmented, Select, Toggle } from '../../parts/choices';
import { NumberField } from '../../parts/fields';
import { Section } from '../../parts/layout';
import { numberText } from '../../parts/quantity';
import { setField } from '../../state/design';

interface OptionsProps {
  design: Design;
  options: Milling;
}

type LengthName = { [Name in keyof Milling]-?: number extends Milling[Name] ? Name : never }[keyof Milling];

/** Props that tie a control to one of the design's milling options. */
function binder({ design, options }: OptionsProps) {
  const usual: Partial<Record<LengthName, number>> = usualLengths(design, options);
  const bind = <Name extends keyof Milling>(name: Name) => ({
    value: options[name],
    onChange: (value: Milling[Name]) => setField(`milling.${name}`, value),
  });
  const length = (name: LengthName, step = 1, blank = '') => ({
    ...bind(name),
    onClear: () => setField(`milling.${name}`, undefined),
    placeholder: usual[name] === undefined ? blank : numberText(usual[name], 4),
    unit: design.units as string,
    step: design.units === 'mm' ? step : step / 20,
  });
  return { bind, length, perMinute: `${design.units}/min` };
}

export function CutterOptions(props: OptionsProps) {
  const { bind, length, perMinute } = binder(props);
  const wire = isWire(props.options.machine.post);
  const { cam } = props.design;
  const finishOnly = cam.kind === 'plate' && cam.contour !== 'groove' && props.options.blank === 'none';
  const tolerance = <NumberField label={t('Tolerance')} positive {...length('tolerance', 0.001)} />;
  if (wire) {
    return (
      <Section title={t('Wire')}>
        <NumberField label={t('Wire diameter')} positive {...length('wireDiameter', 0.01)} />
        <NumberField label={t('Spark gap')} min={0} {...length('sparkGap', 0.005)} />
        <NumberField label={t('Start hole')} hint={t('Its distance from the wall')} positive {...length('startHole')} />
        <NumberField
          label={t('Cut-off')}
          hint={t('The wire stops this far from the end; 0 for no stop')}
          min={0}
          {...length('cutOff')}
        />
        {tolerance}
      </Section>
    );
  }
  return (
    <Section title={t('Cutter')}>
      <NumberField label={t('Cutter diameter')} positive {...length('toolDiameter')} />
      {tolerance}
      {props.design.cam.kind === 'plate' && <NumberField label={t('Depth')} positive {...length('depth')} />}
      <NumberField label={t('Step down')} positive {...length('stepDown', 0.5, finishOnly ? t('all') : 'Ø / 2')} />
      <NumberField label={t('Feed')} positive {...length('feed', 20)} unit={perMinute} />
      <NumberField label={t('Plunge feed')} positive {...length('plungeFeed', 20)} unit={perMinute} />
      <NumberField label={t('Clearance height')} positive {...length('clearance')} />
      <Select
        label={t('Milling')}
        {...bind('direction')}
        options={[
          { value: 'climb', label: t('Climb') },
          { value: 'conventional', label: t('Conventional') },
        ]}
      />
    </Section>
  );
}

export function PathOptions(props: OptionsProps) {
  const { bind } = binder(props);
  const { machine, process, path } = props.options;
  const wire = isWire(machine.post);
  const polar = process === 'polar' && !wire;
  return (
    <Section title={t('Path')}>
      {!wire && (
        <Select
          label={t('Axes')}
          {...bind('process')}
          options={[
            { value: 'contour', label: t('X and Y') },
            { value: 'polar', label: t('Rotary table') },
          ]}
        />
      )}
      <Select
        label={t('Moves')}
        {...bind('path')}
        options={[
          { value: 'arcs', label: polar ? t('To tolerance') : t('Tangent arcs') },
          { value: 'lines', label: t('Straight moves') },
          { value: 'fixed-step', label: t('Fixed step') },
          { value: 'chord-rule', label: t('Chord rule') },
        ]}
      />
      {path === 'fixed-step' && <NumberField label={t('Angle step')} unit="°" step={0.1} {...bind('angleStep')} />}
      <Select
        label={t('Compensation')}
        {...bind('compensation')}
        options={[
          { value: 'computer', label: t('Computer') },
          { value: 'control', label: t('Control (G41/G42)') },
        ]}
      />
      {!wire && <Toggle label={t('Spring pass')} {...bind('springPass')} />}
      {!wire && !polar && <Toggle label={t('Hold the feed at the cutting edge')} {...bind('edgeFeed')} />}
      {!wire && !polar && <Toggle label={t('Cut the bore and holes')} {...bind('holes')} />}
    </Section>
  );
}

export function RoughingOptions(props: OptionsProps) {
  const { bind, length } = binder(props);
  const { blank, tabs } = props.options;
  return (
    <Section title={t('Roughing and tabs')} folded={blank === 'none' && tabs === 0}>
      <Segmented
        label={t('Blank')}
        wide
        {...bind('blank')}
        options={[
          { value: 'none', label: t('None') },
          { value: 'round', label: t('Round') },
          { value: 'rectangle', label: t('Rectangle') },
        ]}
      />
      {blank !== 'none' && (
        <NumberField
          label={blank === 'round' ? t('Blank diameter') : t('Blank X')}
          positive
          {...length('blankWidth', 1, t('to fit'))}
        />
      )}
      {blank === 'rectangle' && (
        <NumberField label={t('Blank Y')} positive {...length('blankHeight', 1, t('to fit'))} />
      )}
      <NumberField label={t('Allowance')} min={0} {...length('allowance', 0.1)} />
      <NumberField label={t('Step over')} unit="× Ø" step={0.05} {...bind('stepOver')} />
      <NumberField label={t('Tabs')} integer {...bind('tabs')} />
      {tabs > 0 && <NumberField label={t('Tab width')} positive {...length('tabWidth')} />}
      {tabs > 0 && <NumberField label={t('Tab height')} positive {...length('tabHeight', 0.5)} />}
    </Section>
  );
}
