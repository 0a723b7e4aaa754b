import { Worker } from 'node:worker_threads';
import type { Handlers } from '../../core/api/table';
import type { PlotRequest } from '../../core/plotting/request';
import { playJob } from '../link/plotters/jobs';
import plotWorker from '../link/plotters/plot.worker?modulePath';
import { jobOfferedBy } from '../link/thread';
import type { Services } from './services';

export function plotHandlers({ link }: Services): Handlers<'plot'> {
  // Kept out of the jobs' states, which go to the window ten times a second.
  const requests = new Map<string, { id: string; request: PlotRequest }>();
  return {
    async start({ port, request }) {
      const thread = new Worker(plotWorker, { workerData: request });
      const dismiss = () => void thread.terminate();
      try {
        const { state, ended } = link.start(port, await jobOfferedBy(thread));
        requests.set(port, { id: state.id, request });
        void ended.then(dismiss);
        return state;
      } catch (error) {
        dismiss();
        throw error;
      }
    },
    request: ({ port }) => requests.get(port),
    play: ({ port, title, plotter, ...playback }) => link.start(port, playJob(title, plotter, playback)).state,
  };
}
