import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import axe from 'axe-core';
import { expect, onTestFinished } from 'vitest';
import { sharedBrowser } from './chromium';
import { startServe } from './serve';

const SCREENSHOTS = resolve(import.meta.dirname, '../screenshots');

/**
 * The built workstation in Chromium, on a scratch library, for one test: `test.skipIf(!found('chromium'))`.
 * An uncaught error or a console error in the page fails the test. `design` is imported and opened first.
 */
export async function openWorkstation({
  width = 1280,
  height = 720,
  colorScheme = 'light' as 'light' | 'dark',
  locale = 'en-GB',
  design = undefined as object | undefined,
} = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'camwright-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const library = join(folder, 'library.db');
  if (design) await store(library, design);
  const browser = await sharedBrowser(locale);
  const { context } = browser;
  let server = await startServe(library, browser.port).catch(() => startServe(library));
  await browser.visit(server.port);

  const errors: string[] = [];
  context.on('weberror', (failure) => errors.push(failure.error().stack ?? failure.error().message));
  context.on('console', (message) => {
    // The browser logs each attempt to reach a server that the test has stopped.
    if (message.type() === 'error' && !message.text().startsWith('WebSocket connection')) errors.push(message.text());
  });
  onTestFinished(async () => {
    await browser.forget();
    expect(errors, 'errors in the page').toEqual([]);
  });
  async function openTab() {
    const tab = await browser.newTab();
    await Promise.all([tab.setViewportSize({ width, height }), tab.emulateMedia({ colorScheme })]);
    await tab.goto(server.url);
    await tab.locator('.app:has(.saved-mark):not(:has([data-loading]))').waitFor();
    return tab;
  }
  const page = await openTab();

  return {
    page,
    library,
    folder,
    openTab,
    /** With SCREENSHOTS=1, writes test/screenshots/NAME.png for a person to look at. */
    screenshot: async (name) => process.env.SCREENSHOTS && page.screenshot({ path: join(SCREENSHOTS, `${name}.png`) }),
    expectAccessible: () => expectAccessible(page),
    stopServer: (signal?) => server.stop(signal),
    /** Starts the server again, and opens its new address in another tab as its user would. */
    async startServer({ visit = true } = {}) {
      server = await startServe(library, server.port);
      if (visit) await (await openTab()).close();
    },
  };
}

async function store(path, design) {
  const [{ openLibrary }, { parseProject }] = await Promise.all([
    import('../../src/main/store/library'),
    import('../../src/core/shaft/file'),
  ]);
  const library = openLibrary(path);
  library.open(library.projects.create(parseProject(design)).id);
  library.close();
}

const GRAVE_RULES = axe._audit.rules
  .filter(
    ({ enabled, impact, tags }) =>
      enabled && !tags.includes('experimental') && ['serious', 'critical'].includes(impact),
  )
  .map(({ id }) => id);

/** Fails on anything that axe rates serious or critical. */
async function expectAccessible(page) {
  if (!(await page.evaluate('Boolean(window.axe)'))) await page.evaluate(axe.source);
  const violations = await page.evaluate(
    `axe.run({ runOnly: ${JSON.stringify(GRAVE_RULES)}, resultTypes: ['violations'] }).then(({ violations }) => violations)`,
  );
  const serious = violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html, failureSummary }) => `${id}: ${html}\n${failureSummary}`),
  );
  expect(serious).toEqual([]);
}
