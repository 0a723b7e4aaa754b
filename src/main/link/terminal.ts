import { Refusal } from '../../core/errors';
import { clockText, type JobState } from '../../core/link/job';
import { progressLine, say } from '../cli/progress';
import { keepSystemAwake } from './awake';
import type { Job } from './link';
import { Ports } from './ports';
import { LinkService } from './service';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

function progressText({ counts, reached, total, fraction, secondsLeft, note }: JobState): string {
  const parts =
    total > 0 ? [`${Math.floor(100 * fraction)}%`, `${counts} ${reached} of ${total}`] : [`${counts} ${reached}`];
  return [...parts, secondsLeft !== undefined && `${clockText(secondsLeft)} left`, note].filter(Boolean).join('  ');
}

/**
 * Runs a job for a command, with progress, and throws a Refusal unless it is done. Ctrl-C stops the machine cleanly,
 * and a second one leaves at once. `ended` hears the outcome, whatever it is.
 */
export async function runOnTerminal(port: string, job: Job, ended?: (state: JobState) => Promise<void>): Promise<void> {
  const ports = new Ports();
  const service = new LinkService(ports.open, keepSystemAwake);
  const line = progressLine();
  const said = new Set<string>();
  service.watch((state) => {
    const { note, phase, paused } = state;
    if (note && (phase === 'waiting' || paused) && !said.has(note)) say(note);
    if (note) said.add(note);
    if (phase === 'running' || phase === 'finishing') line.update(progressText(state));
  });
  const interrupt = () => {
    say('Stopping…');
    service.stop(port);
  };
  for (const signal of SIGNALS) process.once(signal, interrupt);
  const state = await service.start(port, job).ended;
  for (const signal of SIGNALS) process.off(signal, interrupt);
  line.clear();
  await ended?.(state);
  const view = ports.view(port);
  if (view) say(`The simulated machine shows: ${view.status}`);
  if (state.outcome !== 'done') throw new Refusal(state.message);
  say(`${state.message} (${clockText(state.seconds)})`);
}
