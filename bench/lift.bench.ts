import { fitTable } from '../src/core/lift/fit';
import { fitOptionsSchema } from '../src/core/lift/options';
import { accelerationError, csv, fitted, gentle, measure, sharp, tableOf } from '../test/support/lobes';
import { bestTime, type Figure, sinCosTime } from './measure';

const TRIALS = 50;

function accuracy(name: string, lobe: typeof gentle): Figure {
  const errors = (options: object) =>
    Array.from({ length: TRIALS }, (_, seed) => {
      const rows = measure(lobe, seed, [120 + seed, 240 - seed]);
      return accelerationError(lobe, fitted(csv(rows), { band: 0.004, ...options }).at);
    }).sort((a, b) => a - b);
  const [ours, classic] = [errors({}), errors({ method: 'spring-back' })];
  const percent = (error: number) => `${(100 * error).toFixed(2)} %`;
  return {
    name: `Faired acceleration of a ${name} lobe, worst of ${TRIALS}`,
    measured: `${percent(ours[TRIALS - 1])} RMS (median ${percent(ours[TRIALS / 2])}; spring-back ${percent(classic[TRIALS / 2])})`,
    ratio: ours[TRIALS - 1],
    baseline: "the true lobe's peak acceleration",
    atMost: 0.01,
  };
}

export function figures(): Figure[] {
  const options = fitOptionsSchema.parse({ band: 0.004 });
  const [short, long] = [0.5, 0.05].map((step) => {
    const table = tableOf(csv(measure(gentle, 1, [140, 200], step)));
    return bestTime(() => fitTable(table, options), 15);
  });
  return [
    accuracy('gentle', gentle),
    accuracy('sharp', sharp),
    {
      name: 'Fairing 720 rows',
      measured: `${short.toFixed(1)} ms`,
      ratio: short / 720 / sinCosTime(),
      baseline: 'a sine and a cosine a row',
    },
    {
      name: 'Fairing 7,200 rows',
      measured: `${long.toFixed(1)} ms`,
      ratio: long / short,
      baseline: '720 rows',
      atMost: 15,
    },
  ];
}
