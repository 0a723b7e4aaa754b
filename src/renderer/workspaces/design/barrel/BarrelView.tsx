import { lazy, Suspense } from 'react';
import { create } from 'zustand';
import { t } from '../../../i18n';
import { Segmented } from '../../../parts/choices';
import { Toolbar } from '../../../parts/layout';
import { Busy } from '../../../parts/readouts';
import { assess } from '../../../state/assess';
import { useFault, useGoodDesign } from '../../../state/design';
import { UnrolledView } from './UnrolledView';

const Mechanism3d = lazy(() => import('./Mechanism3d'));

/** Kept while another workspace is open. */
const useShown = create(() => ({ shown: 'unrolled' as 'unrolled' | '3d' | 'both' }));

export function BarrelView() {
  const design = useGoodDesign();
  const dimmed = useFault() !== undefined;
  const { shown } = useShown();
  const { barrel } = assess(design);
  if (!barrel) return null;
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
      </Toolbar>
      {shown !== 'unrolled' && (
        <Suspense
          fallback={
            <div className="cad">
              <Busy label={t('Meshing')} />
            </div>
          }
        >
          <Mechanism3d design={design} cam={barrel.cam} dimmed={dimmed} />
        </Suspense>
      )}
      {shown !== '3d' && <UnrolledView cam={barrel.cam} problems={barrel.report.problems} dimmed={dimmed} />}
    </>
  );
}
