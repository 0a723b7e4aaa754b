import { expect, test } from 'vitest';
import { alarmText, errorText } from '../../../core/link/grbl';
import { translator } from '../../i18n/templates';
import zh from './zh';

test("every one of Grbl's errors and alarms is told in Chinese", () => {
  const messages = Array.from({ length: 40 }, (_, code) => [
    `Grbl refused line 7: ${errorText(code)}.`,
    `Grbl stopped: ${alarmText(code)}.`,
  ]);
  expect(
    messages
      .flat()
      .map(translator(zh))
      .filter((text) => /[a-z]{2} [a-z]{2}/.test(text)),
  ).toEqual([]);
});
