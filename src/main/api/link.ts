import type { Handlers } from '../../core/api/table';
import type { Services } from './services';

export function linkHandlers(_services: Services): Handlers<'link'> {
  return {};
}
