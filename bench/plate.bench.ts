import reference from '../resources/examples/reference.json';
import { parseDesign } from '../src/core/design/parse';
import { plateCam } from '../src/core/plate/cam';
import { checkPlate } from '../src/core/plate/check';
import { sampleWall } from '../src/core/plate/outline';
import { smallestBase } from '../src/core/plate/size';
import { METHODS, type Method, walk } from '../src/core/stepping/walk';
import { bestTime, type Figure, sinCosTime } from './measure';

const POINTS = 3600;
const design = parseDesign(reference);

function evaluate(): unknown {
  const { walls, motion } = plateCam(design);
  return sampleWall(walls[0], motion, POINTS);
}

function stepping(method: Method, sinCos: number): Figure {
  const [wall] = plateCam(design).walls;
  let steps = 0;
  const time = bestTime(() => {
    steps = 0;
    for (const { dx, dy } of walk(wall, method, 0.001)) steps += Math.abs(dx) + Math.abs(dy);
  }, 15);
  return {
    name: `Stepping at 0.001 mm, ${method}`,
    measured: `${(steps / time / 1000).toFixed(1)} million steps/s`,
    ratio: time / steps / sinCos,
    baseline: 'a sine and a cosine a step',
    atMost: 8,
  };
}

export function figures(): Figure[] {
  const sinCos = sinCosTime();
  const evaluation = bestTime(evaluate, 2000);
  const sizing = bestTime(() => smallestBase(design, { pressureRise: 30 }), 1000);
  const checking = bestTime(() => checkPlate(plateCam(design)), 500);
  const ms = (time: number) => `${time.toFixed(2)} ms`;
  return [
    {
      name: 'Outline, pressure angle and curvature at 3,600 points',
      measured: ms(evaluation),
      ratio: evaluation / POINTS / sinCos,
      baseline: 'a sine and a cosine a point',
      atMost: 6,
    },
    {
      name: 'Sizing a translating follower',
      measured: ms(sizing),
      ratio: sizing / evaluation,
      baseline: 'that evaluation',
      atMost: 3,
    },
    { name: 'Checking a plate cam', measured: ms(checking), ratio: checking / evaluation, baseline: 'that evaluation' },
    ...METHODS.map((method) => stepping(method, sinCos)),
  ];
}
