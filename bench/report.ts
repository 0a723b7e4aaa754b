// Prints the rows of one area's bench, and fails if a target is missed.
import type { Figure } from './measure';

const { figures }: { figures(): Figure[] | Promise<Figure[]> } = await import(`./${process.argv[2]}`);
for (const { name, measured, ratio, baseline, atMost, atLeast } of await figures()) {
  const met = ratio <= (atMost ?? Number.POSITIVE_INFINITY) && ratio >= (atLeast ?? 0);
  const target = atMost !== undefined ? `≤ ${atMost}` : atLeast !== undefined ? `≥ ${atLeast}` : '';
  console.log(
    `| ${name} | ${measured} | ${Number(ratio.toPrecision(3))} | ${baseline} | ${target}${met ? '' : ' MISSED'} |`,
  );
  if (!met) process.exitCode = 1;
}
