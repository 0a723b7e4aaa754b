import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  ARM,
  anyBarrel,
  barrel,
  bayonet,
  FACE,
  riseAndReturn,
  SLIDE,
  sweptRoller,
} from '../../../test/support/barrels';
import { Refusal } from '../errors';
import { jobOf, millingOf } from '../machining/job';
import { makeProgram, verifyProgram } from '../machining/program';
import { radians } from '../units';
import { barrelCam } from './cam';
import { beside, slopeAt } from './contact';
import { towardsWall, travelAt } from './laps';
import { finishingOf } from './toolpath';

const optionsFor = (design, changes) =>
  millingOf(design, { toolDiameter: 12, stepDown: 15, ...changes, machine: { post: 'linuxcnc', ...changes?.machine } });
const post = (design, changes?) => makeProgram(design, optionsFor(design, changes), { inspect: true });
const verify = (design, text, changes?) => verifyProgram(text, design, optionsFor(design, changes)).verdict;
const faults = ({ findings }) => findings.filter(({ severity }) => severity === 'error').map(({ kind }) => kind);

/** A program at the floor, through [x, y, φ in degrees] on a cw cam. */
const byHand = (...laps) =>
  [
    'G21 G90 G17 G94 S1000 M3',
    ...laps.flatMap((lap) => {
      const words = lap.map(([x, y, a]) => `X${x.toFixed(5)} Y${y.toFixed(5)} A${a.toFixed(5)}`);
      return ['G0 Z70', `G0 ${words[0]}`, 'G1 Z45 F100', ...words.slice(1)];
    }),
    'G0 Z70',
    'M30',
  ].join('\n');
const lapBy = (design, step, place) => {
  const cam = barrelCam(design);
  return Array.from({ length: 360 / step + 1 }, (_, index) => {
    const { x, y } = place(cam.pose(radians(index * step)), cam);
    return [x, y, index * step];
  });
};

describe.each([
  ['slide', SLIDE, [63.219428, 2.373875], 1.133068, [0.0094, 0.0023, 0.001], 0.0374, [0.169, 0.224]],
  ['arm', ARM, [62.937114, 4.026537], 1.243783, [0.0122, 0.0031, 0.0014], 0.0488, [0.334, 0.417]],
])('the known figures of the %s, with a 12 mm cutter', (_, design, place, travel, stocks, byTopNormal, unrolled) => {
  const cam = barrelCam(design);

  // These figures take the walls' top at the full radius, which on a slope is a little above the metal.
  const bySlope = (side, share) => (pose) =>
    beside(cam, pose, 4 * side, (1 - share) * slopeAt(cam, pose, 45) + share * slopeAt(cam, pose, 60));

  test('where the cutter stands, and how far it goes in a degree', () => {
    const { x, y } = bySlope(1, 0.5)(cam.pose(radians(60)));
    expect([x, y]).toEqual(place.map((value) => expect.closeTo(value, 5)));
    expect(travelAt(cam, cam.pose(radians(60)), cam.pose(radians(61)), 52.5)).toBeCloseTo(travel, 5);
  });

  test.each([1, 2, 3])('the stock after %i passes', (passes) => {
    const { verdict } = post(design, { tolerance: 0.0005, barrel: { passes }, machine: { decimals: 5 } });
    expect(verdict.maxStock).toBeLessThan(stocks[passes - 1] + 0.0001);
    expect(verdict.maxStock).toBeGreaterThan(0.93 * stocks[passes - 1]);
    expect(verdict.maxGouge).toBeLessThan(0.0001);
    expect(faults(verdict)).toEqual(['stock']);
  });

  test('the stock that the normal at the top leaves', () => {
    const laps = cam.sides.map((side) => lapBy(design, 0.25, bySlope(side, 1)));
    expect(verify(design, byHand(...laps)).maxStock).toBeCloseTo(byTopNormal, 2.5);
  });

  test('an offset in the unrolled plane is found to gouge', () => {
    const laps = cam.sides.map((side) =>
      lapBy(design, 0.25, (pose) => pose).map(([, , angle]) => {
        const [pose, at] = [cam.pose(radians(angle)), towardsWall(cam, side, 4)(cam.pose(radians(angle)))];
        return [at.x, 0, (pose.phi - Math.atan2(at.y, 52.5)) / radians(1)];
      }),
    );
    const verdict = verify(design, byHand(...laps));
    expect(faults(verdict)).toEqual(['gouge', 'stock']);
    expect(verdict.maxGouge / unrolled[0]).toBeCloseTo(1, 0);
    expect(verdict.maxStock / unrolled[1]).toBeCloseTo(1, 0);
  });
});

