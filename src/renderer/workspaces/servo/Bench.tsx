import { Play } from 'lucide-react';
import { create } from 'zustand';
import { isError } from '../../../core/design/problem';
import { PLOTTERS, plotterOf } from '../../../core/plotting/profile';
import { playbackOf } from '../../../core/servo/playback';
import { api } from '../../api';
import { t } from '../../i18n';
import { Button } from '../../parts/buttons';
import { Select } from '../../parts/choices';
import { NumberField } from '../../parts/fields';
import { Hint, Section } from '../../parts/layout';
import { toastError } from '../../parts/toasts';
import { useSavedPlotters } from '../plot/PlotterPanel';
import { JobPanel } from '../send/shared/JobPanel';
import { isActive, useJob } from '../send/shared/jobs';
import { PortPicker } from '../send/shared/PortPicker';
import { chooseAxis, type Study } from './state';

const SIMULATORS: Record<string, string> = { ebb: 'sim:ebb', grbl: 'sim:grbl-plotter', steps: 'sim:steps' };
const NO_AXIS = -1;

const useBench = create(() => ({ profile: 'Steps, Cartesian', port: SIMULATORS.steps, second: NO_AXIS, cycles: 3 }));

/** Plays the chosen axis, and perhaps another, on a plotter's two motors. */
export function Bench({ servo, index, plan, problems }: Study) {
  const { profile, port, second, cycles } = useBench();
  const job = useJob(port);
  const known = { ...PLOTTERS, ...useSavedPlotters() };
  const profiles = Object.keys(known).filter((name) => (known[name].device ?? 'hpgl') !== 'hpgl');
  const simulatorFor = (name: string) => SIMULATORS[known[name]?.device ?? 'steps'];
  const choose = (name: string) =>
    useBench.setState({ profile: name, port: port === simulatorFor(profile) ? simulatorFor(name) : port });
  const others = servo.axes.map(({ name }, value) => ({ value, label: name }));

  async function play() {
    if (!plan) return;
    const { machine } = plan;
    const axes = [index, second].flatMap((at) => machine.axes[at] ?? []);
    await api.plot.play({
      port,
      title: machine.name,
      plotter: plotterOf(known[profile]),
      ...playbackOf(machine, axes, cycles),
    });
  }
  return (
    <Section title={t('Try it on the bench')}>
      <Select
        label={t('Device')}
        value={profile}
        options={profiles.map((name) => ({ value: name, label: t(name) }))}
        onChange={choose}
      />
      <PortPicker
        value={port}
        onChange={(path) => useBench.setState({ port: path })}
        offers={({ kind, protocol }) => kind === 'plotter' && protocol === known[profile]?.device}
        disabled={isActive(job)}
      />
      <Select label={t('First motor')} value={index} options={others} onChange={chooseAxis} />
      <Select
        label={t('Second motor')}
        value={second}
        options={[{ value: NO_AXIS, label: t('None') }, ...others]}
        onChange={(at) => useBench.setState({ second: at })}
      />
      <NumberField
        integer
        min={1}
        label={t('Cycles')}
        value={cycles}
        onChange={(count) => useBench.setState({ cycles: count })}
      />
      <Hint>
        {t('Each pulse is one step of the motor, from wherever it stands. No travel is checked: leave it room.')}
      </Hint>
      <Button
        kind="primary"
        icon={<Play />}
        disabled={problems.some(isError) || isActive(job)}
        onClick={() => play().catch(toastError)}
      >
        {t('Run the motion')}
      </Button>
      <JobPanel job={job} />
    </Section>
  );
}
