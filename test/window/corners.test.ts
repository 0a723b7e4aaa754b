import { describe, expect, test } from 'vitest';
import { openWorkstation } from '../support/browser';
import { found } from '../support/programs';
import { clippedTexts } from './clipped';
import { button, field, press, soon } from './controls';

describe.skipIf(!found('chromium'))('the window', () => {
  test('at its narrowest has room for the name, the tabs, the cam and the back-plot’s key, and the search opens the format that was asked for', async () => {
    const { page } = await openWorkstation({ width: 960, height: 600 });
    const [name, redo, tabs] = await Promise.all(
      [field(page, 'Project name'), button(page, 'Redo'), page.getByRole('navigation')].map((part) =>
        part.boundingBox(),
      ),
    );
    expect(name.width).toBeGreaterThan(50);
    expect(redo.x + redo.width).toBeLessThanOrEqual(tabs.x);
    expect((await page.locator('.cad').boundingBox()).width).toBeGreaterThan(220);
    expect(await clippedTexts(page)).toEqual([]);

    await press(page, 'Machining');
    await page.locator('.cad-overlay', { hasText: 'Deviation ×' }).waitFor();
    expect(await clippedTexts(page)).toEqual([]);

    await press(page, 'Search');
    await page.getByRole('dialog').locator('input').fill('dxf');
    await page.getByRole('option', { name: /DXF outline/, selected: true }).waitFor();
    await page.keyboard.press('Enter');
    await button(page, 'Save DXF outline').waitFor();
  });

  test('after a resize draws a diagram as a window that was opened at that size does', async () => {
    const { page, openTab } = await openWorkstation({ width: 960, height: 600 });
    const resized = await openTab();
    await resized.setViewportSize({ width: 1280, height: 720 });
    await resized.reload();
    const picture = (tab) => tab.getByRole('figure', { name: 'Velocity' }).locator('canvas').screenshot();
    await picture(resized);
    await resized.setViewportSize({ width: 960, height: 600 });
    await soon(async () => (await picture(resized)).equals(await picture(page))).toBe(true);
  });

  test('offers a reload for a workspace whose script did not arrive', async () => {
    const { page } = await openWorkstation();
    // React logs the failure, which is meant here.
    await page.evaluate('console.error = () => {}');
    await page.route('**/assets/*.js', (route) => route.fulfill({ contentType: 'text/javascript', body: 'cut (' }));
    await press(page, 'Machining');
    await button(page, 'Reload the window').waitFor();
    await page.unrouteAll();
    await press(page, 'Reload the window');
    await field(page, 'Cutter diameter').waitFor();
  });
});
