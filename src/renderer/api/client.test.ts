import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { decode, encode } from '../../core/api/codec';
import { createClient } from './client';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

function wired() {
  const wire = { sent: [], receiver: undefined, api: undefined };
  wire.api = createClient((receiver) => {
    wire.receiver = receiver;
    return (frame) => wire.sent.push(decode(frame));
  });
  return wire;
}

test('a call made while starting waits, however slow the start is', async () => {
  const { api, receiver, sent } = wired();
  const answer = api.library.read({ id: 4 });
  vi.advanceTimersByTime(60_000);
  receiver.connection(true);
  expect(sent).toMatchObject([{ call: 'library.read', input: { id: 4 } }]);
  receiver.frame(encode({ id: sent[0].id, result: 'it' }));
  expect(await answer).toBe('it');
});

test('a call that was on its way when the connection fell is refused, and never repeated', async () => {
  const { api, receiver, sent } = wired();
  receiver.connection(true);
  const answer = api.library.duplicate({ id: 1 });
  receiver.connection(false);
  receiver.connection(true);
  await expect(answer).rejects.toThrow('not answering');
  expect(sent).toHaveLength(1);
});

test('a call outlasts a short break, but is not carried out after a long one', async () => {
  const { api, receiver, sent } = wired();
  receiver.connection(false);
  const stale = api.library.read({ id: 1 });
  vi.advanceTimersByTime(5000);
  void api.library.read({ id: 2 });
  vi.advanceTimersByTime(1000);
  receiver.connection(true);
  await expect(stale).rejects.toThrow('not answering');
  expect(sent.map(({ input }) => input.id)).toEqual([2]);
});

test('each change of connection is told once, until the listener leaves', () => {
  const { api, receiver } = wired();
  const heard = [];
  const leave = api.on('connection', (connected) => heard.push(connected));
  for (const connected of [true, false, false, true]) receiver.connection(connected);
  leave();
  receiver.connection(false);
  expect(heard).toEqual([true, false, true]);
});
