import fc from 'fast-check';
import { expect, test } from 'vitest';
import linearRamp from '../../resources/examples/linear-ramp.json';
import { linearCam } from '../../src/core/cams/plate/linear/cam';
import { plateCam } from '../../src/core/cams/plate/surface/cam';
import { parseDesign } from '../../src/core/design/parse';
import { placeAlong } from '../../src/core/gcode/reader/move';
import { loadCopiers } from '../../src/core/lift/copiers';
import { correctionFrom } from '../../src/core/lift/correction';
import { readSheets } from '../../src/core/lift/sheets';
import { cutSetupOf, millingOf } from '../../src/core/machining/setup';
import { english } from '../../src/core/message/message';
import { resolveStation } from '../../src/core/shaft/station';
import { SLIDE } from '../support/barrels';
import { measuredPoints, tappetCam } from '../support/grinding';
import { machiningFor, makeProgram, verifyProgram } from '../support/machining';
import { cam, faults } from '../support/milling';

const copiers = await loadCopiers();
const PLATE = cam();
const repeatable = (phi) => 0.012 + 0.02 * Math.sin(3 * phi + 0.7) + 0.01 * Math.cos(phi);
const noise = (size, seed = 1) =>
  fc.sample(fc.noBias(fc.integer({ min: -1000, max: 1000 })), { seed, numRuns: 720 }).map((n) => (n * size) / 1000);
const wallsOf = (design) => (design.cam.kind === 'linear' ? linearCam : plateCam)(resolveStation(design)).walls;

async function correct(design, text, changes = {}, probe = {}) {
  const options = millingOf(design, changes);
  const part = { source: 'first.csv', sheets: await readSheets(new TextEncoder().encode(text)), choices: {}, ...probe };
  const { correction, notes } = correctionFrom(copiers, part, design, cutSetupOf(machiningFor(design), options));
  return { correction, notes: notes.map(english).join('\n'), options: { ...options, corrections: [correction] } };
}

/** By brute force: the most that a machine with this error would leave on the wall, or take from it. */
function errorLeft({ moves }, wall, error) {
  const path = moves
    .filter(({ kind, from, to }) => kind === 'feed' && from.z < 0 && to.z < 0)
    .flatMap((move) => {
      const count = Math.ceil(
        40 *
          (Math.hypot(move.to.x - move.from.x, move.to.y - move.from.y) +
            Math.abs((move.to.a ?? 0) - (move.from.a ?? 0)) * 20),
      );
      return Array.from({ length: count }, (_, step) => {
        const { x, y, a = 0 } = placeAlong(move, step / count);
        return { x: x * Math.cos(a) - y * Math.sin(a), y: x * Math.sin(a) + y * Math.cos(a), r: move.radius };
      });
    });
  const left = Array.from({ length: 60 }, (_, index) => {
    const phi = (Math.PI * (index + 0.5)) / 30;
    const { x: wallX, y: wallY } = wall.at(phi);
    let least = 1e9;
    for (const { x, y, r } of path) least = Math.min(least, Math.sqrt((x - wallX) ** 2 + (y - wallY) ** 2) - r);
    return least + error(phi);
  });
  return Math.max(...left.map(Math.abs));
}

const MILLED = { tolerance: 0.004, depth: 5 };

test.each([
  ['a milled cam', PLATE, MILLED, 0],
  ['a cam with stock on it, turning clockwise', cam({ cam: { rotation: 'cw' } }), { ...MILLED, stock: 0.25 }, 0],
  ['a ring', cam({ cam: { contour: 'inner', baseRadius: 90 } }), MILLED, 0],
  ["a groove's outer wall", cam({ cam: { contour: 'groove', baseRadius: 60 } }), { ...MILLED, stepDown: 5 }, 1],
  ['a wire-cut cam', PLATE, { tolerance: 0.004, machine: { post: 'wire-iso' } }, 0],
  ['a ground cam', tappetCam(), { process: 'grind', grinding: { grindOff: 0.02, sparkOut: 0, tolerance: 0.004 } }, 0],
  ['a linear cam with stock on it', parseDesign(linearRamp), { ...MILLED, stock: 0.1 }, 0],
])('on %s, 0.04 mm of error comes down to the tolerance', async (_, design, changes, index) => {
  const [wall, scatter, stock] = [wallsOf(design)[index], noise(0.002), changes.stock ?? 0];
  const table = measuredPoints(wall, (phi, row) => stock + repeatable(phi) + scatter[row]);
  const { options } = await correct(design, table, changes);
  const program = makeProgram(design, options, { inspect: true });
  expect(faults(program)).toEqual([]);
  expect(errorLeft(program, wall, (phi) => repeatable(phi) - stock)).toBeLessThan(0.005);
  expect(program.text).toContain('CORRECTED FOR ONE MACHINE, FROM FIRST.CSV');
  expect(program.verdict.findings.map(({ kind }) => kind)).toContain('corrected');
  expect(verifyProgram(program.text, design, millingOf(design, changes)).verdict.ok).toBe(false);
});

