import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fill, translator } from './templates';

const translate = translator({
  Save: '保存',
  'is missing.': '缺失。',
  '{field}: {problem}': '{field}：{problem}',
  'It reaches {value} at {angle}.': '在 {angle} 处达到 {value}。',
  'It reaches {value} at {angle}; the limit is {limit}.': '在 {angle} 处达到 {value}；限值为 {limit}。',
});

test('translates a key, and leaves an unknown text alone', () => {
  expect(['Save', 'Unknown', 'constructor'].map(translate)).toEqual(['保存', 'Unknown', 'constructor']);
});

test('finds the most particular template of a finished message', () => {
  expect(translate('It reaches 34.1° at 28°; the limit is 30°.')).toBe('在 28° 处达到 34.1°；限值为 30°。');
  expect(translate('It reaches 34.1° at 28°.')).toBe('在 28° 处达到 34.1°。');
});

test('translates a message inside a message', () => {
  expect(translate('cam.baseRadius: is missing.')).toBe('cam.baseRadius：缺失。');
});

test("takes a user's text as it is", () => {
  expect(fill('{name} and {other}', { name: '$& {other}', other: 1 })).toBe('$& {other} and 1');
});

test('ends on any text', () => {
  const pieces = fc.array(fc.constantFrom(': ', 'It reaches ', ' at ', '.', '{field}', 'x'), {
    maxLength: 300,
    size: 'max',
  });
  fc.assert(
    fc.property(pieces, (words) => typeof translate(words.join('')) === 'string'),
    { seed: 1 },
  );
});
