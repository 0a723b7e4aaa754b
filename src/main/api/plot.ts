import type { Handlers } from '../../core/api/table';
import type { Services } from './services';

export function plotHandlers(_services: Services): Handlers<'plot'> {
  return {};
}
