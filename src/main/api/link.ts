import type { Handlers } from '../../core/api/table';
import type { JobRecord } from '../../core/link/job';
import { millProfile, serialOf } from '../../core/link/profile';
import { linesOf } from '../../core/machining/reader/words';
import { historian } from '../link/history';
import { grblPanel } from '../link/mills/grbl-panel';
import { receiveJob } from '../link/mills/receive';
import { prepareSend } from '../link/mills/send';
import type { Services } from './services';

const HISTORY_SHOWN = 200;

export function linkHandlers({ link, ports, library, emit }: Services): Handlers<'link'> {
  const programs = { sent: new Map<string, string>(), received: new Map<string, string>() };
  link.watch(historian(library));
  link.watch((state) => emit('link.job', state));
  return {
    ports: () => ports.list(),
    jobs: () => link.jobs(),
    pause: ({ port, paused }) => link.pause(port, paused),
    stop: ({ port }) => link.stop(port),
    console: ({ port, from }) => link.console(port, from),
    view: ({ port }) => ports.view(port),
    history: () => library.jobs.list(HISTORY_SHOWN).map(({ entry }) => entry as JobRecord),

    async send({ port, profile: given, name, text, options }) {
      const profile = millProfile(given);
      const { job } = await prepareSend({ name, lines: () => linesOf(text) }, profile, options);
      // Grbl stays connected afterwards, to be unlocked or jogged without the reset that a new opening may cause.
      const { state } = link.start(port, job(), profile.control === 'grbl' ? grblPanel(serialOf(profile)) : undefined);
      programs.sent.set(port, text);
      return state;
    },
    receive({ port, profile }) {
      const { state } = link.start(
        port,
        receiveJob(millProfile(profile), (text) => programs.received.set(port, text)),
      );
      programs.received.delete(port);
      return state;
    },
    program: ({ port, way }) => programs[way].get(port),
    connect: ({ port, profile }) => link.start(port, grblPanel(serialOf(millProfile(profile)))).state,
    grbl: ({ port, command }) => link.command(port, command),
  };
}
