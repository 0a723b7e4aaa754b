type Real = (x: number) => number;

/** The boundary between `inside`, where `holds` is true, and `outside`; the result is on the side where it holds. */
export function bisect(holds: (x: number) => boolean, inside: number, outside: number, steps = 52): number {
  let [yes, no] = [inside, outside];
  for (let step = 0; step < steps; step++) {
    const middle = (yes + no) / 2;
    if (holds(middle)) yes = middle;
    else no = middle;
  }
  return yes;
}

/**
 * Where `f` passes through zero between `good`, where it is at most 0, and `bad`, where it is above; the result is on
 * the good side and within `tolerance`. This is false position with the Illinois rule: some eight calls on a smooth `f`.
 */
export function root(f: Real, good: number, bad: number, tolerance: number, atGood = f(good), atBad = f(bad)): number {
  let [a, b, fa, fb, lastMoved] = [good, bad, atGood, atBad, 0];
  for (let step = 0; Math.abs(b - a) > tolerance && step < 200; step++) {
    const margin = tolerance / (2 * Math.abs(b - a));
    // Halving takes over from a function with jumps, on which false position crawls.
    const share = Number.isFinite(fb - fa) && step < 16 ? fa / (fa - fb) : 0.5;
    const x = a + (b - a) * Math.min(1 - margin, Math.max(margin, share));
    const fx = f(x);
    if (fx <= 0) [a, fa, fb, lastMoved] = [x, fx, lastMoved < 0 ? fb / 2 : fb, -1];
    else [b, fb, fa, lastMoved] = [x, fx, lastMoved > 0 ? fa / 2 : fa, 1];
  }
  return a;
}

export interface Peak {
  at: number;
  value: number;
}

const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** The top of a function that has one hump on [from, to], by golden section. Each step narrows it by 0.618. */
export function summit(f: Real, from: number, to: number, steps = 24): Peak {
  let low = from;
  let high = to;
  let left = high - GOLDEN * (high - low);
  let right = low + GOLDEN * (high - low);
  let atLeft = f(left);
  let atRight = f(right);
  for (let step = 0; step < steps; step++) {
    if (atLeft >= atRight) {
      high = right;
      right = left;
      atRight = atLeft;
      left = high - GOLDEN * (high - low);
      atLeft = f(left);
    } else {
      low = left;
      left = right;
      atLeft = atRight;
      right = low + GOLDEN * (high - low);
      atRight = f(right);
    }
  }
  return atLeft >= atRight ? { at: left, value: atLeft } : { at: right, value: atRight };
}

/**
 * The largest value on [from, to], where `samples` even intervals are enough to see every hump. Only humps that could
 * rise above `floor` are climbed.
 */
export function peak(f: Real, from: number, to: number, samples: number, floor = Number.NEGATIVE_INFINITY): Peak {
  const place = (index: number) => from + ((to - from) * index) / samples;
  const values: number[] = [];
  let top = 0;
  for (let index = 0; index <= samples; index++) {
    values.push(f(place(index)));
    if (values[index] > values[top]) top = index;
  }
  let best: Peak = { at: place(top), value: values[top] };
  for (let index = 0; index <= samples; index++) {
    const before = Math.max(0, index - 1);
    const after = Math.min(samples, index + 1);
    if (values[index] < values[before] || values[index] < values[after]) continue;
    // A hump rises above its best sample by less than that sample stands above its lower neighbour.
    const headroom = values[index] - Math.min(values[before], values[after]);
    if (!(headroom > 1e-13 * Math.abs(values[index]) && values[index] + headroom > Math.max(best.value, floor)))
      continue;
    const climbed = summit(f, place(before), place(after), 18);
    if (climbed.value > best.value) best = climbed;
  }
  return best;
}

/** The stretches of [from, to] on which `f` is above zero, however narrow, given `samples` as for `peak`. */
export function positiveRanges(f: Real, from: number, to: number, samples: number): [number, number][] {
  const place = (index: number) => from + ((to - from) * index) / samples;
  const above = (x: number) => f(x) > 0;
  const ranges: [number, number][] = [];
  let start = from;
  let value = f(from);
  let before = value;
  for (let index = 0; index <= samples; index++) {
    const after = index < samples ? f(place(index + 1)) : value;
    const left = place(Math.max(0, index - 1));
    const right = place(Math.min(samples, index + 1));
    if (value > 0) {
      if (!(before > 0)) start = bisect(above, place(index), left, 30);
      if (!(after > 0)) ranges.push([start, bisect(above, place(index), right, 30)]);
      else if (index === samples) ranges.push([start, to]);
    } else if (value >= Math.max(before, after) && 2 * value > Math.min(before, after)) {
      const top = summit(f, left, right);
      if (top.value > 0) ranges.push([bisect(above, top.at, left, 30), bisect(above, top.at, right, 30)]);
    }
    before = value;
    value = after;
  }
  return ranges;
}

/** The last index below `count` whose start is at most `x`, or 0. Starts ascend. */
export function lastAtMost(count: number, startOf: (index: number) => number, x: number): number {
  let low = 0;
  let high = count - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (startOf(middle) <= x) low = middle;
    else high = middle - 1;
  }
  return low;
}
