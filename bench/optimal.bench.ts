import { execFileSync } from 'node:child_process';
import type { OptimalSegment } from '../src/core/motion/optimal';
import { solveOptimal } from '../src/core/motion/optimal-solve';
import { radians } from '../src/core/units';
import type { Figure } from './measure';

const TARGET_MS = 300;
const RUNS = 5;
const UNIT = { lift: 'mm', per: { name: 'rad', radians: 1 } };
/** A unit lift over one radian, so that the bounds are peak factors. */
const MOVE = { law: 'optimal', span: 1 / radians(1), lift: 1 } as const;

const REQUESTS: Record<string, OptimalSegment> = {
  'past an obstacle': {
    ...MOVE,
    minimise: 'acceleration',
    most: { v: 1.9, j: 120 },
    through: [{ angle: 19, above: 0.3 }],
  },
  'least vibration': { ...MOVE, minimise: 'vibration', speeds: [340, 420], most: { a: 6.283, j: 80 } },
};

async function timeOf(segment: OptimalSegment): Promise<number> {
  const start = performance.now();
  await solveOptimal(segment, UNIT, segment.speeds && { frequency: 110, damping: 0.04 });
  return performance.now() - start;
}

/** With the built library in a new process, as a user has it: the bench's TypeScript loader would slow the solver's loading. */
function firstTimeOf(segment: OptimalSegment): number {
  const design = { format: 1, motion: [segment, { law: 'cycloidal', span: 360 - segment.span, lift: -segment.lift }] };
  const script = `
    import { readDesign, solve } from 'camwright/core';
    const design = readDesign(process.argv[1]);
    const start = performance.now();
    await solve(design);
    console.log(performance.now() - start);`;
  return Number(execFileSync(process.execPath, ['--input-type=module', '-e', script, JSON.stringify(design)]));
}

const figure = (name: string, ms: number): Figure => ({
  name: `Optimal law, ${name}`,
  measured: `${ms.toFixed(0)} ms`,
  ratio: ms / TARGET_MS,
  baseline: '0.3 s',
  atMost: 1,
});

export async function figures(): Promise<Figure[]> {
  const firsts = Array.from({ length: RUNS }, () => firstTimeOf(REQUESTS['past an obstacle']));
  const first = figure('first solve, with loading the solver', Math.min(...firsts));
  const rows = [
    { ...first, measured: `${first.measured}; the slowest of ${RUNS} took ${Math.max(...firsts).toFixed(0)} ms` },
  ];
  for (const [name, segment] of Object.entries(REQUESTS)) {
    let best = Infinity;
    for (let run = 0; run < RUNS; run++) best = Math.min(best, await timeOf(segment));
    rows.push(figure(name, best));
  }
  return rows;
}
