import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { defineConfig, type Plugin } from 'vitest/config';
import { builtFile } from './test/support/built.ts';

/**
 * electron-vite builds a `?modulePath` import as a thread's own file, and an `?asset` import as a copy of the file.
 * In tests the thread runs the built file, and the asset is read where it is.
 */
const filesApart: Plugin = {
  name: 'files-apart',
  enforce: 'pre',
  load(id) {
    const [path, query] = id.split('?');
    if (query === 'asset') return `export default ${JSON.stringify(path)};`;
    if (query === 'modulePath') return `export default ${JSON.stringify(builtFile(basename(path, '.ts')))};`;
  },
};

/**
 * Vitest reads an imported name through a getter at each use, which slows the mathematics. Here it is read once.
 * That is the same thing, since the linter allows no cycle of imports and no module exports a variable.
 */
const importsReadOnce: Plugin = {
  name: 'imports-read-once',
  enforce: 'post',
  transform: {
    filter: { id: { include: /\.ts$/, exclude: /node_modules/ } },
    handler: (code) => ({
      map: null,
      code: code.replace(
        /^import (\{[^}]*\}) from ("\.[^"]*");/gm,
        (_, names, path, at) => `import * as $${at} from ${path}; const ${names.replaceAll(' as ', ': ')} = $${at};`,
      ),
    }),
  },
};

const scratch = mkdtempSync(join(tmpdir(), 'camwright-'));
process.once('exit', () => rmSync(scratch, { recursive: true, force: true }));

/** These replace a module, which would then stay replaced for the files that follow. */
const MOCKING = ['src/main/link/plotters/faults.test.ts'];

export default defineConfig({
  plugins: [filesApart, importsReadOnce],
  test: {
    // A slow machine is not a failure: speed is measured in the bench.
    testTimeout: 300_000,
    hookTimeout: 120_000,
    // Many tests wait for a simulated machine that runs at its true speed, and others can work meanwhile.
    maxWorkers: Math.min(availableParallelism() + 1, 8),
    // A process loads the source and starts a browser once, for all the files that it runs.
    isolate: false,
    execArgv: [
      // The mathematics makes many short-lived points. With more room for them, less time goes to collecting them.
      '--max-semi-space-size=64',
      // No core is free, and a third of the work would go to optimising code that is hardly run again.
      '--wasm-tiering-budget=100000000',
      ...(process.version.startsWith('v20.') ? ['--interrupt-budget=700000'] : []),
    ],
    tags: [{ name: 'fuzz', description: 'A long search through random inputs. `npm run test:long` runs it.' }],
    // Commands enter their jobs in a library, which must not be the developer's own.
    env: { CAMWRIGHT_LIBRARY: join(scratch, 'library.db') },
    projects: [
      { extends: true, test: { name: 'unit', include: ['src/**/*.test.ts'], exclude: MOCKING } },
      { extends: true, test: { name: 'mocking', include: MOCKING, isolate: true } },
      // These wait on real clocks, ports and a browser, so one that a busy machine has held up is tried once more.
      { extends: true, test: { name: 'integration', include: ['test/**/*.test.ts'], retry: 1 } },
    ],
  },
});
