import { app, type BrowserWindow, dialog } from 'electron';
import type { Services } from '../api/services';
import { translator } from './words';

const [KEEP, QUIT] = [0, 1];

/** No way of leaving ends a job unasked, and the ports and the library are closed before the process ends. */
export function guardQuitting(window: BrowserWindow, { link, library, close }: Services): void {
  let asking = false;
  const ask = async () => {
    const t = translator(library);
    const { response } = await dialog.showMessageBox(window, {
      type: 'warning',
      message: t('A job is still running.'),
      detail: t('Quitting stops the transfer. A machine may still run what it has already received.'),
      buttons: [t('Keep Running'), t('Stop the Job and Quit')],
      defaultId: KEEP,
      cancelId: KEEP,
      noLink: true,
    });
    if (response !== QUIT) return;
    await link.close();
    app.quit();
  };
  // The event has to be cancelled at once; the question can only be asked afterwards.
  const guard = (event: { preventDefault(): void }) => {
    if (!link.busy) return;
    event.preventDefault();
    if (asking) return;
    asking = true;
    ask()
      .catch(console.error)
      .finally(() => {
        asking = false;
      });
  };
  window.on('close', guard);
  window.on('query-session-end', guard);
  app.on('before-quit', guard);
  // Windows is shutting down whatever we say.
  window.on('session-end', () => void link.close());

  app.on('window-all-closed', () => app.quit());
  app.on('will-quit', (event) => {
    event.preventDefault();
    close()
      .catch(console.error)
      .finally(() => app.exit(0));
  });
}
