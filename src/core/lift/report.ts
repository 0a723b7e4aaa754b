import { MM_PER, rounded, type Units } from '../units';
import { type EngineFigures, engineFigures } from './engine';
import type { Fit } from './fit';
import type { FitOptions } from './options';
import { fileAngle, type Table, unitsFor } from './table';

/** What a fit found. Lengths are in `units`, and angles are the table's own, but for the engine's crank degrees. */
export interface FitReport {
  points: number;
  units: Units;
  peakLift: number;
  peakAngle: number;
  badPoints: number[];
  maxMove: number;
  band: number;
  /** The reading at zero lift. */
  baseLevel: number;
  method: FitOptions['method'];
  harmonics?: number;
  runOut: { amount: number; angle: number; removed: boolean } | null;
  read: Pick<Table, 'sheet' | 'columns' | 'kind' | 'unit' | 'angles'>;
  engine: EngineFigures;
}

/** The lifts at which cam cards quote durations. */
export const USUAL_LIFTS: Record<Units, number[]> = { mm: [0.15, 0.5, 1, 1.27], in: [0.006, 0.02, 0.05, 0.1, 0.2] };

export function reportOf(table: Table, fit: Fit, options: FitOptions): FitReport {
  const units = unitsFor(table);
  const unit = MM_PER[units];
  const length = (mm: number) => rounded(mm / unit, 7);
  const angle = (phi: number) => rounded(fileAngle(table, phi), 4);
  const { sheet, columns, kind, angles, crankRatio } = table;
  const engine = engineFigures(fit.profile, fit.level, fit.peak, {
    crankRatio,
    rockerRatio: options.rockerRatio,
    lash: options.lash * unit,
    lifts: (options.lifts ?? USUAL_LIFTS[units]).map((lift) => lift * unit),
  });
  return {
    points: table.readings.length,
    units,
    peakLift: length(fit.peak.lift),
    peakAngle: angle(fit.peak.phi),
    badPoints: fit.dropped.map((index) => table.readings[index].angle).sort((a, b) => a - b),
    maxMove: length(fit.maxMove),
    band: length(fit.band),
    baseLevel: length(fit.level),
    method: options.method,
    harmonics: fit.harmonics,
    runOut: fit.runOut
      ? { amount: length(fit.runOut.amount), angle: angle(fit.runOut.phi), removed: fit.runOut.removed }
      : null,
    read: { sheet, columns, kind, unit: table.unit, angles },
    engine: {
      lobeLift: length(engine.lobeLift),
      grossLift: length(engine.grossLift),
      netLift: length(engine.netLift),
      centreLine: engine.centreLine && rounded(engine.centreLine, 3),
      area: length(engine.area),
      durations: engine.durations.map(({ lift, opens, closes, duration }) => ({
        lift: length(lift),
        opens: rounded(opens, 3),
        closes: rounded(closes, 3),
        duration: rounded(duration, 3),
      })),
    },
  };
}
