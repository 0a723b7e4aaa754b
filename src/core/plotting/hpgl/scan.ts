import { InputError } from '../../errors';
import { quoted } from '../../text';

export interface Instruction {
  /** Two capitals, or `ESC` for a device-control or printer sequence. */
  name: string;
  numbers: number[];
  /** The parameters as they were written: for a label its text, without the terminator. */
  text: string;
  /** Where it starts in the source, and where the next may. */
  at: number;
  end: number;
}

/** A fault at an offset in the source, which whoever holds the source turns into a line and a column. */
export class HpglError extends InputError {
  constructor(
    message: string,
    readonly at: number,
  ) {
    super(message);
  }
}

const ETX = '\x03';
export const ESC = '\x1b';

const GAP = new RegExp(`[\\s;,\0\x1a${ETX}]*`, 'y');
const NAME = /[A-Za-z]{2}/y;
const NUMBERS = /[-+\d.,\s]*/y;
const NUMBER = /^[-+]?(\d+(\.\d*)?|\.\d+)$/;
const SEQUENCE = new RegExp(`${ESC}(\\.[@HIMNPQST][\\d;]*:?|\\.[^]|[%&*()][-+\\d.a-z]*[@-Z]|E)|@PJL.*`, 'y');
const UP_TO: Record<string, RegExp> = { PE: /[^;]*/y, SM: /[^;\s]?/y, DT: /[^;]?[,\d]*/y };
const QUOTING = /[-+\d.,\s]*("[^"]*"[-+\d.,\s]*){0,9}/y;

function matchAt(pattern: RegExp, source: string, at: number): string | undefined {
  pattern.lastIndex = at;
  return pattern.exec(source)?.[0];
}

function numbersIn(text: string, name: string, at: number): number[] {
  return (text.match(/[-+][\d.]*|[\d.]+/g) ?? []).map((word) => {
    const value = NUMBER.test(word) ? Number(word) : Number.NaN;
    if (!(Math.abs(value) <= 2 ** 30)) throw new HpglError(`${name} has ${quoted(word)} where a number belongs.`, at);
    return value;
  });
}

/** Cuts HP-GL into instructions. It has a state, since `DT` changes the character that ends a label. */
export class Scanner {
  terminator = ETX;

  /** The instruction at or after `from`. While `more` may follow, one that is not yet closed is left for later. */
  next(source: string, from: number, more = false): Instruction | undefined {
    const at = from + (matchAt(GAP, source, from) ?? '').length;
    if (at >= source.length - Number(more)) return undefined;
    const sequence = matchAt(SEQUENCE, source, at);
    if (sequence) return { name: 'ESC', numbers: [], text: sequence, at, end: at + sequence.length };
    const name = matchAt(NAME, source, at)?.toUpperCase();
    if (!name) throw new HpglError(`${quoted(source.slice(at, at + 12))} is not an HP-GL instruction.`, at);
    if (name === 'LB') return this.label(source, at, more);
    const worded = name in UP_TO || ['BP', 'CO', 'MG'].includes(name);
    const text = matchAt(worded ? (UP_TO[name] ?? QUOTING) : NUMBERS, source, at + 2) ?? '';
    const end = at + 2 + text.length;
    if (more && end === source.length) return undefined;
    if (name === 'DT') this.terminator = text[0] ?? ETX;
    if (name === 'IN' || name === 'DF') this.terminator = ETX;
    return { name, numbers: worded ? [] : numbersIn(text, name, at), text, at, end };
  }

  private label(source: string, at: number, more: boolean): Instruction | undefined {
    const close = source.indexOf(this.terminator, at + 2);
    if (close >= 0) return { name: 'LB', numbers: [], text: source.slice(at + 2, close), at, end: close + 1 };
    if (more) return undefined;
    throw new HpglError('This label never ends, so a plotter would letter the rest of the file.', at);
  }
}

/** "line 3, column 14", counted from 1. */
export function placeIn(source: string, at: number): string {
  let [line, start] = [1, 0];
  for (const { index, 0: end } of source.slice(0, at).matchAll(/\r\n?|\n/g))
    [line, start] = [line + 1, index + end.length];
  return `line ${line}, column ${at - start + 1}`;
}