describe('verification', () => {
  const full = { toolDiameter: 20 };
  const good = byHand(lapBy(ARM, 0.5, (pose) => pose));

  test.each([
    [2, 0.0106],
    [1, 0.0027],
    [0.5, 0.0007],
  ])('measures the error of straight blocks of %d°', (step, error) => {
    const { maxGouge, maxStock } = verify(ARM, byHand(lapBy(ARM, step, (pose) => pose)), full);
    expect([maxGouge, maxStock]).toEqual([expect.closeTo(error, 3.3), expect.closeTo(error, 3.3)]);
  });

  test("finds the millimetre that is lost by leaving out an arm's Y", () => {
    const { maxGouge, maxStock } = verify(ARM, byHand(lapBy(ARM, 0.5, ({ x }) => ({ x, y: 0 }))), full);
    expect([maxGouge, maxStock]).toEqual([expect.closeTo(0.96, 1.5), expect.closeTo(0.96, 1.5)]);
  });

  test.each([
    ['gouge', 'a dip in the floor', 'G1 Z44.9\nG0 Z70', 0.1],
    ['gouge', 'a nick in a wall', 'G91 G1 X0.05\nG90 G0 Z70', 0.05],
    ['gouge', 'a scratch on a land', 'G0 Z70\nG0 X105 Y0\nG1 Z59.8\nG0 Z70', 0.2],
    ['gouge', 'a nick in the end face', 'G0 Z70\nG0 X129.5 Y0\nG1 Z59.7\nG0 Z70', 0.3],
    ['rapid', 'a rapid along the groove', 'G0 A350\nG0 Z70', 0],
  ])('reports a %s for %s', (kind, _, blocks, depth) => {
    const verdict = verify(ARM, good.replace('G0 Z70\nM30', `${blocks}\nM30`), full);
    expect(faults(verdict)).toEqual([kind]);
    expect(verdict.maxGouge).toBeCloseTo(depth, 2);
    expect(verdict.findings[0].line).toBeGreaterThan(720);
  });

  test('finds A turned the wrong way, a shallow cut, a missing stretch and a missing A', () => {
    expect(faults(verify(ARM, good, full))).toEqual([]);
    expect(faults(verify(ARM, good.replaceAll(' A', ' A-'), full))).toContain('gouge');
    expect(verify(ARM, good.replace('Z45', 'Z45.3'), full).maxStock).toBeCloseTo(0.3, 1);
    expect(faults(verify(ARM, byHand(lapBy(ARM, 0.5, (pose) => pose).slice(0, 690)), full))).toEqual(['stock']);
    expect(faults(verify(ARM, good.replace(/ A[\d.]+/g, ''), full))).toContain('rotary');
  });

  test('finds a rib between the walls', () => {
    const cam = barrelCam(SLIDE);
    const laps = cam.sides.map((side) => lapBy(SLIDE, 0.5, towardsWall(cam, side, 6)));
    expect(verify(SLIDE, byHand(...laps), { toolDiameter: 8, tolerance: 0.1 }).maxStock).toBeCloseTo(2, 0);
  });

  test('refuses a move of endless turns', () => {
    expect(() => verify(ARM, good.replace('G0 Z70\nM30', 'A99999999\nM30'), full)).toThrow(/too long/);
  });
});

