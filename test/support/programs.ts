import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import { afterAll } from 'vitest';

export const CLI = resolve(import.meta.dirname, '../../out/main/cli.js');

/** Where an outside program is, for `test.skipIf(!found('rs274'))`. CI installs them all, and allows no such skip. */
export const found = (program) =>
  (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, program))
    .find((path) => existsSync(path));

/** Runs the built command line to its end. */
export function camwright(...words) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...words.map(String)], {
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  });
  return { status, stdout, stderr };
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
