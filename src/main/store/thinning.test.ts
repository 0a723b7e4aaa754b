import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MAX_REVISIONS, surplus } from './thinning';

function afterSaves(times, bytes = 500) {
  let revisions = [];
  for (const [version, savedAt] of times.entries()) {
    revisions.push({ version, savedAt, bytes });
    const dropped = surplus(revisions);
    revisions = revisions.filter((revision) => !dropped.includes(revision.version));
  }
  return revisions;
}

test('after a day of dragging, every moment has a revision within a tenth of its age', () => {
  // Every five seconds for eight hours, a drag of three saves.
  const times = Array.from({ length: 5760 }, (_, drag) => [0, 100, 200].map((ms) => drag * 5000 + ms)).flat();
  const left = afterSaves(times).map(({ savedAt }) => savedAt);
  expect(left).toHaveLength(MAX_REVISIONS);
  const now = times.at(-1);
  for (let i = 1; i < left.length; i++) expect(left[i] - left[i - 1]).toBeLessThan(5201 + (now - left[i]) / 10);
});

test('dragging without a pause still leaves a revision a minute', () => {
  expect(afterSaves(Array.from({ length: 6100 }, (_, i) => i * 100))).toHaveLength(12);
});

test('large designs are bounded by their bytes, down to ten', () => {
  const times = Array.from({ length: 100 }, (_, i) => i * 5000);
  expect([2 ** 21, 2 ** 25].map((bytes) => afterSaves(times, bytes).length)).toEqual([32, 10]);
});

test('whatever the clock does, the first and the last stay and the count is bounded', () => {
  const clocks = fc.array(fc.integer({ min: 0, max: 1e7 }), { minLength: 2, maxLength: 600, size: 'max' });
  fc.assert(
    fc.property(clocks, (times) => {
      const left = afterSaves(times);
      expect([left[0].version, left.at(-1).version]).toEqual([0, times.length - 1]);
      expect(left.length).toBeLessThanOrEqual(MAX_REVISIONS);
    }),
    { seed: 1, numRuns: 30 },
  );
});
