import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { doubleDwell, plate } from './support/plates';
import { camwright, scratch } from './support/programs';
import { bags } from './support/servo';

const { file } = scratch();
const reference = file('reference.json', plate());
const undercut = file('undercut.json', plate({ cam: { baseRadius: 30 }, follower: { tip: 'flat' } }));

function csv({ stdout }) {
  const [names, ...rows] = stdout
    .trim()
    .split('\n')
    .map((line) => line.split(','));
  return rows.map((row) => Object.fromEntries(row.map((cell, column) => [names[column], Number(cell)])));
}

test('every command has its help, and is in the manual', () => {
  const names = [...camwright('--help').stdout.matchAll(/^ {2}([a-z]+) /gm)]
    .map(([, name]) => name)
    .filter((name) => name !== 'help');
  const manual = readFileSync(new URL('../docs/command-line.md', import.meta.url), 'utf8');
  expect(names).toEqual(
    expect.arrayContaining(['check', 'table', 'steps', 'plot', 'gcode', 'send', 'project', 'serve']),
  );
  for (const name of names) {
    expect(camwright(name, '--help')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining(`Usage: camwright ${name}`),
    });
    expect(manual).toContain(`\`${name}`);
  }
});

test('check reports, and fails on an undercut', () => {
  expect(JSON.parse(camwright('check', reference, '--json').stdout)).toMatchObject({ ok: true, problems: [] });
  const failed = camwright('check', undercut, '--json');
  expect(failed.status).toBe(1);
  expect(JSON.parse(failed.stdout).problems[0]).toMatchObject({ kind: 'undercut', severity: 'error' });
  expect(camwright('steps', undercut)).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(/Undercut from/),
  });
});

test("table and steps count in the design's unit", () => {
  const inches = file(
    'inches.json',
    plate({ units: 'in', cam: { baseRadius: 2 }, follower: { rollerRadius: 0.5 }, motion: doubleDwell(1) }),
  );
  expect(csv(camwright('table', inches, '--step', 90))[1]).toMatchObject({
    phi: 90,
    s: 1,
    x: 3,
    y: 0,
    radius: 3,
    theta: 0,
  });
  const rows = csv(camwright('steps', inches, '--step', 0.01));
  expect([rows[0], rows.at(-1)]).toMatchObject([
    { x: 0, y: 200, phi: 0 },
    { x: 0, y: 200, phi: 360 },
  ]);
});

test("the stator's master has a table of 720 points, the same on each of its six lobes", () => {
  const rows = csv(camwright('table', 'resources/examples/plate-stator.json', '--step', 0.5));
  expect(rows).toHaveLength(720);
  for (const [index, { radius }] of rows.entries()) expect(radius).toBeCloseTo(rows[index % 120].radius, 6);
});

test('size names the limit that binds', () => {
  expect(JSON.parse(camwright('size', reference, '--max-pressure', 30, '--json').stdout)).toEqual({
    baseRadius: expect.closeTo(33.7736, 3),
    limitedBy: 'pressure-angle',
  });
  expect(
    JSON.parse(camwright('size', reference, '--max-pressure', 30, '--min-curvature', 30, '--json').stdout).limitedBy,
  ).toBe('curvature');
});

test('ecam writes one axis, and plays two on a simulated machine', () => {
  const design = file('bags.json', bags());
  const rows = csv(camwright('ecam', design, '--axis', 'Feed', '--length', 50));
  expect(rows.reduce((sum, { direction }) => sum + direction, 0)).toBe(1000);
  expect(
    camwright('ecam', design, '--axis', 'Feed', '--axis', 'Knife', '--port', 'sim:ebb', '--device', 'ebb').status,
  ).toBe(0);
});

test.each([
  [['check', file('missing.json')], /no such file/],
  [['table', reference, '--step', '0,5'], /point for decimals/],
  [['table', reference, '--step', '1e-9'], /step must be/],
  [['steps', reference, '--method', 'quick'], /implicit, explicit/],
  [['ecam', reference, '--axis', 'Knife'], /no axis "Knife"/],
  [['chekc'], /check/],
])('bad input exits 2 with a message and no stack (%#)', (words, message) => {
  const { status, stderr } = camwright(...words);
  expect(status).toBe(2);
  expect(stderr).toMatch(message);
  expect(stderr).not.toContain('    at ');
});

test('a refused command leaves its output file as it was', () => {
  const output = file('kept.csv', 'mine');
  expect(camwright('steps', undercut, '--output', output).status).toBe(1);
  expect(readFileSync(output, 'utf8')).toBe('mine');
});
