import { expect, test } from 'vitest';
import { anglesBy, csv, gentle, tableOf } from '../../../test/support/lobes';

const ROWS = anglesBy(2.5).map((angle) => [angle, Number(gentle(angle).toFixed(3))]);
const rowsOf = (text) => tableOf(text).readings.map(({ angle, y }) => [angle, Number(y.toFixed(3))]);
const written = (heading, write) => [heading, ...ROWS.map(([angle, lift]) => write(angle, lift))].join('\n');

test.each([
  [48, ','],
  [70, ',,'],
  [140, ','],
])('a printed table in blocks of %i rows is one table', (height, between) => {
  const across = (row) => ROWS.filter((_, index) => index % height === row);
  const heading = across(0).map(() => 'Angle,Lift (mm)');
  const body = Array.from({ length: height }, (_, row) => across(row).join(between));
  expect(rowsOf(['Intake lobe', heading.join(between), ...body].join('\n'))).toEqual(ROWS);
});

test('blocks with the same angles are different cams', () => {
  const text = written('Angle,Lift,Angle,Lift', (angle, lift) => [angle, lift, angle, lift / 2]);
  expect(() => tableOf(text)).toThrow('Which columns');
});

test.each([
  ['\t', '°', '′'],
  [',', '°', `'00"`],
  ['  ', '° ', '′ 00″'],
])('degrees and minutes are read: %j %j %j', (separator, degree, minute) => {
  const write = (angle, lift) => `${Math.floor(angle)}${degree}${(angle % 1) * 60}${minute}${separator}${lift}`;
  expect(rowsOf(written(`转角${separator}升程/mm`, write))).toEqual(ROWS);
});

test.each([
  ['"', 25.4],
  [' thou', 0.0254],
])('the unit %j in the cells counts, whatever the heading', (unit, size) => {
  expect(rowsOf(written('Deg\tLift', (angle, lift) => `${angle}\t${(lift / size).toFixed(6)}${unit}`))).toEqual(ROWS);
});

test('a lift of 220 with no unit is not taken for millimetres', () => {
  expect(tableOf(written('Deg,Lift', (angle, lift) => [angle, Math.round(27.5 * lift)])).doubt).toBeDefined();
});

test.each(['', 'NaN', '#REF!'])('a first row whose angle is %j is not lost in silence', (angle) => {
  expect(tableOf(csv([[angle, 0], ...ROWS.slice(1)])).notes.join()).toContain('from line 2');
});