describe('programs', () => {
  test('verify on any cam, with any cutter, method and machine; and the cutter stays in the swept roller', () => {
    const choices = fc.record({
      share: fc.constantFrom(1, 0.999, 0.97, 0.6, 0.35),
      method: fc.constantFrom('multi-pass', 'multi-pass', 'double-envelope'),
      direction: fc.constantFrom('climb', 'conventional'),
      machine: fc.record({
        post: fc.constantFrom('fanuc', 'haas', 'linuxcnc', 'siemens'),
        reverseA: fc.boolean(),
        rotary: fc.constantFrom('continuous', 'shortest', 'signed'),
        rotaryFeed: fc.constantFrom('inverse-time', 'per-minute'),
      }),
    });
    const holds = (design, { share, method, ...changes }) => {
      fc.pre(changes.machine.post !== 'haas' || changes.machine.rotaryFeed === 'inverse-time');
      const { verdict, moves } = post(design, {
        toolDiameter: 2 * share * design.follower.rollerRadius,
        barrel: { method },
        ...changes,
      });
      expect(verdict.findings.filter(({ severity }) => severity === 'error')).toEqual([]);
      if (design.cam.contour !== 'groove') return;
      const roller = sweptRoller(design, 7200);
      for (const { to, radius } of moves.filter(({ to }, index) => index % 37 === 0 && to.z < 50)) {
        for (let angle = 0; angle < 6.28; angle += 0.7) {
          const [x, y] = [to.x + radius * Math.cos(angle), to.y + radius * Math.sin(angle)];
          const [sin, cos] = [Math.sin(to.a), Math.cos(to.a)];
          expect(roller.gap(x, y * cos - 55 * sin, y * sin + 55 * cos)).toBeLessThan(0.01);
        }
      }
    };
    fc.assert(fc.property(anyBarrel, choices, holds), { seed: 11, numRuns: 16, endOnFailure: true });
  });

  test.each([
    ['close corners', bayonet(2), 3],
    ['a tube with a face', FACE, 6],
    ['a trimmed undercut', barrel({ motion: riseAndReturn(40, 50), limits: { trimUndercut: true } }), 12],
  ])('verify with %s', (_, design, toolDiameter) => {
    expect(faults(post(design, { toolDiameter }).verdict)).toEqual([]);
  });

  test('take the fewest passes that meet the tolerance', () => {
    for (const tolerance of [0.02, 0.01, 0.003]) {
      const { passes } = finishingOf(barrelCam(ARM), jobOf(ARM, optionsFor(ARM, { tolerance })));
      expect(post(ARM, { tolerance }).verdict.ok).toBe(true);
      if (passes > 1) expect(post(ARM, { tolerance, barrel: { passes: passes - 1 } }).verdict.ok).toBe(false);
      else expect(tolerance).toBe(0.02);
    }
  });

  test('rough in depth passes with another cutter, leaving even stock', () => {
    const changes = { toolDiameter: 10, stepDown: 4, allowance: 0.6, barrel: { roughDiameter: 16 } };
    const { text, moves, verdict } = post(ARM, changes);
    expect(verdict.ok).toBe(true);
    const level = moves.filter(
      ({ from, to, radius }) => radius === 8 && from.z === to.z && to.z < 60 && from.a !== to.a,
    );
    expect([...new Set(level.map(({ to }) => to.z))]).toEqual([56.25, 52.5, 48.75, 45]);
    for (const [before, stock] of [
      [/\(SEMI/i, 0.6],
      [/\(FINISH/i, 0.2],
    ]) {
      const { barrel: walls } = verifyProgram(
        `${text.slice(0, text.search(before))}M30`,
        ARM,
        optionsFor(ARM, changes),
        { inspect: true },
      );
      const left = walls.flatMap(({ deviations }) => [...deviations]);
      expect(Math.min(...left)).toBeGreaterThan(0.85 * stock);
      expect(Math.max(...left)).toBeLessThan(1.15 * stock);
    }
  });

  test('climb with the wall on the right of the cutter', () => {
    for (const rotation of ['ccw', 'cw']) {
      const { moves } = post(barrel({ cam: { rotation }, motion: riseAndReturn(0) }));
      const along = moves.filter(({ from, to }) => from.a !== to.a && Math.abs(to.x - 40) > 1);
      // ISO 841: A going up takes the cutter towards −Y over the top, with −X on its right.
      expect(new Set(along.map(({ from, to }) => Math.sign((to.a - from.a) * (to.x - 40))))).toEqual(new Set([-1]));
    }
  });

  test('give every rotary block its own F: 573 a degree on a 60 mm barrel at 300 mm/min', () => {
    const design = barrel({
      cam: { radius: 30, grooveDepth: 5 },
      motion: [
        { law: 'dwell', span: 1 },
        { law: 'dwell', span: 359 },
      ],
    });
    const lines = post(design, { toolDiameter: 20, feed: 300 }).text.split('\n');
    expect(lines).toContain('A1. F572.958');
    const turning = lines.slice(lines.findIndex((line) => line.includes('G93'))).filter((line) => /A\d/.test(line));
    expect(turning.length).toBeGreaterThan(12);
    expect(turning.filter((line) => !/F\d/.test(line))).toEqual([]);
  });

  test('take as long in corrected G94 as in G93', () => {
    const seconds = (rotaryFeed) => post(ARM, { machine: { post: 'fanuc', rotaryFeed } }).seconds;
    expect(seconds('per-minute') / seconds('inverse-time')).toBeCloseTo(1, 3);
  });

  test.each([
    [{ toolDiameter: 20.1 }, /wider than the groove.*20 mm/],
    [{ barrel: { roughDiameter: 22 } }, /roughing cutter/],
    [{ machine: { post: 'grbl' } }, /rotary/],
    [{ machine: { post: 'wire-iso' } }, /wire/i],
    [{ stepDown: 1e-6 }, /laps/],
  ])('are refused for %o', (changes, reason) => {
    expect(() => post(SLIDE, changes)).toThrow(Refusal);
    expect(() => post(SLIDE, changes)).toThrow(reason);
  });
});
