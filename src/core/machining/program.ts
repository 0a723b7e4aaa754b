import { barrelAdvice } from '../barrel/advice';
import { barrelToolpath } from '../barrel/toolpath';
import { verifyBarrel, type WallMap } from '../barrel/verify';
import type { Design } from '../design/schema';
import { InputError } from '../errors';
import type { PlateCam } from '../plate/cam';
import { soundPlate } from '../plate/check';
import { lengthText, MM_PER, type Units } from '../units';
import { type Job, jobOf, millingOf } from './job';
import { isWire } from './machine';
import { advice } from './plate/advice';
import { requireReach } from './plate/reach';
import { surfaceOf } from './plate/shape';
import { plateToolpath } from './plate/toolpath';
import { toolOf } from './posts/mill';
import { EXTENSIONS, post } from './posts/post';
import { is3B } from './reader/threeB';
import type { Milling } from './settings';
import type { CutterMove, Toolpath, Verdict } from './toolpath';
import { isFault, worstFirst } from './verify/findings';
import { Following } from './verify/follow';
import { type Inspection, inspect } from './verify/inspect';
import { PlateProof } from './verify/plate';
import type { Surface } from './verify/surface';

/** What a program's text was found to do. */
export interface Report {
  verdict: Verdict;
  /** Those that move. */
  blocks: number;
  seconds: number;
  /** These are kept only where `inspect` was asked for. */
  moves?: CutterMove[];
  plate?: Inspection;
  barrel?: WallMap[];
}

/** Nothing may be saved or sent unless `verdict.ok`. */
export interface Program extends Report {
  text: string;
  fileName: string;
}

interface Reading {
  /** Keep what the window draws. */
  inspect?: boolean;
  /** Whether the options' machine is the one that the program is for. */
  controlKnown?: boolean;
  /** For a program that states none. */
  assumedUnits?: Units;
  /** Diameters in millimetres by tool number, where the cutter is not the options' own. */
  tools?: ReadonlyMap<number, number>;
}

interface Plate {
  cam: PlateCam;
  surface: Surface;
}

/** More than this is measured, but not kept to be drawn. */
const MOST_DRAWN = 200_000;

function plateOf(design: Design, job: Job): Plate {
  const cam = soundPlate(design);
  return { cam, surface: surfaceOf(cam, job.tolerance) };
}

/** Reads the text, has `measure` judge its moves, and joins what both found. */
function judge(
  text: string,
  design: Design,
  job: Job,
  reading: Reading,
  measure: (moves: Iterable<CutterMove>) => Verdict,
): Report {
  const { units, cam } = design;
  const { controlKnown = false, assumedUnits, tools = new Map() } = reading;
  const top = cam.kind === 'barrel' ? cam.radius * MM_PER[units] : 0;
  const following = new Following({ ...job, units, controlKnown, assumedUnits, tools, top });
  const kept: CutterMove[] = [];
  function* moves(): Generator<CutterMove> {
    for (const move of following.moves(text)) {
      if (reading.inspect && kept.length < MOST_DRAWN) kept.push(move);
      yield move;
    }
  }
  const { maxGouge, maxStock, ok, findings: measured } = measure(moves());
  const { tally } = following;
  const findings = worstFirst([...following.findings.list(), ...measured, ...tally.findings(units)]);
  const verdict = { ok: ok && !findings.some(isFault), maxGouge, maxStock, findings };
  return { verdict, blocks: tally.blocks, seconds: tally.seconds, moves: reading.inspect ? kept : undefined };
}

function judgePlate(text: string, { cam, surface }: Plate, job: Job, reading: Reading, depth?: number): Report {
  const { part, units } = cam.design;
  const milled = !isWire(job.machine.post);
  const proof = new PlateProof(surface, job, units, milled ? depth : undefined);
  const report = judge(text, cam.design, job, reading, (moves) => {
    for (const move of moves) proof.take(move);
    return proof.verdict();
  });
  const thickness = milled && depth === undefined && cam.walls.length === 1 ? (part.thickness ?? 0) * MM_PER[units] : 0;
  if (report.verdict.ok && thickness + proof.bottom > job.tolerance) {
    const message = `The program cuts ${lengthText(-proof.bottom, units)} deep, and the part is ${lengthText(thickness, units)} thick.`;
    report.verdict.findings.push({ kind: 'depth', severity: 'warning', message });
  }
  return reading.inspect ? { ...report, plate: inspect(cam, surface, proof.stock()) } : report;
}

