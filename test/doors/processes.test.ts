// Most tests run their commands in a thread that stays. Here each command is a process of its own, as it is for a user.
import { expect, test } from 'vitest';
import { camwright, camwrightAlone, scratch } from '../support/programs';

const { file, folder } = scratch();
const example = (name) => `resources/examples/${name}.json`;
const cam = example('reference');
const cutter = ['--tool-diameter', 10, '--tolerance', 0.01];
const milling = [cam, '--post', 'fanuc', ...cutter, '--depth', 8, '--feed', 300];
const program = () => file('cam.nc', camwright('gcode', ...milling).stdout);
const lifts = () => {
  const rows = Array.from({ length: 72 }, (_, row) => `${5 * row},${5 - 5 * Math.cos((row * Math.PI) / 36)}\n`);
  return file('lifts.csv', `angle (deg),lift (mm)\n${rows.join('')}`);
};

/** The words after each command, and the status that it ends with. */
const RUNS = {
  check: [() => [file('missing.json')], 2],
  ecam: [() => [example('servo-bag-maker'), '--axis', 'Feed'], 0],
  export: [() => [cam, '--format', 'dxf'], 0],
  fit: [() => [lifts()], 0],
  gcode: [() => milling, 0],
  indexer: [() => ['--kind', 'globoidal', '--stops', 8, '--index-angle', 180, '--inertia', 0.5], 0],
  inspect: [() => [lifts(), '--design', cam, '--tolerance', 0.01], 1],
  life: [() => [example('plate-life')], 0],
  plot: [() => [cam, '--dry-run'], 0],
  project: [() => ['list'], 0],
  shaft: [() => ['check', example('shaft-pick-and-place')], 0],
  size: [() => [cam, '--max-pressure', 30], 0],
  solve: [() => [example('plate-optimal')], 0],
  steps: [() => [cam, '--step', 1], 0],
  table: [() => [cam, '--step', 30], 0],
  tolerances: [() => [cam, '--roller', 0.05], 0],
  tools: [() => ['list'], 0],
  verify: [() => [program(), '--design', example('plate-rocker'), ...cutter], 1],
  vibration: [() => [example('plate-polydyne')], 0],
};
/** These open a port, and so are processes in every test. */
const AT_A_PORT = ['dnc', 'grbl', 'ports', 'receive', 'send', 'serve'];

test('every command is started as a process', () => {
  const names = [...camwrightAlone('--help').stdout.matchAll(/^ {2}(?!help)([a-z]+) /gm)].map(([, name]) => name);
  expect(names).toEqual([...Object.keys(RUNS), ...AT_A_PORT].sort());
});

test.each(Object.entries(RUNS))('%s gives the same in a process as in the thread', (name, [wordsOf, status]) => {
  const library = ['project', 'tools'].includes(name) ? ['--library', file('library.db', '')] : [];
  const words = [name, ...wordsOf(), ...library];
  const alone = camwrightAlone(...words);
  expect(alone.status, alone.stderr).toBe(status);
  expect(camwright(...words)).toEqual(alone);
});

test('grbl reads a simulated machine, and dnc names a port that is not there', () => {
  expect(camwrightAlone('grbl', 'status', '--port', 'sim:grbl')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('Idle at X0.000 Y0.000 Z0.000 mm'),
  });
  expect(camwrightAlone('dnc', '--port', file('ttyGone'), '--folder', folder, '--control', 'fanuc')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('There is no port'),
  });
});
