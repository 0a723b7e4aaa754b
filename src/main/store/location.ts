import { homedir } from 'node:os';
import { join } from 'node:path';

/** Electron's `userData` folder, found without Electron so that the window and the command line share it. */
function dataFolder(): string {
  const { APPDATA, XDG_CONFIG_HOME } = process.env;
  if (process.platform === 'win32') return join(APPDATA || join(homedir(), 'AppData', 'Roaming'), 'Camwright');
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support', 'Camwright');
  return join(XDG_CONFIG_HOME || join(homedir(), '.config'), 'Camwright');
}

export const defaultLibraryPath = (): string => process.env.CAMWRIGHT_LIBRARY || join(dataFolder(), 'library.db');
