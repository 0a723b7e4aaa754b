import { app } from 'electron';
import type { Library } from '../store/library';
import { zh } from './zh';

export type Translate = (english: keyof typeof zh) => string;

/** In the language chosen in the window, or else the system's. */
export function translator(library: Library): Translate {
  let language = app.getLocale();
  try {
    language = library.preferences.read().language ?? language;
  } catch {
    // The question on quitting must still be asked when the library cannot be read.
  }
  return (english) => (language.startsWith('zh') ? zh[english] : english);
}
