import { useEffect, useState } from 'react';
import type { NamedRecord } from '../../../core/api/library';
import { isWire, MACHINE_RECORDS, type Machine, machineSchema } from '../../../core/machining/machine';
import { validate } from '../../../core/validate';
import { api } from '../../api';
import { t } from '../../i18n';
import { Button } from '../../parts/buttons';
import { Select, Toggle } from '../../parts/choices';
import { NumberField, TextField } from '../../parts/fields';
import { Row, Section } from '../../parts/layout';
import { toast, toastError } from '../../parts/toasts';
import { setField } from '../../state/design';

const kind = MACHINE_RECORDS;
const set = (name: keyof Machine, value: unknown) => setField(`milling.machine.${name}`, value);

function binder(machine: Machine) {
  const bind = <Name extends keyof Machine>(name: Name) => ({
    value: machine[name],
    onChange: (value: Machine[Name]) => set(name, value),
  });
  const optional = <Name extends keyof Machine>(name: Name, placeholder = '') => ({
    ...bind(name),
    onClear: () => set(name, undefined),
    placeholder,
  });
  return { bind, optional };
}

function useProfiles(): NamedRecord[] {
  const [profiles, setProfiles] = useState<NamedRecord[]>([]);
  useEffect(() => {
    const read = () => void api.library.records({ kind }).then(setProfiles, toastError);
    read();
    return api.on('library.changed', read);
  }, []);
  return profiles;
}

/** The control, and any of the shop's saved machines. */
export function MachineChoice({ machine }: { machine: Machine }) {
  const profiles = useProfiles();
  function load(name: string) {
    const profile = profiles.find((record) => record.name === name);
    try {
      if (profile) setField('milling.machine', validate(machineSchema, profile.value, 'The machine profile'));
      else set('name', undefined);
    } catch (error) {
      toastError(error);
    }
  }
  return (
    <Section title={t('Machine')}>
      {profiles.length > 0 && (
        <Select
          label={t('Profile')}
          value={profiles.find(({ name }) => name === machine.name)?.name ?? ''}
          onChange={load}
          options={[{ value: '', label: t('None') }, ...profiles.map(({ name }) => ({ value: name, label: name }))]}
        />
      )}
      <Select
        label={t('Post')}
        {...binder(machine).bind('post')}
        options={[
          { value: 'fanuc', label: 'Fanuc' },
          { value: 'haas', label: 'Haas' },
          { value: 'grbl', label: 'Grbl' },
          { value: 'linuxcnc', label: 'LinuxCNC' },
          { value: 'siemens', label: 'Siemens' },
          { value: 'wire-iso', label: t('Wire EDM, ISO') },
          { value: 'wire-3b', label: t('Wire EDM, 3B') },
        ]}
      />
    </Section>
  );
}

function ProfileButtons({ machine }: { machine: Machine }) {
  const name = machine.name?.trim() ?? '';
  const saved = useProfiles().find((profile) => profile.name === name);
  const put = (value: unknown) => api.library.putRecord({ kind, name, value });
  const save = () => put({ ...machine, name }).then(() => toast(t('The profile is saved.')), toastError);
  const restore = { label: t('Undo'), run: () => void put(saved?.value).catch(toastError) };
  const remove = () =>
    api.library.deleteRecord({ kind, name }).then(() => toast(t('The profile is deleted.'), 'ok', restore), toastError);
  return (
    <>
      <TextField
        label={t('Profile name')}
        value={machine.name ?? ''}
        onChange={(text) => set('name', text || undefined)}
      />
      <Row>
        <Button disabled={!name} onClick={save}>
          {saved ? t('Update profile') : t('Save profile')}
        </Button>
        {saved && <Button onClick={remove}>{t('Delete')}</Button>}
      </Row>
    </>
  );
}

function MillSettings({ machine }: { machine: Machine }) {
  const { bind, optional } = binder(machine);
  return (
    <>
      <NumberField label={t('Program number')} integer {...bind('programNumber')} />
      <Select
        label={t('Work offset')}
        {...bind('workOffset')}
        options={[54, 55, 56, 57, 58, 59].map((value) => ({ value, label: `G${value}` }))}
      />
      <NumberField label={t('Tool number')} integer {...bind('tool')} />
      <NumberField label={t('Length offset H')} integer {...optional('lengthOffset', String(machine.tool))} />
      <NumberField label={t('Spindle speed')} unit="rpm" step={100} integer {...bind('spindleSpeed')} />
      <Select
        label={t('Coolant')}
        {...bind('coolant')}
        options={[
          { value: 'off', label: t('Off') },
          { value: 'flood', label: t('Flood') },
          { value: 'mist', label: t('Mist') },
        ]}
      />
      <NumberField label={t('Rapid feed')} unit="mm/min" step={500} {...bind('rapidFeed')} />
      <NumberField label={t('Drip-feed baud')} integer step={1200} {...optional('baud', t('usual'))} />
    </>
  );
}

function RotarySettings({ machine }: { machine: Machine }) {
  const { bind } = binder(machine);
  return (
    <>
      <Select
        label={t('A axis')}
        {...bind('rotary')}
        options={[
          { value: 'continuous', label: t('Winds on') },
          { value: 'shortest', label: t('0–360°, shortest way') },
          { value: 'signed', label: t('0–360°, way by sign') },
        ]}
      />
      <Select
        label={t('Rotary feed')}
        {...bind('rotaryFeed')}
        options={[
          { value: 'inverse-time', label: t('Inverse time (G93)') },
          { value: 'per-minute', label: t('Corrected (G94)') },
        ]}
      />
      <Toggle label={t('A turns against ISO 841')} {...bind('reverseA')} />
    </>
  );
}

/** What a shop sets once. */
export function MachineSettings({ machine, rotary }: { machine: Machine; rotary: boolean }) {
  const { bind, optional } = binder(machine);
  const codesIn = (text: string) =>
    text
      .split(/[\s,M]+/i)
      .filter(Boolean)
      .map(Number);
  return (
    <Section title={t('Machine settings')} folded>
      <Select
        label={t('Program unit')}
        value={machine.units ?? ''}
        onChange={(units) => set('units', units || undefined)}
        options={[
          { value: '', label: t("The design's") },
          { value: 'mm', label: 'mm' },
          { value: 'in', label: 'in' },
        ]}
      />
      <NumberField label={t('Decimals')} integer {...optional('decimals', t('as needed'))} />
      <Toggle label={t('Line numbers')} {...bind('lineNumbers')} />
      {!isWire(machine.post) && <MillSettings machine={machine} />}
      <NumberField label={t('Radius offset D')} integer {...optional('radiusOffset', String(machine.tool))} />
      {(['X', 'Y', 'Z'] as const).map((axis) => (
        <NumberField
          key={axis}
          label={t('Travel in {axis}', { axis })}
          unit="mm"
          step={10}
          {...optional(`travel${axis}`)}
        />
      ))}
      {rotary && <RotarySettings machine={machine} />}
      <TextField label={t('Header blocks')} rows={2} mono {...bind('header')} />
      <TextField label={t('Footer blocks')} rows={2} mono {...bind('footer')} />
      <TextField
        label={t('Harmless M codes')}
        hint={t("The machine's own codes that move nothing, which verification may pass over")}
        value={machine.harmlessCodes.join(', ')}
        onChange={(text) => set('harmlessCodes', codesIn(text))}
      />
      <ProfileButtons machine={machine} />
    </Section>
  );
}
