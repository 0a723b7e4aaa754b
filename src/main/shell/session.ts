import { app, type BrowserWindow, ipcMain, protocol } from 'electron';
import { CHANNEL } from '../../core/api/bridge';
import { encode } from '../../core/api/codec';
import { answering } from '../api/answer';
import { pageFile } from '../api/page';
import type { Services } from '../api/services';
import { shipped } from '../paths';

export const SCHEME = 'app';

/** The development server is believed only in a checkout. */
export const pageUrl = (): string => (!app.isPackaged && process.env.ELECTRON_RENDERER_URL) || `${SCHEME}://camwright/`;

function isOurPage(url: string): boolean {
  if (!URL.canParse(url)) return false;
  // Origins cannot be compared: Node gives every app:// URL the origin "null".
  const [theirs, ours] = [new URL(url), new URL(pageUrl())];
  return theirs.protocol === ours.protocol && theirs.host === ours.host;
}

/** Serves the window's files, and keeps it from going anywhere else or being granted anything that it does not need. */
export function confine({ webContents }: BrowserWindow): void {
  protocol.handle(SCHEME, async ({ url }) => {
    if (!isOurPage(url)) return new Response(null, { status: 404 });
    const { body, ...init } = await pageFile(shipped('out/renderer'), new URL(url).pathname);
    return new Response(body, init);
  });
  webContents.setWindowOpenHandler(() => ({ action: 'deny' }));
  webContents.on('will-navigate', (event) => {
    // A reload is a navigation too.
    if (!isOurPage(event.url)) event.preventDefault();
  });
  const isAllowed = (permission: string) => permission === 'clipboard-sanitized-write';
  webContents.session.setPermissionRequestHandler((_contents, permission, grant) => grant(isAllowed(permission)));
  webContents.session.setPermissionCheckHandler((_contents, permission) => isAllowed(permission));
}

/** Carries the API between the services and the window's own page, and no other frame. */
export function connect({ webContents }: BrowserWindow, services: Services): void {
  const answer = answering(services);
  const send = (frame: Uint8Array) => {
    if (!webContents.isDestroyed()) webContents.send(CHANNEL, frame);
  };
  services.listen((event, payload) => send(encode({ event, payload })));
  ipcMain.on(CHANNEL, ({ senderFrame }, frame: unknown) => {
    const trusted = !webContents.isDestroyed() && senderFrame === webContents.mainFrame && isOurPage(senderFrame.url);
    if (trusted && frame instanceof Uint8Array) answer(frame).then(send, console.error);
  });
}
