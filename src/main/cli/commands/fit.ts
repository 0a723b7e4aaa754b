import { basename } from 'node:path';
import { type Command, Option } from 'commander';
import { checkDesign } from '../../../core/design/check';
import { designText } from '../../../core/design/parse';
import { InputError, Refusal } from '../../../core/errors';
import { designOf, draftOf, lawsOf } from '../../../core/lift/design';
import { fitTable } from '../../../core/lift/fit';
import { TIPS } from '../../../core/lift/measured';
import { type FitOptions, fitOptionsSchema, METHODS, RUN_OUT_CHOICES } from '../../../core/lift/options';
import {
  chordErrors,
  compareMethods,
  denseTable,
  type FitReport,
  type LawsReport,
  lawsReport,
  type MethodReport,
  reportOf,
} from '../../../core/lift/report';
import { csvLines } from '../../../core/table';
import { rounded } from '../../../core/units';
import { validate } from '../../../core/validate';
import { jsonText, readDesign, writeResult } from '../files';
import { listed, readTableFile, type TableFlags, withAnswers, withTableFlags } from '../lift-table';
import { anyNumber, notNegative, pair, positive, whole } from '../options';
import { say } from '../progress';

interface Flags extends TableFlags, Partial<FitOptions> {
  json?: boolean;
  output?: string;
  like?: string;
  laws?: boolean;
  compare?: boolean;
  table?: string;
  step: number;
  feed?: number;
  period: number;
}

type Report = FitReport & {
  laws?: LawsReport;
  methods?: MethodReport[];
  chordError?: ReturnType<typeof chordErrors>;
};

const numbers = (text: string): number[] => text.split(',').map(anyNumber);

function reportText(report: Report): string {
  const { read, engine, laws, methods = [], chordError, units } = report;
  const length = (value: number) => `${rounded(value, units === 'mm' ? 4 : 5)} ${units}`;
  const angles = read.angles === 'radians' ? 'radians' : `${read.angles} degrees`;
  return listed([
    ['Read', `${report.points} rows from columns ${read.columns.join(' and ')}: ${read.kind}, ${read.unit}, ${angles}`],
    ['Peak lift', `${length(report.peakLift)} at ${rounded(report.peakAngle, 2)}`],
    [
      'Readings',
      report.baseLevel !== 0 && `${length(report.baseLevel)} at zero lift, ${length(report.peakReading)} at the peak`,
    ],
    ['Bad points', report.badPoints.join(', ') || 'none'],
    ['Largest move', `${length(report.maxMove)}, in a band of ${length(report.band)}`],
    ['Harmonics', report.harmonics?.toString()],
    [
      'Valve lift',
      engine.netLift !== engine.lobeLift && `${length(engine.grossLift)} gross, ${length(engine.netLift)} net`,
    ],
    ['Centre line', engine.centreLine !== undefined && `${rounded(engine.centreLine, 1)}° crank`],
    ['Area', `${rounded(engine.area, 2)} ${units}·° crank`],
    ...engine.durations.map(({ lift, duration, opens, closes }) => {
      const [span, from, to] = [duration, opens, closes].map((angle) => rounded(angle, 1));
      return [`Duration at ${length(lift)}`, `${span}° crank, from ${from} to ${to}`] as const;
    }),
    ['Chord error, table', chordError && length(chordError.step)],
    ['Chord error, feed', chordError?.feed !== undefined && `${chordError.feed.toPrecision(3)} ${units}`],
    ...(laws?.segments ?? []).map(({ law, span, lift, residual }, index) => {
      const text = `${law}, ${span}°${lift ? `, lift ${lift}` : ''}; residual ${rounded(residual, 5)}`;
      return [`Segment ${index + 1}`, text] as const;
    }),
    ...methods.map(({ method, maxMove, peakAcceleration, rmsJerk }) => {
      const [a, j] = [peakAcceleration, rmsJerk].map((value) => value.toPrecision(3));
      return [
        method,
        `moves ${length(maxMove)}; acceleration up to ${a} ${units}/°², RMS jerk ${j} ${units}/°³`,
      ] as const;
    }),
  ]);
}

