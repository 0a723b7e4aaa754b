import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { setField } from './design';
import { setDragging, usePace } from './pace';

/** Whether the panels were brought up to date by `work`. */
function beats(work): boolean {
  const before = usePace.getState().beat;
  work();
  return usePace.getState().beat > before;
}
const drags = (radius) => beats(() => setField('cam.baseRadius', radius));

beforeEach(() => {
  vi.useFakeTimers();
  vi.stubGlobal('window', globalThis);
  setDragging(true);
});
afterEach(() => {
  setDragging(false);
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

test('figures skip the frames of a quick drag, and catch up when it pauses or ends', () => {
  expect([50, 51, 52].map(drags)).toEqual([true, false, false]);
  expect(beats(() => vi.advanceTimersByTime(90))).toBe(true);
  expect(beats(() => vi.advanceTimersByTime(600))).toBe(false);
  expect([53, 54].map(drags)).toEqual([true, false]);
  expect(beats(() => setDragging(false))).toBe(true);
});

test('in a drag that never pauses they follow twice a second', () => {
  const frames = Array.from({ length: 125 }, (_, frame) =>
    beats(() => {
      setField('cam.baseRadius', 50 + frame / 10);
      vi.advanceTimersByTime(17);
    }),
  );
  expect(frames.filter(Boolean)).toHaveLength(5);
});

test('they never wait when a problem arises or goes', () => {
  // The reference cam is too steep on a base radius of 20 mm.
  expect([50, 51, 20, 20.1, 50].map(drags)).toEqual([true, false, true, false, true]);
});
