import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { scratch } from '../support/programs';

const { file } = scratch();
const ROUNDS = 50;

/** It answers just as V8 is optimising a long function, whose constants have to be copied to the heap. */
function busyThread() {
  const each = (write, between = '') => Array.from({ length: 600 }, (_, at) => write(at)).join(between);
  return `
    const { parentPort, workerData: calls } = require('node:worker_threads');
    ${each((at) => `const o${at} = { a: ${at}.5, b: ${at}.25, c: ${at}.75 };`)}
    const sum = (x) => ${each((at) => `x * o${at}.a + o${at}.b * o${at}.c`, ' + ')};
    for (let x = 0; x < calls; x++) sum(x);
    parentPort.postMessage({ answer: 1 });`;
}

test('the process outlives threads that end while their code is being optimised', { tags: ['fuzz'] }, () => {
  const script = `
    import { answerInThread } from '${new URL('../../src/main/link/thread.ts', import.meta.url)}';
    let answers = 0;
    for (let round = 0; round < ${ROUNDS}; round++) {
      answers += await answerInThread(process.argv[2], 200 + ((round * 617) % 1500));
    }
    console.log(answers);`;
  // With a large young generation a collection is always near, which is when Node 20 aborts.
  const words = ['--min-semi-space-size=16', '--import=tsx', file('main.mjs', script), file('busy.cjs', busyThread())];
  const { stdout, stderr } = spawnSync(process.execPath, words, { encoding: 'utf8' });
  expect(stdout, stderr).toBe(`${ROUNDS}\n`);
});