test("a ball's centres, and the follower's own lift with stock on the cam, give the same correction as points", async () => {
  const [wall] = wallsOf(PLATE);
  // No error on the base circle, where a gauge is zeroed.
  const error = (phi) => (phi < 1.5 * Math.PI ? 0.03 * Math.sin(phi / 1.5) ** 4 : 0);
  const lifts = Array.from({ length: 360 }, (_, degree) => {
    const { s, lever, phi } = wall.at((degree * Math.PI) / 180);
    return `${degree},${(s + (0.1 + error(phi)) / lever).toFixed(4)}\n`;
  });
  const [points, ball, lift] = await Promise.all([
    correct(PLATE, measuredPoints(wall, error)),
    correct(
      PLATE,
      measuredPoints(wall, (phi) => error(phi) + 1.5),
      {},
      { probeRadius: 1.5 },
    ),
    correct(PLATE, `Angle,Lift (mm)\n${lifts.join('')}`, { stock: 0.1 }),
  ]);
  for (const { correction } of [ball, lift]) {
    const apart = correction.points.map(([, , size], index) => Math.abs(size - points.correction.points[index][2]));
    expect(Math.max(...apart)).toBeLessThan(0.001);
  }
  expect(lift.notes).toContain("does not show the cam's size");
});

test("a barrel's track is moved against the error in its follower's lift", async () => {
  const design = parseDesign(SLIDE);
  const { motion } = resolveStation(design);
  const error = (phi) => 0.02 * Math.sin(2 * phi);
  const rows = Array.from(
    { length: 180 },
    (_, row) => `${2 * row},${motion.at((row * Math.PI) / 90).s + error((row * Math.PI) / 90)}\n`,
  );
  const changes = { toolDiameter: 2 * design.follower.rollerRadius, tolerance: 0.004, stepDown: 100 };
  const { options } = await correct(design, `Angle,Lift (mm)\n${rows.join('')}`, changes);
  const program = makeProgram(design, options, { inspect: true });
  expect(faults(program)).toEqual([]);
  const sense = design.cam.rotation === 'ccw' ? 1 : -1;
  const left = program.moves
    .filter(({ kind }) => kind === 'feed')
    .map(({ to: { x, a } }) => x + error(-sense * a) - motion.at(-sense * a).s);
  expect(Math.max(...left) - Math.min(...left)).toBeLessThan(0.003);
});

test('noise and dust are not copied into the cam', async () => {
  const [wall] = wallsOf(PLATE);
  for (const seed of [1, 2, 3]) {
    const scatter = noise(0.01, seed);
    const { correction } = await correct(
      PLATE,
      measuredPoints(wall, (_, row) => scatter[row], 720),
    );
    expect(Math.max(...correction.points.map(([, , size]) => Math.abs(size)))).toBeLessThan(0.0015);
  }
  const dusty = await correct(
    PLATE,
    measuredPoints(wall, (_, row) => (row === 100 ? 0.5 : row === 250 ? 0.05 : 0)),
  );
  expect(Math.max(...dusty.correction.points.map(([, , size]) => Math.abs(size)))).toBeLessThan(0.0002);
  expect(dusty.notes).toContain('bad points: 2');
});

test('a measurement that cannot be of this cam is refused', async () => {
  const of = (design, by = 0, count = 360) => measuredPoints(wallsOf(design)[0], () => by, count);
  const turned = cam({ follower: { mountAngle: 1 } });
  const mirrored = cam({ cam: { rotation: 'cw' } });
  for (const table of [of(tappetCam()), of(turned), of(mirrored), of(PLATE, 0.25), of(PLATE).replaceAll('mm', 'in')])
    await expect(correct(PLATE, table)).rejects.toThrow(/cannot be of this cam/);
  await expect(correct(PLATE, of(PLATE, 0, 12))).rejects.toThrow('18 readings');
  await expect(correct(PLATE, of(PLATE).split('\n').slice(0, 250).join('\n'))).rejects.toThrow('all round');
});

test('a correction serves only its own machine and shape, and a second adds to it', async () => {
  const [wall] = wallsOf(PLATE);
  const { options, correction } = await correct(PLATE, measuredPoints(wall, repeatable), MILLED);
  const wire = { machine: { post: 'wire-iso' } };
  expect(makeProgram(PLATE, millingOf(PLATE, { ...wire, corrections: [correction] })).text).toBe(
    makeProgram(PLATE, millingOf(PLATE, wire)).text,
  );
  expect(() => makeProgram(cam({ cam: { baseRadius: 40.05 } }), options)).toThrow('has changed since');
  const twice = makeProgram(PLATE, { ...options, corrections: [correction, correction] }, { inspect: true });
  expect(errorLeft(twice, wall, (phi) => 2 * repeatable(phi))).toBeLessThan(0.005);
});

test.each([
  ['a linear cam', parseDesign(linearRamp), {}],
  ['a groove', cam({ cam: { contour: 'groove', baseRadius: 60 } }), { stepDown: 5 }],
  ['a wire-cut cam', PLATE, { machine: { post: 'wire-iso' } }],
])('stock is left on %s', (_, design, changes) => {
  const program = makeProgram(design, millingOf(design, { ...MILLED, ...changes, stock: 0.2 }), { inspect: true });
  expect(faults(program)).toEqual([]);
  for (const wall of wallsOf(design)) expect(errorLeft(program, wall, () => -0.2)).toBeLessThan(0.0045);
});

test("stock on a barrel's walls makes the groove of a smaller roller", () => {
  const design = parseDesign(SLIDE);
  const { rollerRadius } = design.follower;
  const changes = { toolDiameter: 2 * rollerRadius - 0.4, stepDown: 100 };
  const { text, verdict } = makeProgram(design, millingOf(design, { ...changes, stock: 0.2 }));
  expect([verdict.ok, text]).toEqual([true, expect.stringContaining('SLOT TO SIZE')]);
  expect(verifyProgram(text, design, millingOf(design, changes)).verdict.maxStock).toBeCloseTo(0.2, 1);
});
