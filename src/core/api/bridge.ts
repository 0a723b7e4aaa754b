/** The IPC channel that carries the API's frames both ways. */
export const CHANNEL = 'camwright';

/** What the preload gives the page, as `window.camwright`. */
export interface Bridge {
  send(frame: Uint8Array): void;
  listen(receive: (frame: Uint8Array) => void): void;
}
