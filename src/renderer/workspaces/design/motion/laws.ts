import type { Segment } from '../../../../core/motion/segment';
import { fixed } from '../../../../core/units';
import { t } from '../../../i18n';

export const lawNames = (): Record<Segment['law'], string> => ({
  dwell: t('Dwell'),
  linear: t('Constant velocity'),
  parabolic: t('Parabolic'),
  harmonic: t('Harmonic'),
  cycloidal: t('Cycloidal'),
  poly345: t('3-4-5 polynomial'),
  poly4567: t('4-5-6-7 polynomial'),
  'modified-sine': t('Modified sine'),
  'modified-trapezoid': t('Modified trapezoid'),
  'modified-constant-velocity': t('Modified const. velocity'),
  polynomial: t('Blend (polynomial)'),
  formula: t('Formula'),
  table: t('Table of points'),
});

export const factorText = (factor?: number): string =>
  factor === undefined ? '' : factor === Infinity ? '∞' : fixed(factor, factor < 10 ? 2 : 1);
