import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import { MessageChannel, type MessagePort, receiveMessageOnPort, SHARE_ENV, Worker } from 'node:worker_threads';
import { afterAll } from 'vitest';
import { builtFile } from './built';

export const CLI = resolve(import.meta.dirname, '../../out/main/cli.js');
const COMMAND_MS = 300_000;

/** Where an outside program is, for `test.skipIf(!found('rs274'))`. CI installs them all, and allows no such skip. */
export const found = (program) =>
  (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, program))
    .find((path) => existsSync(path));

/** Runs the built command line to its end, in a process of its own. */
export function camwrightAlone(...words) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...words.map(String)], {
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  });
  return { status, stdout, stderr };
}

let resident: { port: MessagePort; ended: Int32Array } | undefined;

function startResident() {
  const { port1, port2 } = new MessageChannel();
  const ended = new Int32Array(new SharedArrayBuffer(4));
  new Worker(new URL('resident.js', import.meta.url), {
    workerData: { main: builtFile('main'), port: port2, ended },
    transferList: [port2],
    env: SHARE_ENV,
    execArgv: [],
    // As much as a process has.
    resourceLimits: { stackSizeMb: 1 },
  }).unref();
  return { port: port1, ended };
}

/**
 * Runs the built command line to its end. Most of a short command's time goes to loading and compiling, so one thread
 * stays, and runs them all. A command that opens a port listens for signals, which only a process can.
 */
export function camwright(...words) {
  if (words.includes('--port') || words[0] === 'ports') return camwrightAlone(...words);
  resident ??= startResident();
  const { port, ended } = resident;
  Atomics.store(ended, 0, 0);
  port.postMessage(words.map(String));
  Atomics.wait(ended, 0, 0, COMMAND_MS);
  const result = receiveMessageOnPort(port)?.message;
  if (result) return result;
  resident = undefined;
  throw new Error(`This gave no result: camwright ${words.join(' ')}`);
}

/** A folder that is removed after the test file. `file(name, content)` gives a path in it, and writes any content. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'camwright-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  const file = (name, content?) => {
    const path = join(folder, name);
    const asItIs = typeof content === 'string' || content instanceof Uint8Array;
    if (content !== undefined) writeFileSync(path, asItIs ? content : JSON.stringify(content));
    return path;
  };
  return { folder, file };
}
