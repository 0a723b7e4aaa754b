import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, symlinkSync } from 'node:fs';
import { resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as delay, setImmediate as nextTurn } from 'node:timers/promises';
import { build } from 'vite';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { cam, everything, libraryAt } from '../support/library';
import { found, scratch } from '../support/programs';

const { file, folder } = scratch();
const WRITER = [process.execPath, file('writer.mjs')];

// Built once, so that no writer has to compile the sources. It finds SQLite through the link.
beforeAll(async () => {
  symlinkSync(resolve('node_modules'), file('node_modules'), 'junction');
  await build({
    configFile: false,
    logLevel: 'warn',
    build: {
      ssr: resolve(import.meta.dirname, 'writer.ts'),
      outDir: folder,
      emptyOutDir: false,
      rolldownOptions: {
        checks: { bundlerTimings: false },
        output: { entryFileNames: '[name].mjs', chunkFileNames: '[name].mjs' },
      },
    },
  });
});

function seeded(name) {
  libraryAt(file(name)).projects.create(cam());
  return file(name);
}

function startWriter(words, launcher = []) {
  const [program, ...rest] = [...launcher, ...WRITER, ...words.map(String)];
  const child = spawn(program, rest);
  onTestFinished(() => void child.kill('SIGKILL'));
  const lines = createInterface(child.stdout);
  const writer = { child, saves: [], errors: '', saving: once(lines, 'line'), ended: once(child, 'close') };
  lines.on('line', (line) => writer.saves.push(JSON.parse(line)));
  child.stderr.on('data', (text) => {
    writer.errors += text;
  });
  return writer;
}

test('a process that is killed in the middle of a save loses nothing that it had acknowledged', {
  tags: ['fuzz'],
}, async () => {
  const path = seeded('killed.db');
  let interrupted = 0;
  for (let round = 0; round < 6 || (interrupted < 3 && round < 60); round++) {
    const writer = startWriter([path, `round${round}`, 1e9, 90_000]);
    await writer.saving;
    await delay(round % 7);
    // The journal exists only while a save is under way.
    while (!existsSync(`${path}-journal`) && writer.child.exitCode === null) await nextTurn();
    writer.child.kill('SIGKILL');
    await writer.ended;
    if (existsSync(`${path}-journal`)) interrupted++;

    const last = writer.saves.at(-1);
    const { version, design } = libraryAt(path).projects.read(1);
    // The save that was under way is there whole, or not at all.
    expect([0, 1]).toContain(version - last.version);
    expect(design.name).toBe(`round${round} ${writer.saves.length + version - last.version}`);
    expect(design.notes).toBe(design.name.padEnd(90_000, '.'));
  }
  expect(interrupted).toBeGreaterThanOrEqual(3);
});

test.skipIf(!found('prlimit'))('when no more can be written the save is refused, and the rest is sound', async () => {
  const path = seeded('full.db');
  // The system refuses to let any file of this process grow past 1 MB.
  const writer = startWriter([path, 'hoarder', 1000, 50_000], ['prlimit', '--fsize=1000000']);
  await writer.ended;
  const last = writer.saves.at(-1);
  expect(writer.errors).toContain('Refusal: The change was not saved: the disk');
  expect(writer.errors).toContain(`still reads ${last.name}\n`);

  const { projects } = libraryAt(path);
  const all = projects.list(everything).projects.map(({ id }) => projects.read(id));
  expect(all.length).toBeGreaterThanOrEqual(Math.max(10, writer.saves.length));
  expect(projects.save(1, last.version, cam())).toEqual({ version: last.version + 1 });
});

test('of two processes that save one project, neither overwrites the other unnoticed', async () => {
  const path = seeded('rivals.db');
  const writers = ['rival A', 'rival B'].map((name) => startWriter([path, name, 1e9, 100]));
  while (writers.some(({ saves, errors }) => !errors && saves.filter((save) => save.displaced).length < 10))
    await delay(20);
  for (const { child } of writers) child.kill('SIGKILL');
  await Promise.all(writers.map(({ ended }) => ended));
  expect(writers.map(({ errors }) => errors)).toEqual(['', '']);

  const { projects } = libraryAt(path);
  const saves = writers.flatMap((writer) => writer.saves).sort((a, b) => a.version - b.version);
  expect(new Set(saves.map(({ version }) => version)).size).toBe(saves.length);
  for (const [index, { base, version, displaced }] of saves.entries()) {
    expect(displaced).toBe(base === version - 1 ? undefined : version - 1);
    const before = saves[index - 1];
    if (displaced && before?.version === displaced) expect(projects.revision(1, displaced).name).toBe(before.name);
  }
});
