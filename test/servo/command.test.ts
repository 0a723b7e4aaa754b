import { expect, test } from 'vitest';
import { camwright, scratch } from '../support/programs';
import { bags } from '../support/servo';

const { file } = scratch();
const ecam = (design, ...flags) => camwright('ecam', file('bags.json', design), ...flags);

test.each([
  [['--chords', 8], '--method line-fit'],
  [['--points', 10], '--format csv'],
  [['--device', 'ebb'], '--port'],
  [['--rpm', '1e300'], 'rpm'],
])('%j is a mistake, and is not passed over', (flags, advice) => {
  expect(ecam(bags(), ...flags)).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(advice) });
});

test('a table comes with its warnings', () => {
  const design = bags(({ motion, servo }) => {
    motion[0].law = 'linear';
    delete servo.adaptive;
  });
  expect(ecam(design, '--format', 'header')).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/"Feed": Velocity jumps/),
  });
});
