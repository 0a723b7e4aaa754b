import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { parseShaft, type ShaftFile } from '../src/core/shaft/file';
import { ruleProblems } from '../src/core/shaft/rules';
import { resolveShaft } from '../src/core/shaft/shaft';
import { timingCurve } from '../src/core/shaft/timing-chart';
import { bestTime, type Figure } from './measure';
import { shaftWith } from './shafts';

const KEPT = 40;

/** All that the timing chart needs. */
function charted(file: ShaftFile): unknown {
  const shaft = resolveShaft(file);
  return [shaft, ruleProblems(shaft, 'rules'), shaft.stations.map((station) => timingCurve(station, shaft.rpm, 0))];
}

function bytesOf(count: number): number {
  setFlagsFromString('--expose-gc');
  const collect: () => void = runInNewContext('gc');
  const used = () => {
    // Buffers are freed in the background after a collection, and the next one waits for that.
    collect();
    collect();
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    return heapUsed + arrayBuffers;
  };
  const before = used();
  const kept = Array.from({ length: KEPT }, () => charted(parseShaft(shaftWith(count))));
  return (used() - before) / kept.length;
}

export function figures(): Figure[] {
  // Both do 32 axes in all, so that a busy machine interrupts them alike.
  const timeOf = (count: number) => {
    const shafts = Array.from({ length: 32 / count }, () => shaftWith(count));
    return bestTime(() => shafts.map((shaft) => charted(parseShaft(shaft))), 20) / shafts.length;
  };
  const [many, few] = [32, 8].map(timeOf);
  const [large, small] = [32, 8].map(bytesOf);
  return [
    {
      name: 'Reading, charting and checking the rules of a shaft of 32 axes',
      measured: `${few.toFixed(1)} → ${many.toFixed(1)} ms`,
      ratio: many / few,
      baseline: '8 axes',
      atMost: 6,
    },
    {
      name: 'The memory of that shaft',
      measured: `${(small / 1024).toFixed(0)} → ${(large / 1024).toFixed(0)} kB`,
      ratio: large / small,
      baseline: '8 axes',
      atMost: 6,
    },
  ];
}
