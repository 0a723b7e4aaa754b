import { useEffect, useState } from 'react';
import { create } from 'zustand';
import type { JobState } from '../../../../core/link/job';
import { api } from '../../../api';
import { toastError } from '../../../parts/toasts';

type Slot = Pick<JobState, 'port' | 'kind'>;
const slotOf = ({ port, kind }: Slot): string => `${kind === 'panel' ? 'panel' : 'job'} ${port}`;

/** The main process's jobs: the last job and the last panel of each port. */
export const useJobs = create<Record<string, JobState>>(() => ({}));

/** A job that has just been replaced may still report its end. */
function take(job: JobState): void {
  const known = useJobs.getState()[slotOf(job)];
  if (!known || known.startedAt <= job.startedAt) useJobs.setState({ [slotOf(job)]: job });
}

async function readJobs(): Promise<void> {
  const jobs = await api.link.jobs().catch(() => undefined);
  if (jobs) useJobs.setState(Object.fromEntries(jobs.map((job) => [slotOf(job), job])), true);
}

api.on('link.job', take);
api.on('connection', (up) => void (up && readJobs()));
void readJobs();

export const isActive = (job: JobState | undefined): boolean => job !== undefined && !job.outcome;

/** The port's last job, running or ended. */
export const useJob = (port: string): JobState | undefined => useJobs((jobs) => jobs[slotOf({ port, kind: 'send' })]);
export const usePanel = (port: string): JobState | undefined =>
  useJobs((jobs) => jobs[slotOf({ port, kind: 'panel' })]);

export const stopJob = (port: string) => api.link.stop({ port }).catch(toastError);

/** What `ask` gives, asked again after each `everyMs`. `ask` must be memoised. */
export function usePolled<T>(ask: () => Promise<T>, everyMs: number): T | undefined {
  const [answer, setAnswer] = useState<{ ask: unknown; value: T }>();
  useEffect(() => {
    let [timer, wanted] = [0, true];
    const poll = async () => {
      await ask().then(
        (value) => wanted && setAnswer({ ask, value }),
        () => {},
      );
      if (wanted) timer = window.setTimeout(poll, everyMs);
    };
    void poll();
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [ask, everyMs]);
  return answer?.ask === ask ? answer.value : undefined;
}
