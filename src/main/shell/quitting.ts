import { app, type BrowserWindow, dialog } from 'electron';
import type { Services } from '../api/services';
import { type Translate, translator } from './words';

type Words = Parameters<Translate>[0];

/** Shows a dialog, unless the same one is still open. */
export function oneAtATime<Given extends unknown[]>(
  show: (...given: Given) => Promise<unknown>,
): (...given: Given) => void {
  let isOpen = false;
  return async (...given) => {
    if (isOpen) return;
    isOpen = true;
    await show(...given).catch(console.error);
    isOpen = false;
  };
}

/** No way of leaving ends a job unasked, and the ports and the library are closed before the process ends. */
export function guardQuitting(window: BrowserWindow, { link, library, close }: Services): void {
  const agrees = async (message: Words, detail: Words, stay: Words, leave: Words) => {
    const t = translator(library);
    const question = { message: t(message), detail: t(detail), buttons: [t(stay), t(leave)] };
    const { response } = await dialog.showMessageBox(window, {
      type: 'warning',
      ...question,
      defaultId: 0,
      cancelId: 0,
      noLink: true,
    });
    return response === 1;
  };

  const askAboutJob = oneAtATime(async () => {
    const detail = 'Quitting stops the transfer. A machine may still run what it has already received.';
    if (!(await agrees('A job is still running.', detail, 'Keep Running', 'Stop the Job and Quit'))) return;
    await link.close();
    app.quit();
  });
  // The event has to be cancelled at once; the question can only be asked afterwards.
  const guard = (event: { preventDefault(): void }) => {
    if (!link.busy) return;
    event.preventDefault();
    askAboutJob();
  };
  window.on('close', guard);
  window.on('query-session-end', guard);
  app.on('before-quit', guard);
  // Windows is shutting down whatever we say.
  window.on('session-end', () => void link.close());

  // The page holds the window open while it cannot save. A browser would ask; Electron says nothing.
  const askAboutChange = oneAtATime(async () => {
    const detail = 'To keep it, save a design file on another disk.';
    if (await agrees('The last change has not been saved.', detail, 'Stay', 'Quit Anyway')) window.destroy();
  });
  window.webContents.on('will-prevent-unload', () => askAboutChange());

  app.on('window-all-closed', () => app.quit());
  app.on('will-quit', (event) => {
    event.preventDefault();
    close()
      .catch(console.error)
      .finally(() => app.exit(0));
  });
}
