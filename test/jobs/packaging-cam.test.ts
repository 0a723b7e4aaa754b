import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import loadOcct from 'occt-import-js';
import { expect, test } from 'vitest';
import { openWorkstation } from '../support/browser';
import { followerError } from '../support/exports';
import { camwright, found, scratch } from '../support/programs';

const { file } = scratch();

test.skipIf(!found('chromium') || !found('pdftotext'))(
  'a packaging machine needs 30 mm in 100° at 400 rpm from a swinging roller: the smallest cam that does not jump',
  async () => {
    const { page, library, screenshot } = await openWorkstation();
    const type = async (label, value) => {
      await page.getByRole('textbox', { name: label, exact: true }).fill(String(value));
      await page.keyboard.press('Tab');
    };
    const readout = (label) => page.locator('dl', { hasText: label }).locator('dd');
    const button = (name) => page.getByRole('button', { name, exact: true });

    await type('Project name', 'Carton pusher');
    await page.getByRole('radio', { name: 'Oscillating roller' }).check({ force: true });
    await type('Arm length', 100);
    await type('Pivot distance', 120);
    for (const segment of [1, 3]) {
      await page.getByLabel(`Segment ${segment}: law`).selectOption('modified-sine');
      await type(`Segment ${segment}: span`, 100);
    }
    await type('Travel of the tip', 30);

    await button('Loads').click();
    await button('Add loads').click();
    await type('Cam speed', 400);
    await type('Inertia about pivot', 0.008);
    await type('Spring rate', 0.15);
    await type('Preload', 1);
    await button('Part').click();
    await type('Bore diameter', 25);
    await page.getByLabel('Keyway', { exact: true }).check();
    await button('Best pivot').click();
    await page.getByText('The smallest base radius is').waitFor();
    expect(Number.parseFloat(await readout('Follower jumps at').innerText())).toBeLessThan(400);
    await screenshot('packaging-jumps');
    await readout('Preload needed').getByRole('button').click();
    await page.getByText('No problems').waitFor();
    await screenshot('packaging-sized');

    await button('Export').click();
    const dialog = page.getByRole('dialog');
    await dialog.getByLabel('Drawing number').fill('PK-30-100');
    await dialog.getByLabel('Material').fill('42CrMo4');
    await dialog.getByLabel('Profile tolerance').fill('0.02');
    const save = async (format) => {
      await dialog.getByRole('radio', { name: format }).check();
      const [download] = await Promise.all([page.waitForEvent('download'), button(`Save ${format}`).click()]);
      return download.path();
    };
    const sheet = execFileSync('pdftotext', ['-layout', await save('PDF drawing'), '-'], { encoding: 'utf8' });
    await screenshot('packaging-export');
    const step = readFileSync(await save('STEP solid'));

    for (const words of ['Carton pusher', 'PK-30-100', 'Oscillating roller', '400 rpm', '17.189°', '±0.02']) {
      expect(sheet).toContain(words);
    }
    expect(sheet).not.toMatch(/Warning|cycloidal/);
    expect(Number(/Follower jumps above +(\d+) rpm/.exec(sheet)?.[1])).toBeGreaterThan(400);

    // The solid drives the follower through the motion that was asked for.
    const design = JSON.parse(camwright('project', 'export', 'Carton pusher', '--library', library).stdout);
    expect(design.motion[0]).toEqual({ law: 'modified-sine', span: 100, lift: expect.closeTo(17.189, 3) });
    const fine = { linearDeflectionType: 'absolute_value', linearDeflection: 0.001 };
    const [{ attributes, index }] = (await loadOcct()).ReadStepFile(step, fine).meshes;
    const corners = index.array.map((vertex) => attributes.position.array.slice(3 * vertex, 3 * vertex + 2));
    const sides = corners.map((corner, at) => [corner, corners[at % 3 === 2 ? at - 2 : at + 1]]);
    expect(followerError(design, sides)).toBeLessThan(0.003);

    // And a cam a tenth of a millimetre smaller breaks a limit.
    const smaller = { ...design, cam: { ...design.cam, baseRadius: design.cam.baseRadius - 0.1 } };
    const { problems } = JSON.parse(camwright('check', file('smaller.json', smaller), '--json').stdout);
    expect(problems.map(({ kind }) => kind)).toContain('pressure-angle');
  },
);
