import { describe, expect, test } from 'vitest';
import { openWorkstation } from '../support/browser';
import { found } from '../support/programs';
import { button, field, saved, soon, type } from './controls';

const problems = (page) => page.getByRole('list', { name: 'Problems' }).innerText();
const goTo = (page, workspace) => page.getByRole('navigation').getByText(workspace).click();

describe.skipIf(!found('chromium'))('the window claims only what is so', () => {
  test('the tick and Size wait for a field in error, and an edit that cannot be sent is not saved', async () => {
    const { page, stopServer } = await openWorkstation();
    await type(page, 'Pressure angle, rise', '95');
    await soon(() => problems(page)).toMatch(/^A field is in error/);
    expect(await button(page, 'Size').isDisabled()).toBe(true);
    await type(page, 'Pressure angle, rise', '35');
    await soon(() => problems(page)).toMatch(/^No problems found/);
    await button(page, 'Size').click();
    await soon(() => field(page, 'Base radius').inputValue()).not.toBe('40');

    await stopServer();
    await type(page, 'Speed', '77');
    await soon(() => page.locator('.saved-mark').innerText()).toBe('Not saved');
  });

  test('a program is not ready to send while the connection is lost', async () => {
    const { page, stopServer, startServer } = await openWorkstation();
    const verdict = () => page.locator('.send-verdict').innerText();
    await button(page, 'Send').click();
    await page.getByLabel('Port', { exact: true }).selectOption({ label: 'Simulated Fanuc' });
    await soon(verdict).toMatch(/^Ready to send/);
    await stopServer();
    await soon(verdict).toMatch(/^The connection is lost/);
    expect(await button(page, 'Send…').isDisabled()).toBe(true);
    await startServer();
    await soon(verdict).toMatch(/^Ready to send/);
  });

  test('a drawing fits once it is laid out, and a first edit in Plot or Servo can be taken back', async () => {
    const station = await openWorkstation();
    const { page } = station;
    const before = await saved(station);
    let release: (value?: unknown) => void;
    const held = new Promise((resolve) => {
      release = resolve;
    });
    await page.context().route('**/assets/entry-*.js', (route) => held.then(() => route.continue()));
    await goTo(page, 'Plot');
    await field(page, 'Scale').waitFor();
    expect(await problems(page)).toBe('Laying out the sheet…');
    release();
    await soon(() => problems(page)).toBe('The drawing fits.');

    await type(page, 'Scale', '2');
    expect((await saved(station)).sheet.scale).toBe(2);
    await type(page, 'Scale', '1');
    const chooser = page.waitForEvent('filechooser');
    await button(page, 'Open an HP-GL file…').click();
    await (await chooser).setFiles({ name: 'empty.plt', mimeType: 'text/plain', buffer: Buffer.from('IN;PU0,0;') });
    await page.getByText('This cannot be plotted.').waitFor();
    expect(await page.locator('.workspace-centre canvas').count()).toBe(0);

    await goTo(page, 'Servo');
    await type(page, 'Top speed', '900');
    expect((await saved(station)).servo.axes[0].drive.maxSpeed).toBe(900);
    await field(page, 'Top speed').fill('');
    await field(page, 'Top speed').blur();
    await page.getByRole('combobox', { name: 'Kind', exact: true }).selectOption('belt');
    await page.getByRole('combobox', { name: 'Kind', exact: true }).selectOption('screw');
    expect(await saved(station)).toEqual(before);
  });
});
