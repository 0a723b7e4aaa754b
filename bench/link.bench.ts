import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { millProfile } from '../src/core/link/profile';
import { programFile } from '../src/main/link/mills/program-file';
import { prepareSend } from '../src/main/link/mills/send';
import { LinkService } from '../src/main/link/service';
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

/** The built command, feeding a real pseudo-terminal. `rival` is run by another process, as the window's worker is. */
async function feeding(folder: string, when: string, rival?: string[]): Promise<Figure[]> {
  const control = spawn('python3', [join(import.meta.dirname, 'feed-receiver.py')]);
  const said = createInterface({ input: control.stdout })[Symbol.asyncIterator]();
  const words = [
    '--port',
    (await said.next()).value,
    '--control',
    'fanuc',
    '--baud',
    '9600',
    '--library',
    join(folder, 'library.db'),
  ];
  const sender = spawn(process.execPath, [CLI, 'send', programOf(folder, 400), ...words], { stdio: 'ignore' });
  const sent = once(sender, 'exit');
  while (rival && sender.exitCode === null) {
    const verifier = spawn(process.execPath, [CLI, ...rival], { stdio: 'ignore' });
    await Promise.race([sent, once(verifier, 'exit')]);
    verifier.kill();
  }
  const [status] = await sent;
  control.kill();
  if (status !== 0) throw new Error('The drip feed failed.');
  const { share, overrun } = JSON.parse((await said.next()).value);
  return [
    {
      name: `Drip feed at 9600 baud${when}`,
      measured: `${((share * 9600) / 11).toFixed(0)} characters a second`,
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
  const { job } = await prepareSend(await programFile(path), millProfile({ control: 'haas', xmodem: true }));
  const { outcome, message } = await service.start('bench', job()).ended;
  if (outcome !== 'done') throw new Error(message);
  return most;
}

export async function figures(): Promise<Figure[]> {
  const folder = mkdtempSync(join(tmpdir(), 'camwright-'));
  try {
    const [short, long] = [programOf(folder, 10_000), programOf(folder, 1_000_000)];
    const alone = await feeding(folder, '');
    const beside = await feeding(folder, ', while a million lines are verified', [
      'verify',
      long,
      '--design',
      DESIGN,
      '--tool-diameter',
      '10',
    ]);
    const [least, most] = [await liveBytes(short), await liveBytes(long)];
    const memory = {
      name: 'Memory while sending 1,000,000 lines',
      measured: `${(most / 2 ** 20).toFixed(1)} MB`,
      ratio: most / least,
      baseline: '10,000 lines',
      atMost: 1.25,
    };
    return [...alone, ...beside, memory];
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
