import { Refusal } from '../../errors';
import { MM_PER, rounded } from '../../units';
import type { Job } from '../job';
import { linesOf } from '../reader/words';
import type { Operation, Toolpath } from '../toolpath';
import type { Dialect, Tool } from './dialect';
import { MoveWriter } from './moves';

const COOLANT = { off: [], flood: ['M8'], mist: ['M7'] };

export const sizeText = (mm: number, { units }: Job): string => `${rounded(mm / MM_PER[units], 5)} ${units}`;

export function toolOf({ machine }: Job, index: number): Tool {
  const number = machine.tool + index;
  const own = index === 0 ? machine : undefined;
  return { number, lengthOffset: own?.lengthOffset ?? number, radiusOffset: own?.radiusOffset ?? number };
}

export const shopBlocks = (text: string): string[] => [...linesOf(text)].map((line) => line.trim()).filter(Boolean);

function refuseWhatItCannotRun({ operations }: Toolpath, { machine }: Job, dialect: Dialect): void {
  const moves = operations.flatMap((operation) => operation.moves);
  const rotary = moves.some((move) => move.a !== undefined);
  if (rotary && machine.post === 'grbl') {
    throw new Refusal('Plain Grbl has no rotary axis, and this program needs one. Choose another post.');
  }
  if (rotary && machine.post === 'haas' && machine.rotaryFeed === 'per-minute') {
    throw new Refusal('A Haas works out rotary feeds in G94 from a diameter set on the control. Use inverse time.');
  }
  if (!dialect.radiusOffset && moves.some((move) => move.side)) {
    throw new Refusal('Grbl has no cutter compensation. Compensate in the computer.');
  }
}

/** Comments, tape marks and the program's own number take no N word. */
export function withLineNumbers(lines: string[]): string[] {
  let count = 0;
  return lines.map((line) => (/^[%O(;/N]/i.test(line) ? line : `N${(count++ % 99_999) + 1} ${line}`));
}

/** A milling program's lines. `remarks` open it, and the first of them is its title. */
export function postMill(toolpath: Toolpath, job: Job, dialect: Dialect, remarks: string[]): string[] {
  refuseWhatItCannotRun(toolpath, job, dialect);
  const { machine } = job;
  const writer = new MoveWriter(job, dialect.rollover);
  const cutters = new Map(toolpath.operations.map(({ tool, toolDiameter }) => [tool, toolDiameter]));
  const list = [...cutters].map(
    ([index, size]) => `T${toolOf(job, index).number} cutter diameter ${sizeText(size, job)}`,
  );
  const stop = (): string[] => [...writer.forget(), ...(machine.coolant === 'off' ? [] : ['M9']), 'M5'];

  function load(
    { tool: index, spindleSpeed = machine.spindleSpeed, moves: [start] }: Operation,
    first: boolean,
  ): string[] {
    const tool = toolOf(job, index);
    writer.radiusOffset = dialect.radiusOffset?.(tool) ?? '';
    const lines = [...(first ? [] : stop()), ...(dialect.retract ?? []), ...dialect.change(tool, first)];
    lines.push(`G${machine.workOffset}`);
    // With no home to go to, the cutter may still be resting on the work where Z0 was set.
    if (!dialect.retract) lines.push(...writer.write({ z: start.z }));
    lines.push(`S${spindleSpeed} M3`, ...(dialect.spinUp ?? []));
    lines.push(...writer.write({ ...start, z: undefined }));
    for (const down of writer.write(start)) lines.push(`${dialect.lengthOffset?.(tool) ?? ''} ${down}`.trim());
    return [...lines, ...COOLANT[machine.coolant]];
  }

  function reach({ moves: [start] }: Operation): string[] {
    const up = writer.write({ z: Math.max(start.z ?? 0, writer.height ?? 0) });
    return [...up, ...writer.write({ ...start, z: undefined })];
  }

  const body = toolpath.operations.flatMap((operation, index, all) => [
    dialect.comment(operation.name),
    ...(all[index - 1]?.tool === operation.tool ? reach(operation) : load(operation, index === 0)),
    ...operation.moves.flatMap((move) => writer.write(move)),
  ]);
  return [
    ...dialect.opening(job, [...remarks, ...list].map(dialect.comment)),
    ...shopBlocks(machine.header),
    ...body,
    ...stop(),
    ...(dialect.retract ?? []),
    ...shopBlocks(machine.footer),
    ...dialect.closing,
  ];
}
