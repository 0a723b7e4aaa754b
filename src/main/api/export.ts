import type { Handlers } from '../../core/api/table';
import type { Services } from './services';

export function exportHandlers(_services: Services): Handlers<'export'> {
  return {};
}
