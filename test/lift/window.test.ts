import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { openWorkstation } from '../support/browser';
import { anglesBy, csv, measure, seeded, skewed } from '../support/lobes';
import { camwright, found, scratch } from '../support/programs';
import { button, saved, soon, type } from '../window/controls';

const { file } = scratch();
const inches = (angle) => skewed(angle) / 25.4;
const tab = (page, name) => page.getByRole('tab', { name, exact: true }).click();
const readout = (page, label) => page.locator('.readout', { hasText: label }).locator('dd').textContent();

async function openTable(options = {}) {
  const workstation = await openWorkstation(options);
  await workstation.page
    .getByText(/^Table$/)
    .first()
    .click();
  await button(workstation.page, 'Open a table…').waitFor();
  return workstation;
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
  'a worn lobe is copied from dial readings in inches, and its program verified',
  async () => {
    const workstation = await openTable();
    const { page, screenshot, expectAccessible } = workstation;
    await screenshot('table-empty');
    await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    await page.evaluate((text) => navigator.clipboard.writeText(text), spreadsheetCells());
    await page.keyboard.press('Control+V');

    await page.getByText(/No unit is given\. In which/).waitFor();
    expect(await button(page, 'Make a design').isEnabled()).toBe(false);
    await button(page, 'in').click();
    await soon(() => readout(page, 'Run-out')).toMatch(/±0\.000(59|6\d) in/);
    await type(page, 'Base radius', '1 1/4');
    await page.getByLabel('Measured with').selectOption('roller');
    await type(page, 'Probe radius', '1/8');
    await type(page, 'Roller radius', '0.35');
    await soon(() => page.getByRole('checkbox', { name: /^Drop/ }).count()).toBe(2);
    await page.getByLabel('Drop 146').click();
    await soon(() => page.getByLabel('Drop 146').isChecked()).toBe(false);
    await page.getByLabel('Drop 146').click();
    await soon(() => page.getByLabel('Drop 146').isChecked()).toBe(true);
    await screenshot('table');
    await expectAccessible();

    await button(page, 'Make a design').click();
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

    await page
      .getByText(/^Mill$/)
      .first()
      .click();
    await page.locator('.mill-status', { hasText: /^Verified$/ }).waitFor();
    const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Save program').click()]);
    const program = readFileSync(await download.path(), 'utf8');
    expect(program).toMatch(/G20/);
    const verdict = camwright('verify', file('lobe.nc', program), '--design', nominal, '--tool-diameter', 0.375);
    expect(verdict.status, verdict.stderr).toBe(0);
  },
);

test.skipIf(!found('chromium'))('a file is asked about, compared, inspected and densified', async () => {
  const { page, screenshot, expectAccessible } = await openTable({ width: 1920, height: 1080, colorScheme: 'dark' });
  const cycloid = (u) => (u <= 0 ? 0 : u >= 1 ? 1 : u - Math.sin(2 * Math.PI * u) / (2 * Math.PI));
  const rows = measure((angle) => 25 * (cycloid((angle - 10) / 90) - cycloid((angle - 190) / 90)), 4, [50]);
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(page, 'Open a table…').click()]);
  await chooser.setFiles(
    file(
      'pair.csv',
      csv(
        rows.map(([angle, lift]) => [angle, lift / 2, lift]),
        'Angle,Left mm,Right mm',
      ),
    ),
  );
  await page.getByText('Which columns hold').waitFor();
  await screenshot('table-question');
  await button(page, '1 (Angle), 3 (Right mm)').click();
  await soon(() => page.getByRole('cell', { name: 'Cycloidal' }).count()).toBe(2);

  await tab(page, 'Outline');
  await page.getByRole('application', { name: 'Outline and curvature comb' }).waitFor();
  await button(page, 'Engine figures').click();
  await screenshot('table-outline');
  await tab(page, 'Compare');
  await page.getByRole('cell', { name: 'Pre-fairing by differences' }).waitFor();
  await screenshot('table-compare');
  await expectAccessible();
  await tab(page, 'Inspect');
  await soon(async () => Number.parseFloat(await readout(page, 'Best phase'))).toBeCloseTo(10, 1);
  await screenshot('table-inspect');
  await tab(page, 'Data');
  await page.getByLabel('Drop 3', { exact: true }).waitFor();
  await screenshot('table-data');
  await expectAccessible();

  await button(page, 'Denser table').click();
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Save the table…').click()]);
  expect(
    readFileSync(await download.path(), 'utf8')
      .trim()
      .split('\n'),
  ).toHaveLength(721);
});

test.skipIf(!found('chromium'))("a design's own points are there when it is opened", async () => {
  const design = JSON.parse(readFileSync('resources/examples/measured-lobe.json', 'utf8'));
  const { page } = await openTable({ design });
  await soon(() => readout(page, 'Peak lift')).toMatch(/^7\.99\d\d mm/);
  expect(await page.getByLabel('Drop 147').isChecked()).toBe(true);
  await soon(() => button(page, 'Update the open design').isEnabled()).toBe(true);
});
