import { useState } from 'react';
import { largest } from '../../../core/lift/readings';
import { t } from '../../i18n';
import { Chart } from '../../parts/chart/Chart';
import type { Range, Series } from '../../parts/chart/plot';
import { setPhi, usePhi } from '../../state/cursor';
import { type Curves, chartRatio } from './curves';
import type { Understood } from './study';

/** One zoom and the window's cursor, for a stack of charts in the table's own degrees. */
export function useStack(table: Understood, x: number[]) {
  const [zoom, onZoom] = useState<Range>();
  const ratio = chartRatio(table);
  return { x, zoom, onZoom, cursor: usePhi() * ratio, onCursor: (at: number) => setPhi(at / ratio) };
}

const about = (values: (number | null)[], room: number): Range => {
  const most = room * largest(values.map((value) => value ?? 0)) || 1;
  return [-most, most];
};

interface Props {
  table: Understood;
  curves: Curves;
  band: number;
  /** The names of the two fits, where the second is another method's and not the raw readings'. */
  names?: [string, string];
}

/** The scales follow the faired curve: raw acceleration is often a hundred times larger. */
export function FitCharts({ table, curves, band, names }: Props) {
  const { after, before } = curves;
  const stack = useStack(table, curves.x);
  const [ours, theirs] = names ?? [t('Faired'), t('As measured')];
  const pair = (name: 'v' | 'a'): Series[] => [
    { label: theirs, values: before[name], colour: names ? 'orange' : 'border-strong' },
    { label: ours, values: after[name], colour: 'accent' },
  ];
  const dots = (label: string, values: Series['values'], colour: Series['colour']): Series => ({
    label,
    values,
    colour,
    shape: 'dots',
  });
  // A bad point is far outside the band, so it is drawn at the edge.
  const atEdge = curves.badResidual.map((value) => value && Math.max(-1.6 * band, Math.min(1.6 * band, value)));
  const reach = Math.max(1.8 * band, about(after.residual, 1.1)[1]);
  const marks = curves.x
    .filter((_, index) => curves.bad[index] !== null)
    .map((x) => ({ from: x, to: x, severity: 'error' as const }));
  const residuals = names
    ? [dots(theirs, before.residual, 'orange'), dots(ours, after.residual, 'accent')]
    : [dots(t('Kept'), after.residual, 'accent'), dots(t('Dropped'), atEdge, 'error')];
  const lifts: Series[] = [
    dots(t('As measured'), curves.good, 'border-strong'),
    { label: ours, values: after.s, colour: 'accent' },
    dots(t('Dropped'), curves.bad, 'error'),
  ];
  const { units } = table;
  return (
    <>
      {!names && <Chart {...stack} title={t('Lift')} unit={units} xAxis={false} series={lifts} ranges={marks} />}
      <Chart
        {...stack}
        title={t('Residual')}
        unit={units}
        xAxis={false}
        series={residuals}
        limits={[-band, band]}
        yRange={[-reach, reach]}
        ranges={marks}
      />
      {!names && (
        <Chart
          {...stack}
          title={t('Velocity')}
          unit={`${units}/deg`}
          xAxis={false}
          series={pair('v')}
          yRange={about(after.v, 1.3)}
        />
      )}
      <Chart
        {...stack}
        title={t('Acceleration')}
        unit={`${units}/deg²`}
        series={pair('a')}
        yRange={about(after.a, 1.6)}
      />
    </>
  );
}
