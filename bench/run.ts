import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';

// `npm run bench -- plate link` runs only plate.bench.ts and link.bench.ts.
const asked = process.argv.slice(2);
const files = readdirSync(import.meta.dirname).filter(
  (file) => file.endsWith('.bench.ts') && (asked.length === 0 || asked.includes(file.replace('.bench.ts', ''))),
);

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}\n`);
console.log('| Figure | Measured | Ratio | To | Target |\n|---|---|---|---|---|');
for (const file of files) {
  // Each area has a process of its own, as each command has, so that none inherits another's heap or compiled code.
  const words = [...process.execArgv, join(import.meta.dirname, 'report.ts'), file];
  if (spawnSync(process.execPath, words, { stdio: 'inherit' }).status !== 0) process.exitCode = 1;
}
