import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { camwright, scratch } from '../support/programs';

const FOLDER = resolve(import.meta.dirname, '../../../shared/samples/lift');
const { file } = scratch();
const valve = { columns: [1, 2], kind: 'lift', angles: 'crank', unit: 'm' };

test.skipIf(!existsSync(FOLDER)).each([
  ['icengines_iv_lifts_raw.txt', 1440, 19.266, 411.5, { ...valve, unit: 'mm' }],
  ['icengines_ev_lifts_tabs.txt', 285, 8.89, 246, valve],
  ['icengines_intakeLift.txt', 258, 8.889, 475, valve],
  ['icesym_Lv_I-bounous.dat', 51, 9.4, 103.5, valve],
  ['baryah_Cam-and-follower.xlsx', 361, 10, 270, { sheet: 'Cam Design', columns: [2, 3], angles: 'cam' }],
  ['mechanism_cam_coordinates.txt', 1014, 2.3, 135, { columns: [1, 2], kind: 'outline' }],
])('%s is read, and gives a cam that can be made', (name, points, peakReading, peakAngle, read) => {
  const design = file('design.json');
  const report = JSON.parse(camwright('fit', join(FOLDER, name), '--json', '--output', design).stdout);
  expect(report).toMatchObject({ points, read });
  expect(Math.abs(report.peakReading - peakReading)).toBeLessThan(0.01);
  expect(report.peakAngle).toBeCloseTo(peakAngle, 0);
  expect(camwright('check', design).status).toBe(0);
});
