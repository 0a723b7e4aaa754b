import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../core/errors';
import { numberText, parseQuantity } from './quantity';

test.each([
  ['12,5', 'mm', 12.5],
  ['0,125', 'in', 0.125],
  ['25.4/2', 'mm', 12.7],
  ['1/2 in', 'mm', 12.7],
  ['1 1/4"', 'mm', 31.75],
  ['1-1/4 in', 'in', 1.25],
  ['10-1/2', 'mm', 9.5],
  ['25.4MM', 'in', 1],
  ['−3', 'mm', -3],
  ['１２。５', 'mm', 12.5],
  ['pi/2 rad', '°', 90],
  ['360/8°', '°', 45],
  ['10 ipm', 'mm/min', 254],
  ['300 rpm', 'rpm', 300],
])('reads %s in a field of %s', (text, unit, value) => {
  expect(parseQuantity(text, unit)).toBeCloseTo(value, 12);
});

test.each(['', 'abc', '1/0', '1,250', '12 kg', '1 2', '3 in'])('refuses "%s" as an angle', (text) => {
  expect(() => parseQuantity(text, '°')).toThrow(InputError);
});

test('gives a finite number or a reason, whatever is typed', () => {
  const typed = fc.string({ unit: fc.constantFrom(...'0123456789.,/*^-+() "emin'), maxLength: 12 });
  const sound = (text) => {
    try {
      return Number.isFinite(parseQuantity(text, 'mm'));
    } catch (error) {
      return error instanceof InputError;
    }
  };
  fc.assert(fc.property(typed, sound), { seed: 1, numRuns: 2000 });
});

test('reads back what it shows', () => {
  fc.assert(
    fc.property(
      fc.double({ min: -1e5, max: 1e5, noNaN: true }),
      (value) => Math.abs(parseQuantity(numberText(value), 'mm') - value) <= 5.1e-5,
    ),
    { seed: 1 },
  );
});
