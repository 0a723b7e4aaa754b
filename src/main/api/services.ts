import type { Events } from '../../core/api/table';
import type { KeepAwake } from '../link/awake';
import { Ports } from '../link/ports';
import { LinkService } from '../link/service';
import { type Library, openLibrary } from '../store/library';

/** What the handlers work with. The server and the shell each hold one for as long as they run. */
export interface Services {
  library: Library;
  ports: Ports;
  link: LinkService;
  /** Tells every open window. */
  emit<Name extends keyof Events>(event: Name, payload: Events[Name]): void;
  /** Gives the function that stops listening. */
  listen(listener: Listener): () => void;
  /** Stops any machine, and closes the library. */
  close(): Promise<void>;
}

type Listener = (event: keyof Events, payload: unknown) => void;

export function openServices(keepAwake: KeepAwake, libraryPath?: string): Services {
  const library = openLibrary(libraryPath);
  const ports = new Ports();
  const link = new LinkService(ports.open, keepAwake);
  const listeners = new Set<Listener>();
  const emit: Services['emit'] = (event, payload) => {
    for (const listener of listeners) listener(event, payload);
  };
  const stopWatching = library.watch(() => emit('library.changed', { what: 'anything' }));
  return {
    library,
    ports,
    link,
    emit,
    listen(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
    async close() {
      await link.close();
      stopWatching();
      library.close();
    },
  };
}
