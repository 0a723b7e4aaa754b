import { spawnSync } from 'node:child_process';
import { truncateSync } from 'node:fs';
import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { doubleDwell, plate } from './support/plates';
import { CLI, scratch } from './support/programs';

const { file } = scratch();
const MB = 2 ** 20;
const HEAP_MB = 256;

const design = (changes = {}) => file('design.json', { ...plate(), ...changes });
const withMotion = (json) =>
  file(
    'design.json',
    JSON.stringify(plate()).replace(/"motion":\[.*?\]/, () => `"motion":${json}`),
  );
const list = (item, count) => `[${Array(count).fill(item).join(',')}]`;
const formula = (text) => design({ motion: [{ law: 'formula', span: 360, formula: text }] });
const verifying = (program) => ['verify', program, '--design', design(), '--tool-diameter', 10, '--tolerance', 0.01];
const milling = (...flags) => [
  'gcode',
  design(),
  '--post',
  'fanuc',
  '--tool-diameter',
  10,
  '--depth',
  8,
  '--feed',
  300,
  ...flags,
];

/** A file that takes no room on the disk. */
function hollow(name, bytes) {
  truncateSync(file(name, ''), bytes);
  return file(name);
}

const CASES = {
  'a design of 4 GB': [() => ['check', hollow('large.json', 4096 * MB)], /limit of 32 MB/],
  'a design nested a million deep': [() => ['check', file('deep.json', '['.repeat(1e6))], /nesting/],
  'ten million faulty segments': [() => ['check', withMotion(list(0, 1e7))], /at most|more than/],
  'a million faulty rows': [
    () => ['check', withMotion(list(`{"law":"table","span":36,"points":${list(0, 1e5)}}`, 10))],
    /motion #1|more than/,
  ],
  'too many segments': [() => ['check', withMotion(list('{"law":"dwell","span":0.1}', 3600))], /at most 1000/],
  'too many repeats': [
    () => ['check', design({ repeat: 360, motion: Array(10).fill({ law: 'dwell', span: 0.1 }) })],
    /at most 2000/,
  ],
  'a long formula': [() => ['check', formula('u+'.repeat(1e6))], /at most 2000/],
  'a deep formula': [() => ['check', formula('-'.repeat(1900))], /nesting/],
  'a formula that never settles': [() => ['check', formula('sin(1000000*pi*u^2)/1000000')], /too quickly|no finite/],
  'too fine a table': [() => ['table', design(), '--step', 1e-9], /step must be/],
  'too fine a step': [() => ['steps', design(), '--step', 1e-9], /too fine/],
  'too fine an export': [() => ['export', design(), '--output', file('cam.stl'), '--tolerance', 1e-12], /tolerance/],
  'too fine a program': [() => milling('--tolerance', 1e-12), /tolerance/],
  'too many depth passes': [() => milling('--step-down', 0.001), /passes|stepDown/],
  'too many pulses': [() => ['ecam', design({ rpm: 0.01, motion: doubleDwell(9e4) }), '--pulse', 0.001], /million/],
  'a program of 4 GB to verify': [() => verifying(hollow('large.nc', 4096 * MB)), /limit|MB/],
  'a program of 4 GB to send': [
    () => ['send', hollow('large.nc', 4096 * MB), '--port', 'sim:fanuc', '--control', 'fanuc'],
    /larger|GB/,
  ],
  'a block of 100 MB to verify': [() => verifying(file('line.nc', 'X1.'.repeat(33 * MB))), /[Ll]ine 1/],
  'a block of 100 MB to send': [
    () => ['send', file('line.nc', 'X1.'.repeat(33 * MB)), '--port', 'sim:fanuc', '--control', 'fanuc'],
    /[Ll]ine 1/,
  ],
  'a table of 4 GB': [() => ['fit', hollow('large.csv', 4096 * MB)], /32 MB/],
  'a table of five million rows': [() => ['fit', file('rows.csv', '1,2\n'.repeat(5e6))], /at most|more than/],
  'a table of a million columns': [() => ['fit', file('columns.csv', `${'1,'.repeat(1e6)}\n`.repeat(5))], /too long/],
  'a workbook that unpacks to 200 MB': [
    () => [
      'fit',
      file(
        'bomb.xlsx',
        zipSync(
          { 'xl/worksheets/sheet1.xml': new Uint8Array(200 * MB), 'xl/workbook.xml': strToU8('<a/>') },
          { level: 1 },
        ),
      ),
    ],
    /MB/,
  ],
  'a plot of 4 GB': [() => ['plot', hollow('large.hpgl', 4096 * MB), '--dry-run'], /32 MB/],
  'a plot of a million circles': [
    () => ['plot', file('circles.hpgl', `IN;PA5000,4000;${'CI1000,0.5;'.repeat(1e6)}`), '--dry-run'],
    /at most|more than/,
  ],
};

test.each(Object.entries(CASES))(`%s is refused within ${HEAP_MB} MB of heap`, (_name, [words, message]) => {
  const line = [`--max-old-space-size=${HEAP_MB}`, CLI, ...words().map(String)];
  const env = { ...process.env, CAMWRIGHT_LIBRARY: file('library.db') };
  const { status, stdout, stderr } = spawnSync(process.execPath, line, { encoding: 'utf8', env, timeout: 100_000 });
  expect([1, 2], stderr.slice(0, 300)).toContain(status);
  expect(stdout + stderr).toMatch(message);
});
