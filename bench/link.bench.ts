import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { WebSocket } from 'ws';
import { parseDesign } from '../src/core/design/parse';
import type { JobState } from '../src/core/link/job';
import { millProfile } from '../src/core/link/profile';
import { programFile } from '../src/main/link/mills/program-file';
import { prepareSend } from '../src/main/link/mills/send';
import { LinkService } from '../src/main/link/service';
import { createClient } from '../src/renderer/api/client';
import { overSocket } from '../src/renderer/api/transports';
import type { Figure } from './measure';

const CLI = join(import.meta.dirname, '../out/main/cli.js');
const DESIGN = join(import.meta.dirname, '../resources/examples/reference.json');

function programOf(folder: string, lines: number): string {
  const block = (_: unknown, index: number) =>
    `G1 X${(50 * Math.cos(index / 99)).toFixed(3)} Y${(50 * Math.sin(index / 99)).toFixed(3)}\n`;
  const path = join(folder, `${lines}.nc`);
  writeFileSync(
    path,
    `G21 G90 S900 M3\nG0 X50. Y0. Z5.\nG1 Z-1. F500.\n${Array.from({ length: lines }, block).join('')}M30\n`,
  );
  return path;
}

/** `camwright serve` with the window's own client. */
async function workstation(folder: string) {
  const server = spawn(process.execPath, [CLI, 'serve', '--port', '0', '--library', join(folder, 'library.db')]);
  const [url] = await once(createInterface(server.stdout), 'line');
  const { host, hash, origin } = new URL(url);
  const open = () => new WebSocket(`ws://${host}/api?${hash.slice(1)}`, { origin }).on('error', () => {});
  const api = createClient(overSocket(() => (server.killed ? undefined : (open() as never))));
  const close = () => Promise.all([once(server, 'exit'), server.kill()]);
  return { api, close };
}
type Api = Awaited<ReturnType<typeof workstation>>['api'];

/** A million lines are verified. The window does that in a worker of its own process, so another process stands in. */
async function verifying(long: string, signal: AbortSignal): Promise<void> {
  const words = ['verify', long, '--design', DESIGN, '--tool-diameter', '10'];
  await once(spawn(process.execPath, [CLI, ...words], { stdio: 'ignore', signal }), 'exit').catch(() => {});
}

/** The heaviest things that the window asks of the main process: a large design is saved, and a large job started. */
async function loading(api: Api, long: string): Promise<void> {
  const points = Array.from({ length: 36_001 }, (_, index) => [
    index / 100,
    5 - 5 * Math.cos((index * Math.PI) / 18e3),
  ]);
  await api.library.create({ design: parseDesign({ motion: [{ law: 'table', span: 360, points }] }) });
  const [port, text] = ['sim:haas', readFileSync(long, 'utf8')];
  await api.link.send({ port, profile: millProfile({ control: 'haas' }), name: 'long', text, options: {} });
  await api.link.stop({ port });
}

/** The workstation feeds a real pseudo-terminal, while `rival` is done. */
async function feeding(
  folder: string,
  when: string,
  rival?: (api: Api, over: AbortSignal) => Promise<void>,
): Promise<Figure[]> {
  const control = spawn('python3', [join(import.meta.dirname, 'feed-receiver.py')]);
  const said = createInterface({ input: control.stdout })[Symbol.asyncIterator]();
  const [port, { api, close }, over] = [(await said.next()).value, await workstation(folder), new AbortController()];
  const ended = new Promise<JobState>((resolve) =>
    api.on('link.job', (job) => job.port === port && job.outcome && resolve(job)),
  );
  const [profile, text] = [millProfile({ control: 'fanuc', baud: 9600 }), readFileSync(programOf(folder, 400), 'utf8')];
  try {
    await api.link.send({ port, profile, name: 'short', text, options: {} });
    const [{ outcome, message }] = await Promise.all([ended.finally(() => over.abort()), rival?.(api, over.signal)]);
    if (outcome !== 'done') throw new Error(message);
  } finally {
    control.kill();
    await close();
  }
  const { share, overrun, gap } = JSON.parse((await said.next()).value);
  return [
    {
      name: `Drip feed at 9600 baud${when}`,
      measured: `${((share * 9600) / 11).toFixed(0)} characters a second; longest gap ${(1000 * gap).toFixed(0)} ms`,
      ratio: share,
      baseline: "the line's rate",
      atLeast: 0.95,
    },
    {
      name: `Characters after DC3${when}`,
      measured: `${overrun} at most`,
      ratio: overrun / 10,
      baseline: "a Fanuc's 10",
      atMost: 1,
    },
  ];
}

/** The most that is alive on the heap while a whole file is checked and sent, by XMODEM to a port that needs no time. */
async function liveBytes(path: string): Promise<number> {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc');
  let [most, packets] = [0, 0];
  const service = new LinkService(
    async (_path, _serial, listener) => {
      setImmediate(() => listener.data('\x15'));
      const write = async () => {
        if (packets++ % 1500 === 1400) {
          collect();
          const { heapUsed, arrayBuffers } = process.memoryUsage();
          most = Math.max(most, heapUsed + arrayBuffers);
        }
        listener.data('\x06');
      };
      return { write, poll() {}, async drain() {}, async close() {}, signals: async () => ({ cts: true, dsr: true }) };
    },
    () => () => {},
  );
  const { job } = prepareSend(await programFile(path), millProfile({ control: 'haas', xmodem: true }));
  const { outcome, message } = await service.start('bench', job()).ended;
  if (outcome !== 'done') throw new Error(message);
  return most;
}

export async function figures(): Promise<Figure[]> {
  const folder = mkdtempSync(join(tmpdir(), 'camwright-'));
  try {
    const [short, long] = [programOf(folder, 10_000), programOf(folder, 1_000_000)];
    const alone = await feeding(folder, '');
    const beside = await feeding(folder, ', while a million lines are verified', async (_, over) => {
      while (!over.aborted) await verifying(long, over);
    });
    const loaded = await feeding(folder, ', while a large design is saved and a large job starts', (api) =>
      loading(api, long),
    );
    const [least, most] = [await liveBytes(short), await liveBytes(long)];
    const memory = {
      name: 'Memory while sending 1,000,000 lines',
      measured: `${(most / 2 ** 20).toFixed(1)} MB`,
      ratio: most / least,
      baseline: '10,000 lines',
      atMost: 1.25,
    };
    return [...alone, ...beside, ...loaded, memory];
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
