import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { onTestFinished } from 'vitest';
import { WebSocket } from 'ws';
import { createClient } from '../../src/renderer/api/client';
import { overSocket } from '../../src/renderer/api/transports';
import { CLI } from './programs';

/** Starts the built `camwright serve`, and ends it with the test. */
export async function startServe(library, port = 0) {
  const child = spawn(process.execPath, [CLI, 'serve', '--port', String(port), '--library', library]);
  const exited = once(child, 'exit');
  let log = '';
  child.stderr.on('data', (text) => {
    log += text;
  });
  const stop = async (signal: NodeJS.Signals = 'SIGTERM') => {
    child.kill(signal);
    await exited;
  };
  onTestFinished(() => stop());
  const [url] = await Promise.race([once(createInterface(child.stdout), 'line'), exited]);
  if (typeof url !== 'string') throw new Error(`serve ended: ${log}`);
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
