import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { openWorkstation } from '../support/browser';
import { blocksIn, moves, tapeOf } from '../support/mills';
import { found } from '../support/programs';
import { openPty } from '../support/pty';

const browserTest = test.skipIf(!found('chromium') || !found('python3'));
const patiently = { timeout: 90_000 };
const press = (page, name) => page.getByRole('button', { name, exact: true }).last().click();

/** A control on a real pseudo-terminal. It holds the feed after `holdAt` characters, until the test lets it go on. */
async function control(holdAt = Infinity) {
  const pty = await openPty();
  const far = { ...pty, text: '', held: false };
  const invitation = setInterval(() => far.text === '' && pty.say('\x11'), 300);
  onTestFinished(() => pty.unplug().then(() => clearInterval(invitation)));
  pty.onData((bytes) => {
    far.text += bytes;
    if (far.held ? !/.%/s.test(far.text) : far.text.length < holdAt && !/.%/s.test(far.text)) return;
    far.held = true;
    pty.say('\x13');
  });
  return far;
}

async function usePort(page, path) {
  await page.getByLabel('Port', { exact: true }).selectOption({ label: 'Another port…' });
  await page.getByLabel('Path of the port').fill(path);
}

browserTest("the cam's program is drip-fed through a reload, and arrives whole", async () => {
  const { page, screenshot, expectAccessible } = await openWorkstation();
  const far = await control(300);
  await press(page, 'Send');
  await usePort(page, far.path);
  await press(page, 'Send…');
  await press(page, 'Start sending');
  await expect.poll(() => far.held, patiently).toBe(true);
  await page.reload();
  await page.getByText('As it was sent to this port.').waitFor();
  await expect.poll(() => page.getByRole('banner').getByRole('button', { name: 'Stop' }).count()).toBe(1);
  await screenshot('send');
  await expectAccessible();
  far.say('\x11');
  await page.reload();
  await page.getByText('The whole program has been sent.').waitFor(patiently);

  const [{ makeProgram }, { parseDesign }, reference] = await Promise.all([
    import('../../src/core/machining/program'),
    import('../../src/core/design/parse'),
    import('../../resources/examples/reference.json'),
  ]);
  expect(blocksIn(far.text)).toEqual(blocksIn(makeProgram(parseDesign(reference.default)).text));
});

browserTest('a pulled cable names the line, and the job restarts there with its approach approved', async () => {
  const { page, folder, screenshot, expectAccessible } = await openWorkstation({
    width: 1920,
    height: 1080,
    colorScheme: 'dark',
  });
  const [text, path, first] = [tapeOf(moves(60)), join(folder, 'part.nc'), await control(500)];
  writeFileSync(path, text);
  await press(page, 'Send');
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), press(page, 'Open a file…')]);
  await chooser.setFiles(path);
  await page.getByText('From a file.').waitFor();
  await usePort(page, first.path);
  await press(page, 'Send…');
  await press(page, 'Start sending');
  await expect.poll(() => first.held, patiently).toBe(true);
  await page.getByText('has asked for a wait').waitFor();
  await first.unplug();
  const reached = first.text.split('\n').length - 1;
  await page.getByText(new RegExp(`link was lost.*line ${reached}\\.`)).waitFor();

  // An adapter that is plugged in again may have another name.
  const second = await control();
  await page.getByLabel('Path of the port').fill(second.path);
  await press(page, 'Restart…');
  expect(await page.getByLabel('Restart at line').inputValue()).toBe(String(reached));
  const approach = await page.locator('.approach').innerText();
  await screenshot('send-restart');
  await expectAccessible();
  expect([second.text, approach]).toEqual(['', expect.stringContaining('G1 Z-1.000 F3000.000')]);
  await press(page, 'Approve and send');
  await page.getByText('The whole program has been sent.').waitFor(patiently);
  expect(blocksIn(second.text)).toEqual([
    ...blocksIn(approach),
    ...blocksIn(
      text
        .split('\n')
        .slice(reached - 1)
        .join('\n'),
    ),
  ]);
});

browserTest('the simulated Grbl is jogged, fed and stopped from another workspace', async () => {
  const { page, screenshot, expectAccessible } = await openWorkstation();
  await press(page, 'Send');
  await page.getByLabel('Port', { exact: true }).selectOption('sim:grbl');
  await page.getByRole('tab', { name: 'Grbl' }).click();
  await press(page, 'Connect');
  await press(page, 'X+');
  await page.locator('.jog-pad').getByText('1.000').waitFor();
  await screenshot('send-grbl');
  await expectAccessible();
  await press(page, 'Send…');
  await press(page, 'Start sending');
  await page.getByText('Run', { exact: true }).waitFor();
  await press(page, 'Design');
  await page.getByRole('banner').getByRole('button', { name: 'Stop' }).click();
  await press(page, 'Send');
  await page.getByText(/Stopped\. The job had reached line \d+/).waitFor();
});

browserTest('the simulated Fanuc shows the program, and gives it back the same', async () => {
  const { page, screenshot, expectAccessible } = await openWorkstation({ colorScheme: 'dark' });
  const open = (name) => page.getByRole('tab', { name }).click();
  await press(page, 'Send');
  await press(page, 'Serial line');
  await page.getByLabel('Baud rate').selectOption('19200');
  await press(page, 'Send…');
  await press(page, 'Start sending');
  await page.getByText('The whole program has been sent.').waitFor(patiently);
  await open('Simulator');
  await page.getByText('Program read').waitFor();
  await open('Receive');
  await press(page, 'Listen for a program');
  await page.getByText('It is the same program, block for block.').waitFor(patiently);
  await open('Jobs');
  await page.getByRole('tabpanel').getByText('The whole program has been sent.').waitFor();
  await open('Console');
  await page.getByText('‹DC4›').waitFor();
  await screenshot('send-console');
  await expectAccessible();
});
