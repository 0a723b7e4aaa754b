import { readFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { parseDesign } from '../../src/core/design/parse';
import { makeProgram } from '../../src/core/machining/program';
import { openWorkstation } from '../support/browser';
import { found } from '../support/programs';
import { openPty } from '../support/pty';
import { button, drag, field, saved, soon, type } from '../window/controls';

const browserTest = test.skipIf(!found('chromium') || !found('python3'));
const choose = (page, name) => page.locator('.segmented').getByText(name, { exact: true }).click();
const blocksIn = (text) => text.split(/[\r\n]+/).filter((line) => /^[GXYZA]/.test(line));
const SLOW = { timeout: 90_000 };

async function meshed(page) {
  await page.getByRole('application', { name: /in 3D/ }).waitFor();
  await page.getByText('Meshing').waitFor({ state: 'hidden', ...SLOW });
}

browserTest('a barrel cam is designed, posted with an undersize cutter, and sent', { timeout: 300_000 }, async () => {
  const workstation = await openWorkstation();
  const { page, screenshot, expectAccessible } = workstation;
  await choose(page, 'Barrel');
  await choose(page, 'Oscillating arm');
  await type(page, 'Groove depth', '15');
  await type(page, 'Position', '5');
  await page
    .getByText(/The groove runs off the end/)
    .first()
    .waitFor();
  await page
    .getByRole('button', { name: /^Set position/ })
    .first()
    .click();
  await type(page, 'Pressure angle, rise', '40');
  await button(page, 'Size').click();
  await page.getByText('No problems found.').waitFor();
  const length = Number(await field(page, 'Cam length').inputValue());
  await drag(page, /^Cam length/, 0, -15);
  await soon(async () => Number(await field(page, 'Cam length').inputValue())).toBeGreaterThan(length);

  // The 3D view costs nothing until it is asked for.
  const loaded3d = () =>
    page.evaluate(() =>
      performance.getEntriesByType('resource').some(({ name }) => /3d/.test(name.split('/').at(-1).split('-')[0])),
    );
  expect(await loaded3d()).toBe(false);
  await choose(page, 'Both');
  await meshed(page);
  expect(await loaded3d()).toBe(true);
  const view = page.getByRole('application', { name: /in 3D/ });
  const before = await view.screenshot();
  await type(page, 'φ', '50');
  await soon(async () => before.equals(await view.screenshot())).toBe(false);
  await screenshot('barrel-design');
  await expectAccessible();

  const settled = (text) => page.locator('.mill-status', { hasText: new RegExp(`^${text}$`) }).waitFor(SLOW);
  await button(page, 'Mill').click();
  await type(page, 'Cutter diameter', '12');
  await type(page, 'Step down', '15');
  await page.getByRole('tab', { name: 'Compare' }).click();
  await page.getByRole('cell', { name: 'Two-position' }).click(SLOW);
  await settled('Not verified');
  expect(await button(page, 'Send…').isEnabled()).toBe(false);
  await page.getByRole('cell', { name: /^Multi-pass/ }).click();
  await settled('Verified');
  await page.getByLabel('Time into the cut').fill('0.2');
  await screenshot('barrel-cut');
  await choose(page, 'Deviation');
  await expectAccessible();
  await screenshot('barrel-mill');
  const design = parseDesign(await saved(workstation));

  const control = await openPty();
  let received = '';
  const invitation = setInterval(() => received === '' && control.say('\x11'), 300);
  onTestFinished(() => control.unplug().then(() => clearInterval(invitation)));
  control.onData((bytes) => {
    received += bytes;
    if (/.%/s.test(received)) control.say('\x13');
  });
  await button(page, 'Send…').click();
  await page.getByLabel('Port', { exact: true }).selectOption({ label: 'Another port…' });
  await page.getByLabel('Path of the port').fill(control.path);
  if (!(await page.getByLabel('Baud rate').isVisible())) await button(page, 'Serial line').click();
  await page.getByLabel('Baud rate').selectOption('115200');
  await button(page, 'Send…').click(SLOW);
  await button(page, 'Start sending').click();
  await page.getByText('The whole program has been sent.').waitFor(SLOW);
  expect(received).toContain('G93');
  expect(blocksIn(received)).toEqual(blocksIn(makeProgram(design).text));
});

browserTest('arms orbit a fixed cam, and a bad value leaves the last good cam', async () => {
  const design = JSON.parse(readFileSync('resources/examples/barrel-turner.json', 'utf8'));
  const { page, screenshot, expectAccessible } = await openWorkstation({
    design,
    width: 1920,
    height: 1080,
    colorScheme: 'dark',
  });
  await choose(page, '3D');
  await page.getByLabel('What moves').selectOption('6');
  await meshed(page);
  await screenshot('barrel-orbit');
  await type(page, 'Groove depth', '400');
  await page.getByText('cam.grooveDepth must be less than cam.radius.').first().waitFor();
  expect(await page.locator('.scene.dimmed canvas').count()).toBe(1);
  await expectAccessible();
});
