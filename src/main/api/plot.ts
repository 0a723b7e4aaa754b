import type { Handlers } from '../../core/api/table';
import type { PlotRequest } from '../../core/plotting/request';
import { playJob, plotJob } from '../link/plotters/jobs';
import type { Services } from './services';

export function plotHandlers({ link }: Services): Handlers<'plot'> {
  // Kept out of the jobs' states, which go to the window ten times a second.
  const requests = new Map<string, { id: string; request: PlotRequest }>();
  return {
    start({ port, request }) {
      const { state } = link.start(port, plotJob(request).job);
      requests.set(port, { id: state.id, request });
      return state;
    },
    request: ({ port }) => requests.get(port),
    play: ({ port, title, plotter, ...playback }) => link.start(port, playJob(title, plotter, playback)).state,
  };
}
