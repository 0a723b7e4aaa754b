import { expect, test } from 'vitest';
import { accelerationError, anglesBy, csv, fitted, gentle, measure } from '../../../test/support/lobes';
import { jumpsOf } from '../motion/motion';
import { radians } from '../units';
import { cubicProfile, cubicSpline, harmonicProfile, springBack } from './classic';
import { profileThrough } from './profile';
import { feedChordError, tableChordError } from './surface';

const readingsOf = (f, angles = anglesBy(1)) =>
  angles.map((angle) => ({ angle, phi: radians(angle), y: f(radians(angle)) }));

test('the cubic spline with end slopes has the worked moments', () => {
  const knots = cubicSpline([0, 1, 3, 4, 7], [0, 1, 2, 0, 1], [0.5, -1]);
  expect(knots.map(({ a }) => Number(a.toFixed(6)))).toEqual([1.336066, 0.327869, -3.151639, 3.254098, -2.960383]);
  expect(profileThrough(knots).at(1.7).s).toBeCloseTo(1.913249, 6);
  expect([knots[0].v, knots[4].v].map((v) => Number(v.toFixed(9)))).toEqual([0.5, -1]);
});

test("a nose's second difference is its acceleration", () => {
  const { at } = cubicProfile(anglesBy(1).map((angle) => ({ angle, phi: radians(angle), y: gentle(angle) })));
  const [before, nose, after] = [179, 180, 181].map((angle) => at(radians(angle)).s);
  expect(before - 2 * nose + after).toBeCloseTo(-0.013057, 6);
  expect(at(Math.PI).a * radians(1) ** 2).toBeCloseTo(-0.013061, 4);
});

test('harmonics come back exactly from uneven readings', () => {
  const wave = (phi) => 3 + Math.sin(phi) - 0.5 * Math.cos(2 * phi) + 0.2 * Math.sin(3 * phi + 1);
  const { at } = harmonicProfile(readingsOf(wave, [0, 11, 50, 62, 100, 170, 200, 215, 290, 333]), 3);
  for (const phi of [0.1, 2, 4.4]) expect(at(phi).s).toBeCloseTo(wave(phi), 7);
});

test.each([30, 90, 150])('one pass of spring-back scales %i waves a turn as theory says', (waves) => {
  const omega = radians(waves);
  const gain = ((23 * Math.cos(omega / 2) + Math.cos(1.5 * omega)) / (8 * (2 + Math.cos(omega)))) ** 2;
  expect(
    springBack(
      readingsOf((phi) => Math.cos(waves * phi)),
      10,
    )[0].y,
  ).toBeCloseTo(gain, 9);
});

test.each([
  ['cubic', {}, 0.2, 1],
  ['differences', {}, 0.2, 1],
  ['spring-back', {}, 0.1, 0.55],
  ['spring-back', { threshold: 0.00001 }, 0.02, 0.11],
  ['harmonic', { harmonics: 20 }, 0.002, 0.009],
  ['harmonic', {}, 0.002, 0.011],
])('%s %o leaves the expected error in acceleration', (method, options, least, most) => {
  const { at, report, motion } = fitted(csv(measure(gentle, 3, [140, 200])), { method, band: 0.004, ...options });
  expect(report.badPoints).toEqual([140, 200]);
  expect(accelerationError(gentle, at)).toBeGreaterThan(least);
  expect(accelerationError(gentle, at)).toBeLessThan(most);
  expect(jumpsOf(motion)).toEqual([]);
});

test('end slopes are kept in the design', () => {
  const { at } = fitted(csv(anglesBy(10, 20, 370).map((angle) => [angle, gentle(angle)])), {
    method: 'cubic-slopes',
    slopes: [0.01, -0.02],
  });
  expect(at(20.000001).v).toBeCloseTo(0.01, 6);
  expect(at(19.999999).v).toBeCloseTo(-0.02, 6);
});

test('chord error on a circle of radius 20', () => {
  const cam = {
    profile: cubicProfile(readingsOf(() => 0)),
    probe: { tip: 'flat', radius: 0 },
    baseRadius: 20,
    level: 0,
  };
  expect(tableChordError(cam, radians(1))).toBeCloseTo(0.000762, 6);
  expect(tableChordError(cam, radians(0.5))).toBeCloseTo(0.00019, 6);
  // 3000 mm/min for 8 ms is a chord of 0.4 mm.
  expect(feedChordError(cam, 3000, 8)).toBeCloseTo(20 - Math.sqrt(400 - 0.04), 6);
});
