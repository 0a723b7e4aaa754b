// Reads HP-GL as a pen plotter would, into strokes.
import { InputError } from '../../errors';
import type { Box } from '../../geometry/box';
import { msg } from '../../message/message';
import { decodeUnicode } from '../../text';
import { sizesPage } from './axes';
import type { InkStroke } from './carriage';
import { Interpreter } from './interpreter';
import { printsTerminator } from './labels';
import { hasSurplus } from './parameters';
import { HpglError, type Instruction, placeIn, Scanner } from './scan';

export const MAX_HPGL_BYTES = 32 * 2 ** 20;

export interface HpglFile {
  source: string;
  /** In plotter units. */
  strokes: InkStroke[];
  pages: number;
  /** The name of every instruction that it uses, and how many there are in all. */
  names: Set<string>;
  count: number;
  /** Those that were given more numbers than they take. */
  overfull: Set<string>;
  /** Whether it is HP-GL/2, or uses a form of an older instruction that pen plotters read in another way. */
  modern: boolean;
  /** Whether it takes a pen before it first draws. */
  takesPen: boolean;
}

/** HP-GL is bytes; only a file that an editor has saved as Unicode, and marked so, is decoded. */
export function hpglSource(bytes: Uint8Array): string {
  if (bytes.length > MAX_HPGL_BYTES)
    throw new InputError(msg('An HP-GL file may have at most {size} MB.', { size: MAX_HPGL_BYTES >> 20 }));
  const unicode = bytes.subarray(0, 2).includes(0) || bytes[0] >= 0xef ? decodeUnicode(bytes) : undefined;
  // Padding with NUL looks like UTF-16 at first, but then gives no two letters together.
  if (unicode !== undefined && /[A-Za-z]{2}/.test(unicode)) return unicode;
  let source = '';
  // Spreading the bytes would take several times as long.
  for (let at = 0; at < bytes.length; at += 8192)
    source += Reflect.apply(String.fromCharCode, null, bytes.subarray(at, at + 8192));
  return source;
}

export function* instructionsOf(source: string): Generator<Instruction> {
  const scanner = new Scanner();
  for (let next = scanner.next(source, 0); next; next = scanner.next(source, next.end)) yield next;
}

/** Whether it scales, turns, letters, dashes or fills by the plotter's own limits, or its P1 and P2. */
export const dependsOnLimits = ({ names }: HpglFile): boolean =>
  ['SC', 'IR', 'RO', 'LB', 'PB', 'SM', 'UC', 'CP', 'XT', 'YT', 'LT', 'FT'].some((name) => names.has(name));

function isModern(instruction: Instruction): boolean {
  const { name, numbers, text } = instruction;
  if (name === 'LT') return numbers[0] < 0 || numbers[0] > 6 || numbers.length > 2;
  if (name === 'DT') return printsTerminator(text);
  return name === 'SC' ? numbers.length > 4 : name === 'FT' && numbers[0] > 4;
}

/**
 * What the file draws on a plotter whose scaling points start at `home`, and that goes as far as `reach`. A fault is
 * named by line and column.
 */
export function readHpgl(source: string, home: Box, reach = home): HpglFile {
  const plotter = new Interpreter(home, reach);
  const { strokes } = plotter.carriage;
  const [names, overfull] = [new Set<string>(), new Set<string>()];
  let [count, takesPen, modern] = [0, false, false];
  try {
    for (const instruction of instructionsOf(source)) {
      const { name } = instruction;
      plotter.obey(instruction);
      if (!isUnnamed(instruction)) names.add(name);
      if (hasSurplus(instruction)) overfull.add(name);
      modern ||= plotter.isHpgl2 || isModern(instruction);
      takesPen ||= name === 'SP' && strokes.length === 0;
      count++;
    }
  } catch (error) {
    if (!(error instanceof HpglError)) throw error;
    throw new InputError(
      msg('At line {line}, column {column}: {fault}', { ...placeIn(source, error.at), fault: error.reason }),
    );
  }
  if (strokes.length === 0) throw new InputError('This HP-GL draws nothing.');
  return { source, strokes, pages: strokes[strokes.length - 1].page, names, count, overfull, modern, takesPen };
}

/** `RO0` is in many a header, and is no reason to redraw a file; and a page's size is followed, not passed over. */
const isUnnamed = (instruction: Instruction): boolean =>
  (instruction.name === 'RO' && !instruction.numbers[0]) || sizesPage(instruction);
