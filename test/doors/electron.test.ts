import { _electron } from 'playwright-core';
import { expect, onTestFinished, test } from 'vitest';
import { electronProgram, hasDisplay } from '../../scripts/electron.js';
import { cam } from '../support/library';
import { camwright, scratch } from '../support/programs';

const { file } = scratch();
const canRun = process.env.REQUIRE_ELECTRON || (electronProgram() && hasDisplay());

test.skipIf(!canRun)('Electron opens a design file, draws it, and obeys its menu', async () => {
  expect(electronProgram()).toBeDefined();
  const library = ['--library', file('library.db')];
  const application = await _electron.launch({
    executablePath: electronProgram(),
    args: [
      '.',
      `--user-data-dir=${file('data')}`,
      '--lang=en-GB',
      ...library,
      file('a.camwright', cam({ name: 'Smoke' })),
    ],
  });
  onTestFinished(() => application.close());
  const page = await application.firstWindow();
  await page.locator('canvas').first().waitFor();
  expect(page.url()).toBe('app://camwright/');
  expect(await page.evaluate('[typeof require, typeof process]')).toEqual(['undefined', 'undefined']);

  await application.evaluate(({ Menu }) => {
    const items = Menu.getApplicationMenu().items.flatMap(({ submenu }) => submenu.items);
    items.find(({ label }) => label === 'Duplicate').click();
  });
  const names = () => JSON.parse(camwright('project', 'list', '--json', ...library).stdout).map(({ name }) => name);
  await expect.poll(names, { timeout: 30_000 }).toEqual(['Smoke', 'Smoke (2)']);
});
