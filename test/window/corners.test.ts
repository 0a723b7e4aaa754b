import { describe, expect, test } from 'vitest';
import { openWorkstation } from '../support/browser';
import { found } from '../support/programs';
import { button, field, press } from './controls';

describe.skipIf(!found('chromium'))('the window', () => {
  test('at its narrowest has room for the name, the tabs and the cam, and the search opens the format that was asked for', async () => {
    const { page } = await openWorkstation({ width: 960, height: 600 });
    const [name, redo, tabs] = await Promise.all(
      [field(page, 'Project name'), button(page, 'Redo'), page.getByRole('navigation')].map((part) =>
        part.boundingBox(),
      ),
    );
    expect(name.width).toBeGreaterThan(50);
    expect(redo.x + redo.width).toBeLessThanOrEqual(tabs.x);
    expect((await page.locator('.cad').boundingBox()).width).toBeGreaterThan(220);

    await press(page, 'Search');
    await page.getByRole('dialog').locator('input').fill('dxf');
    await page.getByRole('option', { name: /DXF outline/, selected: true }).waitFor();
    await page.keyboard.press('Enter');
    await button(page, 'Save DXF outline').waitFor();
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
