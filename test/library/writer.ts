import { writeSync } from 'node:fs';
import { openLibrary } from '../../src/main/store/library';

// Saves project 1 again and again, as a window would, and prints a line for each save that was acknowledged.
const [path, writer, count, noteLength] = process.argv.slice(2);
const { projects } = openLibrary(path);
let { version, design } = projects.read(1);
try {
  for (let save = 1; save <= Number(count); save++) {
    const name = `${writer} ${save}`;
    const saved = projects.save(1, version, { ...design, name, notes: name.padEnd(Number(noteLength), '.') });
    writeSync(1, `${JSON.stringify({ name, base: version, ...saved })}\n`);
    ({ version } = saved);
    if (writer === 'hoarder') projects.duplicate(1);
    if (writer.startsWith('rival')) await new Promise((resolve) => setTimeout(resolve, 5));
  }
} catch (error) {
  writeSync(2, `${error}\nstill reads ${projects.read(1).name}\n`);
  process.exitCode = 1;
}
