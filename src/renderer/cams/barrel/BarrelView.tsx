import { lazy, Suspense } from 'react';
import { create } from 'zustand';
import type { Barrel } from '../../../core/cams/barrel/surface/cam';
import type { BarrelReport } from '../../../core/cams/barrel/surface/check';
import { t } from '../../i18n';
import { Segmented, Select } from '../../parts/choices';
import { Spacer, Toolbar } from '../../parts/layout';
import { Busy } from '../../parts/readouts';
import type { AssessedCam } from '../../state/assess';
import { UnrolledView } from './UnrolledView';

const Mechanism3d = lazy(() => import('./Mechanism3d'));

/** Kept while another workspace is open. */
const useShown = create(() => ({ shown: 'unrolled' as 'unrolled' | '3d' | 'both', orbiting: 0 }));

export function BarrelView({ cam, verdict, dimmed }: AssessedCam<Barrel, BarrelReport> & { dimmed: boolean }) {
  const { shown, orbiting } = useShown();
  return (
    <>
      <Toolbar>
        <Segmented
          bare
          label={t('View')}
          value={shown}
          options={[
            { value: 'unrolled', label: t('Unrolled') },
            { value: '3d', label: t('3D') },
            { value: 'both', label: t('Both') },
          ]}
          onChange={(value) => useShown.setState({ shown: value })}
        />
        <Spacer />
        {shown !== 'unrolled' && (
          <Select
            bare
            label={t('What moves')}
            value={orbiting}
            options={[
              { value: 0, label: t('The cam turns') },
              ...[1, 3, 4, 6].map((count) => ({ value: count, label: t('Fixed cam, {count} orbiting', { count }) })),
            ]}
            onChange={(value) => useShown.setState({ orbiting: value })}
          />
        )}
      </Toolbar>
      {shown !== 'unrolled' && (
        <Suspense
          fallback={
            <div className="cad">
              <Busy label={t('Meshing')} />
            </div>
          }
        >
          <Mechanism3d design={cam.station.design} cam={cam} {...{ dimmed, orbiting }} />
        </Suspense>
      )}
      {shown !== '3d' && <UnrolledView cam={cam} problems={verdict.problems} dimmed={dimmed} />}
    </>
  );
}
