import { InputError } from '../errors';
import { nearestWord, quoted } from '../text';
import { constant, FUNCTIONS, power, product, quotient, sum } from './calculus';
import type { Jet } from './jet';

const MAX_DEPTH = 100;

export class FormulaError extends InputError {
  /** `column` counts from 1. */
  constructor(
    message: string,
    readonly column: number,
    field?: string,
  ) {
    super(message, field);
  }
}

/** A formula's value, given a jet for each of its variables. */
type Term = (variables: readonly Jet[]) => Jet;

interface Token {
  text: string;
  column: number;
}

/** What word processors and Chinese keyboards put in place of the plain signs. */
const ALIASES = new Map(
  Object.entries({
    '**': '^',
    '×': '*',
    '·': '*',
    '÷': '/',
    '−': '-',
    '–': '-',
    π: 'pi',
    φ: 'phi',
    '（': '(',
    '）': ')',
  }),
);
const CONSTANTS = new Map(Object.entries({ pi: Math.PI, e: Math.E }));

const OPERATORS = new Map<string, { binds: number; apply(x: Jet, y: Jet): Jet }>([
  ['+', { binds: 1, apply: (x, y) => sum(x, y) }],
  ['-', { binds: 1, apply: (x, y) => sum(x, y, -1) }],
  ['*', { binds: 2, apply: product }],
  ['/', { binds: 2, apply: quotient }],
  ['^', { binds: 3, apply: power }],
]);

function tokensOf(source: string): Token[] {
  const pattern = /(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?|[a-z_]\w*|\*\*|\S/giu;
  const tokens = Array.from(source.matchAll(pattern), ({ 0: text, index }) => ({
    text: ALIASES.get(text) ?? text.toLowerCase(),
    column: index + 1,
  }));
  return [...tokens, { text: '', column: source.trimEnd().length + 1 }];
}

/** Reads a formula in the named variables. Powers bind tightest and group to the right, so -x^2 is -(x^2). */
export function parseFormula(source: string, variables: readonly string[]): Term {
  const tokens = tokensOf(source);
  let next = 0;

  function fail(what: string, { column }: Token = tokens[next]): never {
    throw new FormulaError(`${what} at column ${column}.`, column);
  }

  function expression(weakest: number, depth: number): Term {
    if (depth > MAX_DEPTH) fail(`More than ${MAX_DEPTH} levels of nesting`);
    let term = operand(depth);
    for (;;) {
      const operator = OPERATORS.get(tokens[next].text);
      if (!operator || operator.binds < weakest) return term;
      next++;
      const [left, right] = [term, expression(Math.min(3, operator.binds + 1), depth + 1)];
      term = (at) => operator.apply(left(at), right(at));
    }
  }

  function bracketed(depth: number): Term {
    if (tokens[next].text !== '(') fail('An opening bracket is missing');
    next++;
    const inner = expression(1, depth + 1);
    closeWith(')');
    return inner;
  }

  function closeWith(closer: string): void {
    const { text } = tokens[next];
    if (text === '' && closer !== '') fail('A closing bracket is missing');
    if (text !== closer) fail(/^[\w(]/.test(text) ? 'An operator such as * is missing' : `Unexpected ${quoted(text)}`);
    next++;
  }

  function operand(depth: number): Term {
    if (tokens[next].text === '(') return bracketed(depth);
    const token = tokens[next++];
    const { text } = token;
    if (text === '-' || text === '+') {
      const inner = expression(3, depth + 1);
      return text === '+' ? inner : (at) => sum(constant(0), inner(at), -1);
    }
    const apply = FUNCTIONS.get(text);
    if (apply) {
      const argument = bracketed(depth);
      return (at) => apply(argument(at));
    }
    const variable = variables.indexOf(text);
    if (variable >= 0) return (at) => at[variable];
    const value = /^\.?\d/.test(text) ? Number(text) : CONSTANTS.get(text);
    if (value !== undefined) return () => constant(value);
    if (!/^\w/.test(text)) return fail(text === '' ? 'A value is missing' : `Unexpected ${quoted(text)}`, token);
    const guess = nearestWord(text, [...variables, ...FUNCTIONS.keys(), 'pi']);
    return fail(`Unknown name ${quoted(text)}${guess ? ` (did you mean "${guess}"?)` : ''}`, token);
  }

  const whole = expression(1, 0);
  closeWith('');
  return whole;
}

/** The number that a formula with no variables stands for, such as `25.4/2`. */
export function evaluate(source: string): number {
  const { s } = parseFormula(source, [])([]);
  if (!Number.isFinite(s)) throw new FormulaError('This has no finite value.', 1);
  return s;
}
