import fc from 'fast-check';
import { expect, test } from 'vitest';
import { doubleDwell } from '../../../test/support/plates';
import { InputError } from '../errors';
import { radians } from '../units';
import * as edits from './edits';
import { buildMotion } from './motion';
import { segmentsSchema } from './segment';

const build = (segments) => buildMotion(segmentsSchema.parse(segments), { scale: 1 });
const LAWS = ['dwell', 'linear', 'cycloidal', 'polynomial', 'formula', 'table'];

const EDITS = [
  (list, i, n) => edits.setSpan(list, i, n),
  (list, i, n) => edits.setLift(list, i, n - 50),
  (list, i, n) => (i > 0 ? edits.moveJoin(list, i, 3 * n, n / 4) : list),
  (list, i) => edits.split(list, i),
  (list, i) => edits.merge(list, i),
  (list, i) => edits.mirror(list, i),
  (list, i, n) => edits.reorder(list, i, n % list.length),
  (list, i) => edits.insert(list, i),
  (list, i) => edits.remove(list, i),
  (list, i, n) => edits.changeLaw(list, i, LAWS[n % LAWS.length]),
];

test('after any run of edits, the spans still add up to 360 and the lifts to 0', () => {
  const step = fc.tuple(fc.nat(EDITS.length - 1), fc.nat(20), fc.integer({ min: 1, max: 120 }));
  const holds = (steps) => {
    let list = doubleDwell(25);
    for (const [kind, index, number] of steps) {
      try {
        list = EDITS[kind](list, index % list.length, number);
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
      }
      expect(build(list).advance).toBe(0);
    }
  };
  fc.assert(fc.property(fc.array(step, { maxLength: 10 }), holds), { seed: 4, numRuns: 150 });
});

test('dragging a join takes its dwell along', () => {
  expect(edits.moveJoin(doubleDwell(25), 1, 100, 30)).toEqual(doubleDwell(30, 'cycloidal', [100, 80, 90, 90]));
});

test.each([
  ['polynomial', 8],
  ['table', 8],
  ['cycloidal', 6],
  ['formula', 6],
  ['modified-constant-velocity', 4],
])('splitting a %s keeps its curve', (law, digits) => {
  const whole = edits.changeLaw(doubleDwell(25), 0, law);
  const [before, after] = [whole, edits.split(whole, 0)].map(build);
  for (const angle of [10, 33, 45, 71])
    expect(after.at(radians(angle)).s).toBeCloseTo(before.at(radians(angle)).s, digits);
});

test.each([
  { law: 'cycloidal', span: 70, lift: 25, inflection: 0.3 },
  { law: 'formula', span: 70, formula: '25*u^3*(4-3*u) + phi^3*(1-u)^3' },
  {
    law: 'table',
    span: 70,
    points: [
      [0, 0],
      [20, 5, 30],
      [70, 25],
    ],
  },
  { law: 'polynomial', span: 70, lift: 25, start: { v: 3, j: 10 } },
])('the mirror image of a $law rise retraces it', (rise) => {
  const motion = build(edits.mirror(doubleDwell(25, 'cycloidal', [70, 110, 90, 90]).with(0, rise), 0));
  for (const angle of [5, 30, 60])
    expect(motion.at(radians(250 - angle)).s).toBeCloseTo(motion.at(radians(angle)).s, 8);
});
