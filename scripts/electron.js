import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';

export const hasDisplay = () =>
  process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);

/** Electron's program, if it has been downloaded. Asking the `electron` package would start the download. */
export function electronProgram() {
  const note = 'node_modules/electron/path.txt';
  const program = existsSync(note) && resolve('node_modules/electron/dist', readFileSync(note, 'utf8'));
  return program && existsSync(program) ? program : undefined;
}
