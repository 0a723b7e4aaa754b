import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../errors';
import { FUNCTIONS } from './calculus';
import { evaluate, parseFormula } from './formula';
import { typedCurve } from './typed';

test.each([
  ['1+2^2', 5],
  ['-2^2', -4],
  ['2^3^2', 512],
  ['2^-1', 0.5],
  ['8/4/2', 1],
  ['1-2-3', -4],
  ['2**3', 8],
  ['25.4/2', 12.7],
  ['2×π − PI', Math.PI],
  ['1e-3*.5', 0.0005],
])('%s is %d', (formula, value) => expect(evaluate(formula)).toBeCloseTo(value, 12));

test.each([...[...FUNCTIONS.keys()].map((name) => `${name}(u*u/2+0.1)`), 'u^u', '1/(1+u^3)', '2^(3*u)'])(
  '%s has exact derivatives to the third',
  (formula) => {
    const at = (u) => parseFormula(formula, ['u'])([{ s: u, v: 1, a: 0, j: 0 }]);
    const h = 1e-6;
    for (const [value, slope] of ['sv', 'va', 'aj']) {
      expect((at(0.7 + h)[value] - at(0.7 - h)[value]) / (2 * h)).toBeCloseTo(at(0.7)[slope], 6);
    }
  },
);

test.each([
  ['2*(u+1', 7, /closing bracket/],
  ['2u', 2, /operator/],
  ['u + sine(u)', 5, /did you mean "sin"/],
  ['u * ', 4, /value is missing/],
  ['0,5*u', 2, /Unexpected ","/],
  ['process.exit(0)', 1, /Unknown name/],
  ['constructor', 1, /Unknown name/],
  [`${'('.repeat(500)}u`, 102, /nesting/],
])('the error in formula %# points at its column', (formula, column, message) => {
  expect(() => parseFormula(formula, ['u'])).toThrow(
    expect.objectContaining({ column, message: expect.stringMatching(message) }),
  );
});

test.each([
  ['sqrt(u)', /no finite/],
  ['u/(u-0.50001)', /no finite|step or a corner|too quickly/],
  ['abs(u-0.3001)-0.3001', /corner 27.009°/],
  ['u+1', /begin at 0/],
  ['ln(u-2)', /no finite/],
])('%s is not a motion', (formula, message) => expect(() => typedCurve(formula, Math.PI / 2)).toThrow(message));

test('a power that has only a limit at the start is a motion', () => {
  expect(typedCurve('u^2.5', 1)(0, {}).v).toBeCloseTo(0, 9);
});

test('any text is either refused or a curve with finite values', () => {
  const word = fc.constantFrom(
    'u',
    'phi',
    'pi',
    '0',
    '2',
    '1e308',
    '.5',
    '+',
    '-',
    '*',
    '/',
    '^',
    '(',
    ')',
    'sin(',
    'sqrt(',
    'ln(',
    ' ',
    '$',
  );
  const holds = (words) => {
    try {
      const jet = typedCurve(words.join(''), 1)(0.37, {});
      expect(Object.values(jet).every(Number.isFinite)).toBe(true);
    } catch (error) {
      expect(error).toBeInstanceOf(InputError);
    }
  };
  fc.assert(fc.property(fc.array(word, { maxLength: 9 }), holds), { seed: 3, numRuns: 3000 });
});
