// One browser serves all the tests of a process, and ends with it. They share its caches, and nothing else.
import { chromium } from 'playwright-core';
import { found } from './programs';

const V8_FLAGS = [
  // A page lives for seconds here, and much of that would go to optimising code that is hardly run again.
  '--invocation-count-for-maglev=8000',
  '--invocation-count-for-turbofan=30000',
  '--min-semi-space-size=16',
  // Or whole scripts are read again, to give Playwright the line of each new Error.
  '--no-enable-lazy-source-positions',
];

const ARGS = [
  '--enable-unsafe-swiftshader',
  // Left to itself the shell rounds each letter to whole pixels, which makes text wider than in a window.
  '--font-render-hinting=none',
  `--js-flags=${V8_FLAGS.join(' ')}`,
];

async function launch(locale) {
  // The shell draws the same pages, and starts without the browser's own windows.
  const executablePath = found('chromium-headless-shell') ?? found('chromium');
  // Only a profile on disk keeps compiled scripts. Given no folder, Playwright makes one and removes it.
  const context = await chromium.launchPersistentContext('', {
    executablePath,
    args: ARGS,
    locale,
    reducedMotion: 'reduce',
  });
  // Tabs that this one opens share its process, where the window's scripts are already compiled.
  const [keeper] = context.pages();
  const devTools = await context.newCDPSession(keeper);
  const origin = () => `http://127.0.0.1:${browser.port}`;
  const browser = {
    context,
    /** The last test's. What is cached belongs to an address, so the next test serves here too if it can. */
    port: 0,
    async visit(port) {
      if (port === browser.port) return;
      browser.port = port;
      await keeper.goto(`${origin()}/no-page`);
    },
    async newTab() {
      const [tab] = await Promise.all([keeper.waitForEvent('popup'), keeper.evaluate('open().opener = null')]);
      return tab;
    },
    /** Closes a test's tabs, and removes all that they stored and all that it set up. */
    async forget() {
      await Promise.all(context.pages().map((page) => page !== keeper && page.close()));
      await Promise.all([
        context.removeAllListeners(undefined, { behavior: 'ignoreErrors' }),
        context.unrouteAll({ behavior: 'ignoreErrors' }),
        context.clearPermissions(),
        devTools.send('Storage.clearDataForOrigin', { origin: origin(), storageTypes: 'local_storage,indexeddb' }),
      ]);
    },
  };
  return browser;
}

const launched = {};

export const sharedBrowser = (locale) => (launched[locale] ??= launch(locale));
