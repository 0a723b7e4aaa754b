// Installs Camwright outside the checkout, from a tarball and from a git URL, and uses it as a stranger would.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';
import { WebSocket } from 'ws';
import { createClient } from '../src/renderer/api/client';
import { overSocket } from '../src/renderer/api/transports';

const checkout = resolve(import.meta.dirname, '..');
const scratch = mkdtempSync(join(tmpdir(), 'camwright-installed-'));
const run = (cwd: string, program: string, ...words: string[]): string =>
  execFileSync(program, words, { cwd, encoding: 'utf8', stdio: 'pipe' });

/** Serves, and finds through the API the project that the command line stored. */
async function checkServing(folder: string, program: string): Promise<void> {
  const server = spawn(program, ['serve', '--port', '0', '--library', 'cams.db'], { cwd: folder });
  try {
    const [address] = await Promise.race([once(createInterface(server.stdout), 'line'), once(server, 'exit')]);
    const { origin, host, hash } = new URL(address);
    const script = /src="(.+?\.js)"/.exec(await (await fetch(origin)).text())?.[1];
    assert.equal((await fetch(new URL(script ?? 'missing', origin))).status, 200);
    const sockets = [new WebSocket(`ws://${host}/api?${hash.slice(1)}`, { origin })];
    const api = createClient(overSocket(() => sockets.pop() as never));
    assert.equal((await api.library.list({})).projects[0].name, 'Reference cam');
  } finally {
    server.kill();
  }
}

async function checkInstall(name: string, source: string): Promise<void> {
  // Both installs use one folder, so that SQLite is not compiled again. Nothing of Camwright's is left from the first.
  const folder = join(scratch, 'project');
  for (const old of [
    'node_modules/camwright',
    'node_modules/.bin/camwright',
    'package-lock.json',
    'cams.db',
    'cam.pdf',
  ]) {
    rmSync(join(folder, old), { recursive: true, force: true });
  }
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  run(folder, 'npm', 'install', '--no-audit', '--no-fund', source);
  const program = join(folder, 'node_modules/.bin/camwright');
  const camwright = (line: string) => run(folder, program, ...line.split(' '));

  camwright('project import node_modules/camwright/resources/examples/reference.json --library cams.db');
  camwright('project export #1 --output cam.json --library cams.db');
  await checkServing(folder, program);
  camwright('plot cam.json --port sim:hpgl --library cams.db');
  // These need the packages that stay outside the bundle, and the fonts.
  camwright('ports');
  camwright('export cam.json --output cam.pdf');
  assert.equal(readFileSync(join(folder, 'cam.pdf'), 'latin1').slice(0, 5), '%PDF-');

  copyFileSync(join(checkout, 'docs/examples/smallest-cam.js'), join(folder, 'example.js'));
  assert.match(run(folder, process.execPath, 'example.js'), /^harmonic: base radius 22\.57 mm/);
  run(
    folder,
    join(checkout, 'node_modules/.bin/tsc'),
    ...'--noEmit --strict --checkJs --module nodenext example.js'.split(' '),
  );
  console.log(`Installed from a ${name}: it serves, stores a project, plots, exports, and imports as a library.`);
}

try {
  run(checkout, 'npm', 'pack', '--pack-destination', scratch);
  const { name, version } = JSON.parse(readFileSync(join(checkout, 'package.json'), 'utf8'));
  await checkInstall('tarball', join(scratch, `${name}-${version}.tgz`));
  await checkInstall('git URL', `git+${pathToFileURL(checkout)}#${run(checkout, 'git', 'rev-parse', 'HEAD').trim()}`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
