/** What the plate's panel and the barrel's have in common. */
import type { Problem } from '../../../core/design/problem';
import type { Limit } from '../../../core/plate/size';
import type { Units } from '../../../core/units';
import { t } from '../../i18n';
import { Segmented, Toggle } from '../../parts/choices';
import { Readout } from '../../parts/readouts';
import { setField, useDesignState } from '../../state/design';
import { DesignNumber } from './DesignField';

export function RotationField({ hint }: { hint?: string }) {
  const rotation = useDesignState(({ design: { cam } }) => (cam.kind === 'none' ? 'ccw' : cam.rotation));
  return (
    <Segmented
      label={t('Rotation')}
      hint={hint}
      value={rotation}
      options={[
        { value: 'ccw', label: t('CCW') },
        { value: 'cw', label: t('CW') },
      ]}
      onChange={(value) => setField('cam.rotation', value)}
    />
  );
}

export function LimitFields() {
  const limits = useDesignState(({ design }) => design.limits);
  const flat = useDesignState(({ design }) => design.follower.tip === 'flat');
  return (
    <>
      <DesignNumber path="limits.pressureRise" label={t('Pressure angle, rise')} unit="°" />
      <DesignNumber
        path="limits.pressureReturn"
        label={t('Pressure angle, return')}
        unit="°"
        optional
        placeholder={String(limits.pressureRise)}
      />
      <DesignNumber path="limits.minConvexRadius" label={t('Least convex radius')} optional placeholder={t('any')} />
      {!flat && (
        <DesignNumber
          path="limits.minConcaveRadius"
          label={t('Least concave radius')}
          optional
          placeholder={t('any')}
        />
      )}
      {limits.trimUndercut && (
        <Toggle label={t('Cut the loop off')} value onChange={(on) => setField('limits.trimUndercut', on)} />
      )}
    </>
  );
}

export const limitNames = (): Record<Limit, string> => ({
  'pressure-angle': t('the pressure angle'),
  curvature: t('the convex radius'),
  'concave-radius': t('the concave radius'),
  undercut: t('undercutting'),
  stress: t('the contact stress'),
  geometry: t('the bore, the holes or the reach of the follower'),
});

export const lengthFormat = (units: Units) => ({ unit: units, decimals: units === 'mm' ? 2 : 3 });

export const toneOf = (problems: readonly Problem[], ...kinds: string[]) =>
  problems.find(({ kind }) => kinds.includes(kind))?.severity;

interface RadiiProps {
  report: { minConvexRadius: number | null; minConcaveRadius: number | null };
  problems: readonly Problem[];
  units: Units;
}

export function TightestRadii({ report, problems, units }: RadiiProps) {
  return (
    <>
      <Readout
        label={t('Tightest convex radius')}
        value={report.minConvexRadius}
        tone={toneOf(problems, 'undercut', 'curvature', 'corner')}
        {...lengthFormat(units)}
      />
      <Readout
        label={t('Tightest concave radius')}
        value={report.minConcaveRadius}
        tone={toneOf(problems, 'concave-radius')}
        {...lengthFormat(units)}
      />
    </>
  );
}
