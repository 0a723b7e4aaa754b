import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { openWorkstation } from '../support/browser';
import { anglesBy, csv, seeded, skewed } from '../support/lobes';
import { camwright, found, scratch } from '../support/programs';
import { button, field, readout, saved, soon } from '../window/controls';

const { file } = scratch();
const inches = (angle) => skewed(angle) / 25.4;

/** Tabs to a control as someone without a mouse would, and presses the keys there. */
async function keysAt(control, ...keys) {
  await control.waitFor();
  const { keyboard } = control.page();
  for (let tabs = 0; !(await control.evaluate((element) => element === document.activeElement)); tabs++) {
    expect(tabs, `Tab does not reach ${control}`).toBeLessThan(150);
    await keyboard.press('Tab');
  }
  for (const key of keys) await keyboard.press(key);
}

/** A dial gauge that reads tenths of a thousandth, on a lobe that is off centre, pitted, and once misread. */
function spreadsheetCells() {
  const random = seeded(11);
  const flaws = { 146: -0.002, 214: 0.01 };
  const rows = anglesBy(2).map((angle) => {
    const runOut = 0.0006 * Math.cos(((angle - 60) * Math.PI) / 180);
    return `${angle}\t${(0.1 + inches(angle) + runOut + (flaws[angle] ?? 0) + 0.0001 * (random() - 0.5)).toFixed(4)}`;
  });
  return ['Cylinder 3 intake\t', '\t', 'Degree wheel\tDial', ...rows].join('\r\n');
}

test.skipIf(!found('chromium'))(
  'a worn lobe is copied from dial readings in inches, and its program verified, by keyboard alone',
  async () => {
    const workstation = await openWorkstation();
    const { page, screenshot, expectAccessible } = workstation;
    const type = (name, text) => keysAt(field(page, name), 'Control+A', ...text, 'Tab');
    await page.getByText('No problems').waitFor();
    await page.keyboard.press('Control+2');
    await button(page, 'Open a table…').waitFor();
    await screenshot('table-empty');
    await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    await page.evaluate((text) => navigator.clipboard.writeText(text), spreadsheetCells());
    await page.keyboard.press('Control+V');

    await page.getByText(/No unit is given\. In which/).waitFor();
    expect(await button(page, 'Make a design').isEnabled()).toBe(false);
    await keysAt(button(page, 'in'), 'Enter');
    await soon(() => readout(page, 'Run-out')).toMatch(/±0\.000(59|6\d) in/);
    await type('Base radius', '1 1/4');
    await keysAt(page.getByLabel('Measured with'), 'r');
    await type('Probe radius', '1/8');
    await type('Roller radius', '0.35');
    await soon(() => page.getByRole('checkbox', { name: /^Drop/ }).count()).toBe(2);
    await keysAt(page.getByLabel('Drop 146'), 'Space');
    await soon(() => page.getByLabel('Drop 146').isChecked()).toBe(false);
    await keysAt(page.getByLabel('Drop 146'), 'Space');
    await soon(() => page.getByLabel('Drop 146').isChecked()).toBe(true);
    await screenshot('table');
    await expectAccessible();

    await keysAt(button(page, 'Make a design'), 'Enter');
    await button(page, 'Make a design').waitFor({ state: 'detached' });
    const design = await saved(workstation, 'Pasted table');
    expect(design).toMatchObject({
      units: 'in',
      cam: { baseRadius: 1.25 },
      measured: { dropped: [146, 214], probeRadius: 0.125 },
    });
    const nominal = file('lobe.json', design);
    const truth = file(
      'true.csv',
      csv(
        anglesBy(1).map((angle) => [angle, inches(angle)]),
        'deg,in',
      ),
    );
    const proof = camwright(
      'inspect',
      truth,
      '--design',
      nominal,
      '--probe',
      'roller',
      '--probe-radius',
      0.125,
      '--tolerance',
      0.0001,
    );
    expect(proof.status, proof.stderr).toBe(0);

    await page.keyboard.press('Control+3');
    await page.locator('.mill-status', { hasText: /^Verified$/ }).waitFor();
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      keysAt(button(page, 'Save program'), 'Enter'),
    ]);
    const program = readFileSync(await download.path(), 'utf8');
    expect(program).toMatch(/G20/);
    const verdict = camwright('verify', file('lobe.nc', program), '--design', nominal, '--tool-diameter', 0.375);
    expect(verdict.status, verdict.stderr).toBe(0);
  },
);
