import { expect, test } from 'vitest';
import { rangeOf, steadied, ticksOf, traceSeries, valueAt } from './plot';

const frame = { x: [0, 100], y: [-10, 10], width: 100, height: 20 };

function pathOf(x, series) {
  let path = '';
  const step = (letter) => (left, top) => {
    path += `${letter}${left} ${top}`;
  };
  traceSeries({ moveTo: step('M'), lineTo: step('L') }, x, series, frame);
  return path;
}

test('a jump is upright, and a missing value leaves a gap', () => {
  const values = [0, 0, 5, null, -5, Number.NaN, 1];
  expect(pathOf([0, 20, 20, 40, 60, 80, 100], { values })).toBe('M0 10L20 10L20 5M60 15M100 9');
});

test('steps hold each value until the next', () => {
  expect(pathOf([0, 50, 100], { values: [0, 5, -5], shape: 'steps' })).toBe('M0 10L50 10L50 5L100 5L100 15');
});

test('a long table is thinned to the pixels, and keeps a spike one row wide', () => {
  const x = Array.from({ length: 100_001 }, (_, index) => index / 1000);
  const path = pathOf(x, { values: x.map((at) => (at === 33.5 ? 9 : Math.sin(50 * at))) });
  expect(path).toContain('L33.5 1L');
  expect(path.split('L').length).toBeLessThan(410);
});

test('the scale takes in every value, and holds still through a small change', () => {
  const [range, nudged] = [25, 25.2].map((top) => rangeOf([{ values: [0, top] }], []));
  expect(range).toEqual([-2, 28]);
  expect(nudged).toEqual(range);
});

test('ticks are round numbers, or round angles', () => {
  expect(ticksOf([-0.31, 0.31], 4)).toEqual([-0.2, 0, 0.2]);
  expect(ticksOf([-35, 35], 2.5)).toEqual([-20, 0, 20]);
  expect(ticksOf([0, 360], 5, true)).toEqual([0, 90, 180, 270, 360]);
});

test('the legend reads between points, and after a jump', () => {
  const read = (at) => valueAt([0, 10, 10, 20], { values: [0, 4, -1, -1] }, at);
  expect([2.5, 10, 20].map(read)).toEqual([1, -1, -1]);
});

test('in a drag a scale seldom changes, yet always shows the whole curve, at least half as high as it could be', () => {
  const heights = Array.from({ length: 400 }, (_, frame) => 10 * 1.01 ** Math.min(frame, 400 - frame));
  let shown = [0, 10];
  const scales = heights.map((height) => {
    shown = steadied(shown, [-1, height]);
    expect(shown[0] <= -1 && shown[1] >= height && shown[1] - shown[0] < 2 * (height + 1)).toBe(true);
    return shown;
  });
  expect(new Set(scales).size).toBeLessThan(20);
});
