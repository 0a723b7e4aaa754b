import type { Design } from '../../core/design/schema';
import { t } from '../i18n';
import { toast } from '../parts/toasts';
import { currentDesign, edit } from './design';

/** Replaces the design with one made from it, for a control that has no place of its own to show a refusal. */
export function rework(change: (design: Design) => Design): void {
  const refusal = edit(() => change(currentDesign()));
  if (refusal) toast(t(refusal), 'error');
}
