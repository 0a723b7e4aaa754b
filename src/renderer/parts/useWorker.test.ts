import { afterEach, expect, test, vi } from 'vitest';
import { msg } from '../../core/message/message';
import { runInWorker } from './useWorker';

afterEach(() => vi.unstubAllGlobals());

test('a worker that has answered takes the next task, unless it is broken or one too many', async () => {
  const started = [];
  class Worker {
    input = undefined;
    isEnded = false;
    constructor() {
      started.push(this);
    }
    postMessage({ input }) {
      this.input = input;
    }
    terminate() {
      this.isEnded = true;
    }
  }
  vi.stubGlobal('Worker', Worker);
  const ask = (input) => runInWorker(input === 'solve' ? 'design.solve' : 'design.size', input);
  const workerOf = (input) => started.find((worker) => worker.input === input);
  const answer = (input, data = { output: `${input}!` }) => workerOf(input).onmessage({ data });

  const together = ['a', 'b', 'c'].map(ask);
  answer('a', { progress: 0.5 });
  const fourth = ask('d');
  expect(started).toHaveLength(4);
  for (const input of 'dcba') answer(input);
  expect(await Promise.all([...together, fourth])).toEqual(['a!', 'b!', 'c!', 'd!']);
  expect(started.map(({ isEnded }) => isEnded)).toEqual([false, false, true, true]);

  const refused = ask('e');
  answer('e', { error: msg('No limit is set.') });
  await expect(refused).rejects.toThrow('No limit is set.');
  const broken = ask('f');
  expect(workerOf('f')).toBe(started[0]);
  workerOf('f').onerror();
  await expect(broken).rejects.toThrow('could not be started');
  expect(started[0].isEnded).toBe(true);

  // The solver takes long to load, so it matters which worker is asked.
  const pair = ['solve', 'g'].map(ask);
  const solver = workerOf('solve');
  for (const input of ['solve', 'g']) answer(input);
  await Promise.all(pair);
  solver.input = undefined;
  void ask('solve');
  expect([workerOf('solve'), started.length]).toEqual([solver, 5]);
});
