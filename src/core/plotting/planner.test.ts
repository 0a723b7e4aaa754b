import fc from 'fast-check';
import { expect, test } from 'vitest';
import { plan, secondsOf } from './planner';

const LIMITS = { pitch: { x: 1 / 80, y: 1 / 80 }, penSpeed: 100, travelSpeed: 200, acceleration: 500, shortestMs: 2 };
const to = (x, y, pen = 1) => ({ x, y, pen, step: 0 });

/** Each slice's speed in mm/s, with 0 where the pen goes up or down. */
function speeds(actions) {
  let at = { x: 0, y: 0 };
  return [...actions].map(({ kind, ms, from, move, share }) => {
    if (kind !== 'slice') return { speed: 0, ms: 0, at };
    const next = { x: from.x + (move.x - from.x) * share, y: from.y + (move.y - from.y) * share };
    const speed = Math.hypot(next.x - at.x, next.y - at.y) / 80 / (ms / 1000);
    at = next;
    return { speed, ms, at, pen: move.pen };
  });
}

test('a long line takes the time of its trapezium', () => {
  // 200 mm at 100 mm/s, and 0.2 s more for the two ramps. Slices are rounded up to whole milliseconds.
  const seconds = secondsOf(plan([to(16_000, 0)], LIMITS), 0);
  expect(seconds).toBeGreaterThanOrEqual(2.19);
  expect(seconds).toBeLessThan(2.25);
});

test('a line of any length ends as gently as it begins', () => {
  for (let steps = 400; steps < 4000; steps += 37) {
    const slices = speeds(plan([to(steps, 0)], LIMITS)).filter(({ ms }) => ms > 0);
    // 500 mm/s² gains 10 mm/s in one slice, and the last may be a little longer.
    expect(Math.max(slices[0].speed, slices.at(-1).speed)).toBeLessThan(12.5);
  }
});

test('a smooth curve is taken at speed, and a square corner slowly', () => {
  const circle = Array.from({ length: 201 }, (_, k) =>
    to(Math.round(4000 * Math.sin(k / 32)), Math.round(4000 - 4000 * Math.cos(k / 32))),
  );
  expect(
    Math.min(
      ...speeds(plan(circle, LIMITS))
        .slice(30, -30)
        .map(({ speed }) => speed),
    ),
  ).toBeGreaterThan(90);
  const corner = speeds(plan([to(8000, 0), to(8000, 8000)], LIMITS)).find(({ at }) => at.y > 0);
  expect(corner?.speed).toBeLessThan(15);
});

test('any path, held at any moment, keeps to the limits and ends where it should', () => {
  const hop = fc.tuple(
    fc.integer({ min: -300, max: 900 }),
    fc.integer({ min: -40, max: 40 }),
    fc.constantFrom(1, 1, 1, 0),
  );
  const holds = (hops, heldFrom) => {
    let [x, y, asked] = [0, 0, 0];
    const moves = hops.map(([dx, dy, pen]) => {
      [x, y] = [x + dx, y + dy];
      return to(x, y, pen);
    });
    const slices = speeds(plan(moves, LIMITS, () => ++asked > heldFrom && asked < heldFrom + 30));
    slices.forEach(({ speed, ms, pen }, index) => {
      const before = slices[index - 1] ?? { speed: 0, ms: 0 };
      expect(speed).toBeLessThanOrEqual((pen ? 100 : 200) + 1e-6);
      // Rounding a slice up to a whole millisecond slows it by at most that share.
      const rounding = speed / Math.max(1, ms - 1) + before.speed / Math.max(1, before.ms - 1);
      expect(Math.abs(speed - before.speed)).toBeLessThanOrEqual((500 * (ms + before.ms)) / 1000 + rounding);
    });
    expect(slices.at(-1)?.at ?? { x: 0, y: 0 }).toEqual({ x, y });
  };
  fc.assert(fc.property(fc.array(hop, { maxLength: 40 }), fc.nat(200), holds), { seed: 2, numRuns: 300 });
});

test('a hold brakes within the braking distance, and rests', () => {
  let held = false;
  let heldAt = 0;
  let x = 0;
  for (const action of plan([to(80_000, 0)], LIMITS, () => held)) {
    if (action.kind === 'rest') break;
    if (action.kind === 'slice') x = 1000 * action.share;
    if (!held && x > 100) [held, heldAt] = [true, x];
  }
  expect(x - heldAt).toBeGreaterThan(9.9);
  expect(x - heldAt).toBeLessThan(11);
});

test('it looks ahead lazily', () => {
  let made = 0;
  function* endless() {
    for (;;) yield to(80 * ++made, 0);
  }
  const actions = plan(endless(), LIMITS);
  for (let count = 0; count < 100; count++) actions.next();
  expect(made).toBeLessThan(130);
});
