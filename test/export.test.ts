import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { PLATES } from './support/exports';
import { camwright, scratch } from './support/programs';

const { file } = scratch();
const [plate, groove] = [file('plate.json', PLATES[0]), file('groove.json', PLATES[2])];
const barrel = file('barrel.json', {
  cam: { kind: 'barrel', radius: 60, grooveDepth: 15, length: 120 },
  follower: { rollerRadius: 10, position: 40 },
  motion: PLATES[0].motion,
});

const OPENINGS = {
  pdf: /^%PDF-/,
  STP: /^ISO-10303-21;/,
  dxf: /^0\nSECTION/,
  stl: /^Camwright cam, UNITS=mm/,
  svg: /^<\?xml/,
  hpgl: /^IN;/,
  csv: /^phi,s,v,a,j,/,
};

test.each(Object.entries(OPENINGS))(
  'the extension .%s chooses the format, for a plate and a barrel',
  (extension, opening) => {
    for (const design of [plate, barrel]) {
      const output = file(`cam.${extension}`);
      expect(camwright('export', design, '--output', output)).toMatchObject({ status: 0, stdout: '' });
      expect(readFileSync(output, 'latin1')).toMatch(opening);
    }
  },
);

test('--json gives the measured deviation', () => {
  const { stdout } = camwright('export', plate, '-o', file('cam.sldcrv'), '--tolerance', 0.01, '--json');
  expect(JSON.parse(stdout)).toEqual({
    format: 'solidworks',
    units: 'mm',
    deviation: expect.closeTo(0.0095, 3),
    warnings: [],
  });
});

test('--format writes to standard output, and a flag that does nothing is pointed out', () => {
  const { stdout, stderr } = camwright('export', plate, '--format', 'fusion', '--r12');
  expect(stdout).toMatch(/^(-?\d\.\d+,-?\d\.\d+,0\.0+\r\n)+$/);
  expect(stderr).toContain('--r12 has no effect');
});

test.each([
  [[plate, '-o', file('bad.dwg')], '.dxf'],
  [[plate, '-o', file('bad.dxf'), '--tolerance', 1e-9], 'tolerance must be from 0.0001'],
  [[plate, '-o', file('bad.pdf'), '--paper', 'a4', '--scale', '5:1'], 'does not fit on A4 at 5:1'],
  [[plate, '-o', file('bad.pdf'), '--paper', 'B5'], 'paper'],
  [[plate, '-o', file('bad.csv'), '--step', 0.0001], 'step'],
  [[groove, '-o', file('bad.sldcrv')], '--wall'],
  [[barrel, '-o', file('bad.sldcrv')], 'only from a plate cam'],
])('bad usage is named, and nothing is written: %#', (words, message) => {
  expect(camwright('export', ...words)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  expect(existsSync(String(words[2]))).toBe(false);
});

test('an undercut cam leaves the earlier file as it was', () => {
  const [undercut, output] = [file('undercut.json', { ...PLATES[13], limits: {} }), file('kept.dxf', 'earlier')];
  expect(camwright('export', undercut, '-o', output)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/undercut/i),
  });
  expect(readFileSync(output, 'utf8')).toBe('earlier');
});
