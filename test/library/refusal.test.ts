import { copyFileSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../src/core/errors';
import { openLibrary } from '../../src/main/store/library';
import { MIGRATIONS } from '../../src/main/store/migrations';
import { cam, everything, libraryAt } from '../support/library';
import { scratch } from '../support/programs';

const Sqlite = createRequire(import.meta.url)(
  Number(process.versions.napi) >= 10 ? 'better-sqlite3' : 'better-sqlite3-node20',
);
const fixture = (format) => resolve(import.meta.dirname, `../fixtures/library-format-${format}.db`);
const sound = readFileSync(fixture(MIGRATIONS.length));
const { file } = scratch();

function bySql(name, start, sql) {
  const db = new Sqlite(file(name, start));
  db.exec(sql).close();
  return readFileSync(file(name));
}

test.each(MIGRATIONS.map((_, index) => index + 1))(
  'a library of format %i opens whole, and takes changes',
  (format) => {
    copyFileSync(fixture(format), file('old.db'));
    const { projects, preferences, records, jobs } = libraryAt(file('old.db'));
    expect(projects.list(everything).projects.map(({ name }) => name)).toEqual(['Reference cam', '排气凸轮']);
    expect(projects.revisions(1).map(({ version }) => projects.revision(1, version).cam.baseRadius)).toEqual([45, 40]);
    expect(projects.restore(3).name).toBe('Scrapped');
    expect(preferences.read()).toEqual({ theme: 'dark', lastProject: 1 });
    expect([records.get('sample', 'One'), jobs.list()[0].entry]).toEqual([{ baud: 4800 }, { title: 'O0001' }]);
    expect(projects.save(1, 2, cam({ rpm: 9 }))).toEqual({ version: 3 });
  },
);

test.each([
  ['text', () => Buffer.from('{ "format": 1 }'), 'not a Camwright library'],
  ["another program's database", () => bySql('a', '', 'CREATE TABLE notes (text)'), 'not a Camwright library'],
  ['one in WAL mode', () => bySql('b', '', 'PRAGMA journal_mode = WAL; CREATE TABLE t (x)'), 'not a Camwright library'],
  ['a newer library', () => bySql('c', sound, 'PRAGMA user_version = 99'), 'newer Camwright (format 99'],
  ['a cut-off library', () => sound.subarray(0, sound.length / 2), 'damaged'],
  ['a header alone', () => sound.subarray(0, 100), 'damaged'],
  ['a library with a wiped page', () => Buffer.from(sound).fill(0, 4096, 8192), 'damaged'],
  ['a library without a table', () => bySql('d', sound, 'DROP TABLE records'), 'damaged'],
])('%s is refused and left byte for byte', (name, make, words) => {
  const bytes = make();
  mkdirSync(file(name));
  const path = file(join(name, 'library.db'), bytes);
  expect(() => openLibrary(path)).toThrow(words);
  expect(readFileSync(path).equals(bytes)).toBe(true);
  expect(readdirSync(file(name))).toEqual(['library.db']);
});

test('a folder is not a library, and a path through a file is explained', () => {
  expect(() => openLibrary(file(''))).toThrow('not a Camwright library');
  expect(() => openLibrary(join(file('plain', 'text'), 'library.db'))).toThrow('cannot be used');
});

test('a library that a newer release takes over while it is open is no longer written to', () => {
  const { projects } = libraryAt(file('taken.db', sound));
  const newer = bySql('taken.db', undefined, 'PRAGMA user_version = 99');
  expect(() => projects.create(cam())).toThrow('newer Camwright');
  expect(readFileSync(file('taken.db')).equals(newer)).toBe(true);
});

test('one changed digit in a stored design is noticed, and the revision before it is still there', () => {
  const bytes = Buffer.from(sound);
  bytes.write('46', bytes.indexOf('"baseRadius":45') + '"baseRadius":'.length);
  const { projects } = libraryAt(file('digit.db', bytes));
  expect(() => projects.read(1)).toThrow('Revision 2 of project 1 cannot be read: it is damaged');
  expect(projects.revert(1, 1).design.cam.baseRadius).toBe(40);
});

test('damage anywhere gives the true design or a plain refusal, and the file is not written to', () => {
  const truth = libraryAt(file('truth.db', sound)).projects.read(1).design;
  const used = [...sound.keys()].filter((at) => sound[at] !== 0);
  fc.assert(
    fc.property(fc.nat(used.length - 1), fc.integer({ min: 1, max: 255 }), (index, flip) => {
      const bytes = Buffer.from(sound);
      bytes[used[index]] ^= flip;
      let library: ReturnType<typeof openLibrary> | undefined;
      let design = truth;
      try {
        library = openLibrary(file('fuzz.db', bytes));
        library.projects.list(everything);
        library.preferences.read();
        library.jobs.list();
        design = library.projects.read(1).design;
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
      } finally {
        library?.close();
      }
      expect(design).toEqual(truth);
      expect(readFileSync(file('fuzz.db')).equals(bytes)).toBe(true);
    }),
    { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 400) },
  );
});
