import type { Command } from 'commander';
import { InputError, Refusal } from '../../../core/errors';
import { deviationTable, inspect, inspectionReport } from '../../../core/lift/inspect';
import type { Tip } from '../../../core/lift/measured';
import { probeOf } from '../../../core/lift/set-up';
import { unitsFor } from '../../../core/lift/table';
import { csvLines } from '../../../core/table';
import { MM_PER, rounded } from '../../../core/units';
import { jsonText, readDesign, writeResult } from '../files';
import { listed, readTableFile, type TableFlags, withAnswers, withTableFlags } from '../lift-table';
import { positive } from '../options';

interface Flags extends TableFlags {
  design: string;
  probe?: Tip;
  probeRadius?: number;
  tolerance?: number;
  json?: boolean;
  output?: string;
}

async function run(path: string, flags: Flags): Promise<void> {
  const design = await readDesign(flags.design);
  const { units } = design;
  const table = await readTableFile(path, flags);
  if (table.doubt) throw new InputError(withAnswers(table.doubt));
  const probeRadius = flags.probeRadius && (flags.probeRadius * MM_PER[units]) / MM_PER[unitsFor(table)];
  const inspection = inspect(table, design, probeOf(table, { probe: flags.probe, probeRadius }));
  const report = inspectionReport(table, inspection, units);
  const ok = report.maxDeviation <= (flags.tolerance ?? Number.POSITIVE_INFINITY);
  const length = (value: number) => `${rounded(value, units === 'mm' ? 4 : 5)} ${units}`;
  const place = ({ deviation, angle }: typeof report.highest) => `${length(deviation)} at ${rounded(angle, 2)}`;
  const text = listed([
    ['Points', `${report.points}`],
    ['Phase', `${rounded(report.phase, 3)}`],
    ['Off centre', `${length(report.centre.amount)} towards ${report.centre.angle}`],
    ['Highest deviation', place(report.highest)],
    ['Lowest deviation', place(report.lowest)],
    ['RMS deviation', length(report.rmsDeviation)],
  ]);
  if (flags.output) await writeResult(csvLines(deviationTable(table, inspection, units)), flags.output);
  await writeResult(flags.json ? jsonText({ ok, ...report }) : text);
  if (ok) return;
  const worst = report.highest.deviation > -report.lowest.deviation ? report.highest : report.lowest;
  throw new Refusal(`The cam deviates by ${place(worst)}, which is past the tolerance.`);
}

export function define(command: Command): void {
  command
    .description('lay a measured cam over its design, find the best phase and centre, and report the deviation')
    .argument('<table>', 'CSV, text, XLSX or DXF file')
    .requiredOption('--design <file>', 'what the cam should be; lengths in flags and results are in its unit')
    .option('--tolerance <length>', 'exit with 1 if any point deviates by more', positive)
    .option('--json', 'print the report as JSON')
    .option('-o, --output <file>', "write each point's deviation as CSV");
  withTableFlags(command).action(run);
}
