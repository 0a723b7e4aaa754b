import { Ruler, Save, Trash2 } from 'lucide-react';
import { useEffect, useState } from 'react';
import { PLOTTER_RECORD, PLOTTERS, type Plotter, plotterOf } from '../../../core/plotting/profile';
import { api } from '../../api';
import { t } from '../../i18n';
import { Button, IconButton } from '../../parts/buttons';
import { Select } from '../../parts/choices';
import { Dialog } from '../../parts/Dialog';
import { NumberField, TextField } from '../../parts/fields';
import { Row, Section, Spacer } from '../../parts/layout';
import { toastError } from '../../parts/toasts';
import { changePlotter, choosePlotter, useDesk } from './desk';

type NumberName = { [Name in keyof Plotter]: Plotter[Name] extends number ? Name : never }[keyof Plotter];

export function useSavedPlotters(): Record<string, Partial<Plotter>> {
  const [saved, setSaved] = useState({});
  useEffect(() => {
    const read = () =>
      api.library
        .records({ kind: PLOTTER_RECORD })
        .then((records) => setSaved(Object.fromEntries(records.map(({ name, value }) => [name, value]))), toastError);
    void read();
    return api.on('library.changed', ({ what }) => (what === 'records' || what === 'anything') && read());
  }, []);
  return saved;
}

function SaveDialog({ suggestion, onClose }: { suggestion: string; onClose: () => void }) {
  const [name, setName] = useState(suggestion);
  async function save() {
    const { plotter } = useDesk.getState();
    await api.library.putRecord({ kind: PLOTTER_RECORD, name, value: plotter });
    choosePlotter(name.trim(), plotter);
    onClose();
  }
  const footer = (
    <Button kind="primary" disabled={name.trim() === ''} onClick={() => save().catch(toastError)}>
      {t('Save')}
    </Button>
  );
  return (
    <Dialog title={t('Save the profile')} size="small" {...{ onClose, footer }}>
      <TextField label={t('Name')} value={name} onChange={setName} />
    </Dialog>
  );
}

function Settings({ plotter }: { plotter: Plotter }) {
  const { device, axes, lift } = plotter;
  const number = (name: NumberName, label: string, unit?: string) => (
    <NumberField {...{ label, unit }} value={plotter[name]} onChange={(value) => changePlotter({ [name]: value })} />
  );
  const heightUnit = device === 'ebb' ? '%' : lift === 'z' ? 'mm' : 'S';
  return (
    <>
      {number('baud', t('Baud rate'))}
      {device === 'hpgl' && (
        <Select
          label={t('Handshake')}
          value={plotter.handshake}
          onChange={(handshake) => changePlotter({ handshake })}
          options={[
            { value: 'poll', label: t('Ask for room') },
            { value: 'xon', label: 'XON/XOFF' },
            { value: 'hardware', label: t('Hardware (CTS)') },
          ]}
        />
      )}
      {number('stepsPerMm', t('Steps a millimetre'))}
      {device !== 'hpgl' && (
        <>
          {axes === 'polar' && number('stepsPerTurn', t('Steps a turn'))}
          {number('width', axes === 'polar' ? t('Table diameter') : t('Travel in X'), 'mm')}
          {axes !== 'polar' && number('height', t('Travel in Y'), 'mm')}
          {number('travelSpeed', t('Pen-up speed'), 'mm/s')}
          {number('acceleration', t('Acceleration'), 'mm/s²')}
          {number('penDelay', t('Pen delay'), 'ms')}
          {device !== 'steps' && number('penUp', t('Pen up at'), heightUnit)}
          {device !== 'steps' && number('penDown', t('Pen down at'), heightUnit)}
        </>
      )}
    </>
  );
}

export function PlotterPanel({ onCalibrate }: { onCalibrate: () => void }) {
  const { profile, plotter } = useDesk();
  const saved = useSavedPlotters();
  const [saving, setSaving] = useState(false);
  const known = { [profile]: plotter, ...PLOTTERS, ...saved };
  const names = [...new Set([...Object.keys(PLOTTERS), ...Object.keys(saved), profile])];
  const choose = (name: string) => Promise.resolve().then(() => choosePlotter(name, plotterOf(known[name])));
  const forget = () => api.library.deleteRecord({ kind: PLOTTER_RECORD, name: profile }).catch(toastError);
  return (
    <>
      <Section title={t('Plotter')}>
        <Select
          bare
          label={t('Plotter profile')}
          value={profile}
          options={names.map((name) => ({ value: name, label: Object.hasOwn(PLOTTERS, name) ? t(name) : name }))}
          onChange={(name) => choose(name).catch(toastError)}
        />
        <NumberField
          label={t('Pen speed')}
          unit="mm/s"
          step={10}
          value={plotter.penSpeed}
          onChange={(penSpeed) => changePlotter({ penSpeed })}
        />
        <Row>
          <Button icon={<Ruler />} onClick={onCalibrate}>
            {t('Calibrate…')}
          </Button>
          <Spacer />
          <IconButton label={t('Save the profile')} icon={<Save />} onClick={() => setSaving(true)} />
          <IconButton
            label={t('Delete the profile')}
            icon={<Trash2 />}
            disabled={!Object.hasOwn(saved, profile)}
            onClick={forget}
          />
        </Row>
      </Section>
      <Section title={t('Plotter settings')} folded>
        <Settings plotter={plotter} />
      </Section>
      {saving && <SaveDialog suggestion={profile} onClose={() => setSaving(false)} />}
    </>
  );
}
