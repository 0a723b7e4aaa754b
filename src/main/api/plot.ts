import type { Handlers } from '../../core/api/table';
import type { PlotRequest } from '../../core/plotting/request';
import { playJob } from '../link/plotters/jobs';
import plotWorker from '../link/plotters/plot.worker?modulePath';
import { startInThread } from '../link/thread';
import type { Services } from './services';

export function plotHandlers({ link }: Services): Handlers<'plot'> {
  // Kept out of the jobs' states, which go to the window ten times a second.
  const requests = new Map<string, { id: string; request: PlotRequest }>();
  return {
    async start({ port, request }) {
      const state = await startInThread(plotWorker, request, (job) => link.start(port, job));
      requests.set(port, { id: state.id, request });
      return state;
    },
    request: ({ port }) => requests.get(port),
    play: ({ port, title, plotter, ...playback }) => link.start(port, playJob(title, plotter, playback)).state,
  };
}