function judgeBarrel(text: string, design: Design, job: Job, reading: Reading): Report {
  let barrel: WallMap[] | undefined;
  const report = judge(text, design, job, reading, (moves) => {
    const { walls, ...verdict } = verifyBarrel(design, moves, job);
    barrel = walls;
    return verdict;
  });
  return reading.inspect ? { ...report, barrel } : report;
}

/** Our own programs list their cutters. The lowest number finishes, and its size is the user's to give. */
function toolsListedIn(text: string): [number, number][] {
  const listed = [...text.slice(0, 20_000).matchAll(/^[(;] ?T(\d{1,4}) CUTTER DIAMETER (\d{1,6}(?:\.\d+)?) (MM|IN)/gm)];
  const tools = listed.map(([, number, size, unit]): [number, number] => [
    Number(number),
    Number(size) * (unit === 'IN' ? MM_PER.in : 1),
  ]);
  return tools
    .filter(([, size]) => size > 0)
    .sort(([a], [b]) => a - b)
    .slice(1);
}

/** A depth that was only filled in is nothing to hold someone else's program to. */
const statesDepth = ({ cam, part }: Design, { depth }: Milling): boolean =>
  depth !== undefined || (cam.kind === 'plate' && cam.contour === 'groove' && part.grooveDepth !== undefined);

/** Measures anyone's program against the design, from its text alone. */
export function verifyProgram(text: string, design: Design, options: Milling, given: Reading = {}): Report {
  const machine = is3B(text) ? { ...options.machine, post: 'wire-3b' as const } : options.machine;
  const job = jobOf(design, { ...options, machine }, false);
  const listed = toolsListedIn(text).filter(([number]) => !given.tools?.has(number));
  const reading = { ...given, tools: new Map([...listed, ...(given.tools ?? [])]) };
  if (design.cam.kind === 'none') throw noCam();
  const report =
    design.cam.kind === 'barrel'
      ? judgeBarrel(text, design, job, reading)
      : judgePlate(text, plateOf(design, job), job, reading, statesDepth(design, options) ? job.depth : undefined);
  for (const [number, size] of listed) {
    const message = `T${number} is taken to be ${lengthText(size, design.units)}, as the program's comment says.`;
    report.verdict.findings.push({ kind: 'tools', severity: 'note', message });
  }
  return report;
}

const noCam = (): InputError => new InputError('This design is a motion with no cam to machine.', 'cam.kind');

/** Shares of the tolerance for the curve. A control's compensation can add to the error, and then less is tried. */
const SHARES = [1, 0.6, 0.3];

/** Posts the design's program, and verifies its text. The command line and the window both come here. */
export function makeProgram(design: Design, options: Milling = millingOf(design), { inspect = false } = {}): Program {
  const job = jobOf(design, options);
  const fileName = `${design.name}.${EXTENSIONS[job.machine.post]}`;
  function posted(toolpath: Toolpath, check: (text: string, reading: Reading) => Report): Program {
    const text = post(toolpath, job, design.name);
    const tools = new Map(
      toolpath.operations.map(({ tool, toolDiameter }) => [toolOf(job, tool).number, toolDiameter]),
    );
    return { ...check(text, { inspect, controlKnown: true, tools }), text, fileName };
  }
  if (design.cam.kind === 'barrel') {
    const program = posted(barrelToolpath(design, job), (text, reading) => judgeBarrel(text, design, job, reading));
    program.verdict.findings.push(...barrelAdvice(design, job));
    return program;
  }
  if (design.cam.kind !== 'plate') throw noCam();

  const plate = plateOf(design, job);
  requireReach(plate.cam, plate.surface, job);
  // 3B rounds twice: an arc's end is counted along one axis, and found from its circle on the other.
  const room = job.tolerance - job.resolution * (job.machine.post === 'wire-3b' ? 1.2 : 0.9);
  const attempt = (share: number): Program =>
    posted(plateToolpath(plate.cam, plate.surface, job, share * room), (text, reading) =>
      judgePlate(text, plate, job, reading, job.depth),
    );
  let program = attempt(SHARES[0]);
  for (const share of job.path === 'arcs' || job.path === 'lines' ? SHARES.slice(1) : []) {
    if (program.verdict.findings.some(({ kind }) => ['gouge', 'stock', 'compensation'].includes(kind)))
      program = attempt(share);
  }
  program.verdict.findings.push(...advice(plate.cam, plate.surface, job));
  return program;
}
