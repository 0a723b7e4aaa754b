import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import type { Figure } from './measure';

// `npm run bench -- plate link` runs only plate.bench.ts and link.bench.ts.
const asked = process.argv.slice(2);
const files = readdirSync(import.meta.dirname).filter(
  (file) => file.endsWith('.bench.ts') && (asked.length === 0 || asked.includes(file.replace('.bench.ts', ''))),
);

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}\n`);
console.log('| Figure | Measured | Ratio | To | Target |\n|---|---|---|---|---|');
for (const file of files) {
  const { figures }: { figures(): Figure[] | Promise<Figure[]> } = await import(`./${file}`);
  for (const { name, measured, ratio, baseline, atMost, atLeast } of await figures()) {
    const met = ratio <= (atMost ?? Number.POSITIVE_INFINITY) && ratio >= (atLeast ?? 0);
    const target = atMost !== undefined ? `≤ ${atMost}` : atLeast !== undefined ? `≥ ${atLeast}` : '';
    console.log(
      `| ${name} | ${measured} | ${Number(ratio.toPrecision(3))} | ${baseline} | ${target}${met ? '' : ' MISSED'} |`,
    );
    if (!met) process.exitCode = 1;
  }
}
