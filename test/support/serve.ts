import { type ChildProcess, fork, spawn } from 'node:child_process';
import { once } from 'node:events';
import { onTestFinished } from 'vitest';
import { WebSocket } from 'ws';
import { createClient } from '../../src/renderer/api/client';
import { overSocket } from '../../src/renderer/api/transports';
import { builtFile } from './built';
import { CLI } from './programs';

const RESIDENT = new URL('resident-server.js', import.meta.url);
const wordsFor = (library, port) => ['serve', '--port', String(port), '--library', library];

/** Processes whose server has ended. The next one is spared loading and compiling. */
const idle: ChildProcess[] = [];

/** Starts the built `camwright serve` in a process that may have served before, and ends it with the test. */
export function startServe(library, port = 0) {
  const child = idle.pop() ?? fork(RESIDENT, [builtFile('main')], { execArgv: [], silent: true });
  child.send(wordsFor(library, port));
  return serverIn(child);
}

/** The same in a process of its own, as a user starts it. */
export const startServeAlone = (library, port = 0) =>
  serverIn(spawn(process.execPath, [CLI, ...wordsFor(library, port)]));

async function serverIn(child: ChildProcess) {
  let [log, running] = ['', true];
  const hear = (text) => {
    log += text;
  };
  child.stderr.on('data', hear);
  const ended = new Promise<void>((resolve) => {
    const end = (said) => {
      running = false;
      child.off('message', end).off('close', end).stderr.off('data', hear);
      if (said === 'ended') idle.push(child);
      resolve();
    };
    child.on('message', end).on('close', end);
  });
  const stop = async (signal: NodeJS.Signals = 'SIGTERM') => {
    if (running) child.kill(signal);
    await ended;
  };
  onTestFinished(() => stop());
  const printed = await Promise.race([once(child.stdout, 'data'), ended]);
  if (!printed) throw new Error(`serve ended: ${log}`);
  const url = String(printed).trim();
  return { url, port: Number(new URL(url).port), stop, log: () => log };
}

/** The window's own client, on the address that `serve` printed, without a browser. */
export function clientOf(url) {
  const { host, hash, origin } = new URL(url);
  let finished = false;
  onTestFinished(() => {
    finished = true;
  });
  const open = () => new WebSocket(`ws://${host}/api?${hash.slice(1)}`, { origin }).on('error', () => {});
  return createClient(overSocket(() => (finished ? undefined : open())));
}

/** The payload of the next event of that name. */
export const next = (api, event) => new Promise((resolve) => api.on(event, resolve));
