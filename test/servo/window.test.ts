import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { openWorkstation } from '../support/browser';
import { camwright, found, scratch } from '../support/programs';
import { bags } from '../support/servo';
import { button, drag, field, saved, soon, tab, type } from '../window/controls';

const { file } = scratch();
const readout = (page, name) =>
  page
    .locator('.readout', { has: page.getByText(name, { exact: true }) })
    .locator('dd')
    .innerText();
const problems = (page) => page.getByRole('list', { name: 'Problems' }).innerText();

async function openServo(options?) {
  const station = await openWorkstation(options);
  await station.page.getByRole('navigation').getByText('Servo').click();
  return station;
}

describe.skipIf(!found('chromium'))('the Servo workspace', () => {
  test('sets up the bag maker, changes its length and exports it', async () => {
    const plain = bags(({ servo }) => {
      delete servo.adaptive;
      for (const segment of servo.axes[1].motion) delete segment.fixedTime;
    });
    const station = await openServo({ design: plain });
    const { page, screenshot, expectAccessible } = station;
    await page.getByText('Memory, bytes').waitFor();
    await screenshot('servo');
    await expectAccessible();

    await tab(page, 'Adaptive');
    await page.getByLabel('Re-time the cycle for the length').check();
    for (const box of (await page.getByRole('group', { name: 'Sealer' }).getByRole('checkbox').all()).slice(1))
      await box.check();
    await type(page, 'Length', '50');
    await soon(() => readout(page, 'Output')).toContain('159.05');
    expect(await readout(page, 'Gained')).toContain('59');
    await screenshot('servo-adaptive');
    await expectAccessible();

    await tab(page, 'Files');
    const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Save the C header').click()]);
    const header = readFileSync(await download.path(), 'utf8');
    expect(header).toContain('length 50, 159.0477 a minute');
    expect(header).toBe(
      camwright('ecam', file('bags.json', await saved(station, 'Bag maker')), '--format', 'header').stdout,
    );
    await screenshot('servo-files');
    await expectAccessible();
  });

  test('a dragged phase breaks a rule, and nothing can be exported until it is mended', async () => {
    const design = bags(({ servo }) => delete servo.adaptive);
    const { page, screenshot, expectAccessible } = await openServo({
      design,
      colorScheme: 'dark',
      width: 1920,
      height: 1080,
    });
    await tab(page, 'Rules');
    await drag(page, 'Phase of Knife', -150, 0);
    await soon(() => problems(page)).toMatch(/Rule 1 is broken from .* "Knife" is above 1 mm while "Feed" is moving/);
    await screenshot('servo-rules');
    await expectAccessible();
    await tab(page, 'Files');
    expect(await button(page, 'Save the C header').count()).toBe(0);
    await page.keyboard.press('Control+z');
    await button(page, 'Save the C header').waitFor();
  });

  test("puts a plate cam's motion on a stepper, slows it to suit the drive, and runs it on the bench", async () => {
    const { page, screenshot, expectAccessible } = await openServo();
    await type(page, 'Pulse rate', '20000');
    await button(page, 'Set 30 rpm').click();
    expect(await field(page, 'Cycle rate').inputValue()).toBe('30');
    await tab(page, 'Bench');
    await type(page, 'Cycles', '1');
    await page.getByLabel('Device').selectOption('AxiDraw A4');
    await button(page, 'Run the motion').click();
    await page.locator('.notice.ok').waitFor();
    await screenshot('servo-bench');
    await expectAccessible();
  });
});
