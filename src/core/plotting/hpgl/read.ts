import { InputError } from '../../errors';
import { decodeUnicode } from '../../text';
import type { Box } from '../box';
import type { InkStroke } from './carriage';
import { Interpreter } from './interpreter';
import { HpglError, type Instruction, placeIn, Scanner } from './scan';

export const MAX_HPGL_BYTES = 32 * 2 ** 20;

export interface HpglFile {
  source: string;
  /** In plotter units. */
  strokes: InkStroke[];
  /** The name of every instruction that it uses, and how many there are in all. */
  names: Set<string>;
  count: number;
  /** Whether it takes a pen before it first draws. */
  takesPen: boolean;
}

/** HP-GL is bytes; only a file that an editor has saved as Unicode, and marked so, is decoded. */
export function hpglSource(bytes: Uint8Array): string {
  if (bytes.length > MAX_HPGL_BYTES) throw new InputError(`An HP-GL file may have at most ${MAX_HPGL_BYTES >> 20} MB.`);
  const unicode = bytes.subarray(0, 2).includes(0) || bytes[0] >= 0xef ? decodeUnicode(bytes) : undefined;
  // Padding with NUL looks like UTF-16 at first, but then gives no two letters together.
  if (unicode !== undefined && /[A-Za-z]{2}/.test(unicode)) return unicode;
  let source = '';
  for (let at = 0; at < bytes.length; at += 8192) source += String.fromCharCode(...bytes.subarray(at, at + 8192));
  return source;
}

export function* instructionsOf(source: string): Generator<Instruction> {
  const scanner = new Scanner();
  for (let next = scanner.next(source, 0); next; next = scanner.next(source, next.end)) yield next;
}

/** Whether it scales, letters or ticks in proportion to the plotter's own P1 and P2. */
export const dependsOnHome = ({ names }: HpglFile): boolean =>
  ['SC', 'LB', 'UC', 'CP', 'XT', 'YT'].some((name) => names.has(name));

/** What the file draws on a plotter whose scaling points start at `home`. A fault is named by line and column. */
export function readHpgl(source: string, home: Box): HpglFile {
  const plotter = new Interpreter(home);
  const names = new Set<string>();
  let [count, takesPen] = [0, false];
  try {
    for (const instruction of instructionsOf(source)) {
      plotter.obey(instruction);
      names.add(instruction.name);
      if (instruction.name === 'LT' && instruction.numbers.length > 0) names.add('dashes');
      takesPen ||= instruction.name === 'SP' && plotter.carriage.strokes.length === 0;
      count++;
    }
  } catch (error) {
    throw error instanceof HpglError ? new InputError(`At ${placeIn(source, error.at)}: ${error.message}`) : error;
  }
  if (plotter.carriage.strokes.length === 0) throw new InputError('This HP-GL draws nothing.');
  return { source, strokes: plotter.carriage.strokes, names, count, takesPen };
}
