import type { Design, Follower } from '../../../core/design/schema';
import { t } from '../../i18n';

export const camKindNames = (): Record<Design['cam']['kind'], string> => ({
  plate: t('Plate'),
  barrel: t('Barrel'),
  none: t('Motion only'),
});

export function followerName({ kind, tip }: Pick<Follower, 'kind' | 'tip'>): string {
  return kind === 'translating'
    ? { roller: t('Translating roller'), knife: t('Translating knife edge'), flat: t('Translating flat face') }[tip]
    : { roller: t('Oscillating roller'), knife: t('Oscillating knife edge'), flat: t('Oscillating flat face') }[tip];
}

/** Lift is a length for a translating follower, and degrees of swing for an oscillating one. */
