import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import reference from '../resources/examples/reference.json';
import { parseDesign } from '../src/core/design/parse';
import { openDatabase } from '../src/main/store/database';
import { openLibrary } from '../src/main/store/library';
import { Projects } from '../src/main/store/projects';
import { bestTime, type Figure } from './measure';
import { nodeTime } from './start.bench';

const design = parseDesign(reference);
const firstPage = { search: '', deleted: false, order: 'modified', limit: 200, offset: 0 } as const;

function fill(path: string, count: number): void {
  const db = openDatabase(path);
  const projects = new Projects(db);
  db.write(() => {
    for (let i = 0; i < count; i++)
      projects.create({ ...design, name: `${['Intake', 'Exhaust', 'Feeder'][i % 3]} ${i}` });
  });
  db.close();
}

export function figures(): Figure[] {
  const folder = mkdtempSync(join(tmpdir(), 'camwright-bench-'));
  const path = join(folder, 'library.db');
  fill(path, 10_000);
  const start = nodeTime();
  const figure = (name: string, work: () => unknown, atMost?: number): Figure => {
    const time = bestTime(work);
    return { name, measured: `${time.toFixed(1)} ms`, ratio: time / start, baseline: '`node -e 0`', atMost };
  };
  const opening = () => {
    const library = openLibrary(path);
    library.projects.read(library.projects.list(firstPage).projects[0].id);
    library.close();
  };
  const { projects, close } = openLibrary(path);
  let version = 1;
  const results = [
    figure('Open and check a library of 10,000 projects', opening, 4),
    figure('Search it', () => projects.list({ ...firstPage, search: 'exhaust 99' }), 1),
    figure('Save a change to disk', () => projects.save(1, version, { ...design, rpm: ++version })),
  ];
  close();
  rmSync(folder, { recursive: true });
  return results;
}
