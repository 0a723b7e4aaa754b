import { useMemo, useState } from 'react';
import { lawFactors } from '../../../../core/motion/factors';
import { newJet } from '../../../../core/motion/jet';
import { LAW_NAMES, type LawName, unitRise } from '../../../../core/motion/laws';
import { t } from '../../../i18n';
import { Button } from '../../../parts/buttons';
import { Chart } from '../../../parts/chart/Chart';
import { Dialog } from '../../../parts/Dialog';
import { Hint } from '../../../parts/layout';
import { Table } from '../../../parts/Table';
import { factorText, lawNames } from './laws';

const U = Array.from({ length: 401 }, (_, index) => index / 400);

const uses = (): Record<LawName, string> => ({
  linear: t('Only between blends'),
  parabolic: t('Least acceleration, but harsh'),
  harmonic: t('Rise and fall with no dwell'),
  cycloidal: t('High speed, light loads'),
  poly345: t('A good all-rounder'),
  poly4567: t('Smoothest start and stop'),
  'modified-sine': t('Heavy loads; low torque'),
  'modified-trapezoid': t('Low inertia forces'),
  'modified-constant-velocity': t('Small pressure angle'),
});

interface LawPickerProps {
  /** The segment's own, where it is one of the named laws. */
  law?: LawName;
  inflection?: number;
  onChoose: (law: LawName) => void;
  onClose: () => void;
}

export function LawPicker({ law, inflection, onChoose, onClose }: LawPickerProps) {
  const [chosen, choose] = useState(law ?? 'cycloidal');
  const [cursor, setCursor] = useState<number>();
  const rows = useMemo(() => LAW_NAMES.map((name) => ({ name, ...lawFactors(name, inflection) })), [inflection]);
  const curves = (law && law !== chosen ? [chosen, law] : [chosen]).map((name) => {
    const rise = unitRise(name, inflection);
    return { name, jets: U.map((u) => rise(u, newJet())) };
  });
  const use = () => {
    onChoose(chosen);
    onClose();
  };
  const titles = { s: t('Lift'), v: t('Velocity'), a: t('Acceleration'), j: t('Jerk') };
  return (
    <Dialog
      title={t('Compare the laws')}
      size="large"
      onClose={onClose}
      footer={
        <Button kind="primary" onClick={use}>
          {t('Use this law')}
        </Button>
      }
    >
      <div className="law-picker">
        <div className="stack">
          <Table
            label={t('Laws')}
            rows={rows}
            current={LAW_NAMES.indexOf(chosen)}
            onSelect={({ name }) => choose(name)}
            onActivate={use}
            columns={[
              { title: t('Law'), cell: ({ name }) => lawNames()[name] },
              { title: 'Cv', numeric: true, cell: ({ v }) => factorText(v) },
              { title: 'Ca', numeric: true, cell: ({ a }) => factorText(a) },
              { title: 'Cj', numeric: true, cell: ({ j }) => factorText(j) },
              { title: t('Suits'), cell: ({ name }) => <span className="muted">{uses()[name]}</span> },
            ]}
          />
          <Hint>
            {t(
              'Cv, Ca and Cj are the peak velocity, acceleration and jerk of a unit lift over a unit span, between dwells. Cv sets the pressure angle, Ca the inertia force and Cj the vibration; ∞ marks a jump.',
            )}
          </Hint>
        </div>
        <div className="law-curves">
          {(['s', 'v', 'a', 'j'] as const).map((order) => (
            <Chart
              key={order}
              title={titles[order]}
              x={U}
              xUnit=""
              xAxis={order === 'j'}
              cursor={cursor}
              onCursor={setCursor}
              series={curves.map(({ name, jets }, index) => ({
                label: lawNames()[name],
                dashed: index > 0,
                values: jets.map((jet) => jet[order]),
              }))}
            />
          ))}
        </div>
      </div>
    </Dialog>
  );
}
