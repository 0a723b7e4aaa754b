import { version } from '../../../package.json';
import type { Handlers } from '../../core/api/table';
import type { Services } from './services';

export function desktopHandlers({ library }: Services): Handlers<'desktop'> {
  return { about: () => ({ version, library: library.path }) };
}
