import fc from 'fast-check';
import { expect, test } from 'vitest';
import { TURN } from '../../../units';
import { TiltedGauge } from '../globoidal/machining/gauge';
import { poseBetween } from '../globoidal/machining/kinematics';
import { Gauge } from './gauge';

const probes = Array.from({ length: 1500 }, (_, index) => {
  const radius = 45 + 15 * ((index * Math.SQRT2) % 1);
  return { x: 40 * ((index * Math.PI) % 1), angle: (TURN * index) / 1500, radius, height: radius - 1 };
});

/** A wavy lap of short and long strokes, with slips and jumps. It is cut twice, so that every reading has a tie. */
function strokes(seed, tilt) {
  const shares = fc.sample(fc.noBias(fc.integer({ min: 0, max: 1000 })), { seed, numRuns: 300 }).map((n) => n / 1000);
  let a = -1;
  const lap = shares.map((share, index) => {
    a += (index % 100 < 80 ? 0.004 : -0.03) * share;
    const x = 20 + 10 * Math.sin(index / 30) + (share > 0.97 ? 1.5 : 0);
    return { x, y: 3 * Math.cos(index / 17), z: 48 + 4 * Math.sin(index / 40), a, b: tilt * Math.sin(index / 50) };
  });
  const all = lap.slice(1).map((to, index) => [lap[index], to, index % 150 < 100 ? 5 : 3]);
  return [...all, ...all.slice(0, 20), ...all.slice(0, 20), ...all].filter((_, index) => index % 71 !== 0);
}

test.each([
  ['an upright', Gauge, 0, (gauge, from, to, ...rest) => gauge.sweep(from, to, ...rest)],
  [
    'a tilted',
    TiltedGauge,
    0.5,
    (gauge, from, to, ...rest) => gauge.sweep(from, poseBetween(from, to, 0.5), to, ...rest),
  ],
])('strokes of %s cutter leave the same, on the same lines, in runs as one by one', (_, Kind, tilt, sweep) => {
  for (const seed of [1, 2, 3]) {
    const [inRuns, oneByOne] = [new Kind(probes, 8), new Kind(probes, 8)];
    strokes(seed, tilt).forEach(([from, to, radius], index) => {
      for (const gauge of [inRuns, oneByOne]) sweep(gauge, from, to, radius, index + 1);
      oneByOne.readings();
    });
    expect(inRuns.readings()).toEqual(oneByOne.readings());
    expect(inRuns.readings().gaps.filter((gap) => gap < 0).length).toBeGreaterThan(20);
  }
});