async function run(path: string, flags: Flags): Promise<void> {
  const given = Object.entries(flags).filter(([name]) => name in fitOptionsSchema.shape);
  const options = validate(fitOptionsSchema, Object.fromEntries(given), 'The flags');
  const table = await readTableFile(path, flags);
  if (table.doubt && flags.output && !options.baseRadius) throw new InputError(withAnswers(table.doubt));
  if (table.doubt) say(`${withAnswers(table.doubt)}\nMillimetres were assumed.`);
  const like = flags.like === undefined ? undefined : await readDesign(flags.like);
  const fit = fitTable(table, options);
  for (const note of fit.notes) say(note);
  if (fit.runOut?.removed === false && !options.runOut) say('For a true base circle, add --run-out remove.');

  const report: Report = reportOf(table, fit, options);
  if (flags.compare) report.methods = compareMethods(table, options);
  if (flags.feed || flags.table) report.chordError = chordErrors(table, fit, options, flags);
  if (flags.output || flags.laws || flags.table || flags.tip || like) {
    const draft = draftOf(table, fit, options, like);
    const laws = flags.laws ? lawsOf(fit, draft) : undefined;
    if (flags.laws && !laws) throw new Refusal('No run of dwells and standard laws resembles this table.');
    report.laws = laws && lawsReport(laws, draft);
    if (laws?.residuals.some((residual) => residual > fit.band) && !draft.isConverted) {
      say('The laws do not stay within the band; see their residuals.');
    }
    if (laws?.phase) say(`The laws start at cam angle ${report.laws?.phase}°, which becomes the design's 0°.`);
    if (flags.table) await writeResult(csvLines(denseTable(draft, flags.step)), flags.table);
    if (flags.output) {
      const design = designOf(table, fit, options, draft, { source: basename(path), laws });
      const problems = checkDesign(design).problems.filter(({ severity }) => severity !== 'note');
      await writeResult(designText(design), flags.output);
      for (const note of draft.notes) say(note);
      for (const { severity, message } of problems.slice(0, 10)) say(`${severity}: ${message}`);
    }
  }
  await writeResult(flags.json ? jsonText(report) : reportText(report));
}

export function define(command: Command): void {
  command
    .description('read a measured lift table, drop its bad points and fair the rest into a design')
    .argument('<table>', 'CSV, text, XLSX or DXF file')
    .option('--json', 'print the report as JSON');
  withTableFlags(command)
    .optionsGroup('Fairing (lengths are in inches for a table in inches, otherwise in mm):')
    .option(
      '--band <length>',
      'the most that a point may move (default: 0.004 mm, or more for a rough table)',
      positive,
    )
    .option('--keep <angles>', 'fit these points although they look bad', numbers)
    .option('--drop <angles>', 'leave these points out', numbers)
    .addOption(
      new Option('--run-out <action>', 'of an off-centre set-up (default: remove, or with --band keep)').choices(
        RUN_OUT_CHOICES,
      ),
    )
    .addOption(new Option('--method <name>', 'how to fit (default: quintic)').choices(METHODS))
    .option('--harmonics <n>', 'for the harmonic fit (default: the fewest within the band)', whole)
    .option('--slopes <start,end>', 'for cubic-slopes, in lift per cam degree (default: 0,0)', pair)
    .option('--threshold <length>', 'spring-back stops when a pass moves less (default: 0.001 mm)', positive)
    .option('--compare', 'report on every method')
    .optionsGroup('The design:')
    .option('-o, --output <design>', 'write the design')
    .option('--base-radius <length>', "the cam's smallest radius", positive)
    .addOption(new Option('--tip <tip>', "the follower's tip (default: like the probe, or a roller)").choices(TIPS))
    .option('--roller-radius <length>', "the follower's roller", positive)
    .addOption(
      new Option('--like <design>', "take this design's follower and settings").conflicts(['tip', 'rollerRadius']),
    )
    .option('--laws', 'recognise dwells and standard laws, and make the design of those')
    .option('--table <file>', "write the follower's faired lift as CSV")
    .option('--step <degrees>', 'of that table', positive, 0.5)
    .option('--feed <length/min>', 'report the chord error at this feed', positive)
    .option('--period <ms>', "and this control's interpolation period", positive, 8)
    .optionsGroup('Engine figures:')
    .option('--rocker-ratio <n>', 'valve lift to lobe lift (default: 1)', positive)
    .option('--lash <length>', 'at the valve (default: 0)', notNegative)
    .option('--lifts <lengths>', 'the valve lifts at which to quote durations', numbers)
    .action(run);
}
