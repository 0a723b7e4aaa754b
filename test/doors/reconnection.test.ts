import { expect, test } from 'vitest';
import { openWorkstation } from '../support/browser';
import { cam } from '../support/library';
import { camwright, found } from '../support/programs';

test.skipIf(!found('chromium'))(
  'a tab outlasts a reload, and an edit made while the server is down is saved',
  async () => {
    const { page, library, stopServer, startServer } = await openWorkstation({ design: cam() });
    const stored = () => JSON.parse(camwright('project', 'export', '#1', '--library', library).stdout).cam.baseRadius;
    const field = page.getByRole('textbox', { name: 'Base radius' });
    await field.waitFor();
    expect(page.url()).not.toContain('token');
    await page.reload();
    await field.waitFor();

    await stopServer('SIGKILL');
    await field.fill('55');
    await field.press('Enter');
    expect(stored()).toBe(40);
    await startServer();
    await expect.poll(stored, { timeout: 60_000, interval: 500 }).toBe(55);
  },
);
