import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { brotliCompressSync, constants } from 'node:zlib';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'electron-vite';
import type { Plugin } from 'vite';

/** A `?modulePath` import is the path of a file of its own. electron-vite would build each apart, with copies of all it loads. */
const modulePaths: Plugin = {
  name: 'module-paths',
  enforce: 'pre',
  async resolveId(id, importer) {
    const [path, query] = id.split('?');
    return query === 'modulePath' ? `\0path:${(await this.resolve(path, importer))?.id}` : undefined;
  },
  load(id) {
    if (!id.startsWith('\0path:')) return undefined;
    const file = this.emitFile({ type: 'chunk', id: id.slice('\0path:'.length), preserveSignature: 'allow-extension' });
    return `export default import.meta.ROLLUP_FILE_URL_${file};`;
  },
  resolveFileUrl: ({ relativePath }) => `require('node:path').join(__dirname, ${JSON.stringify(relativePath)})`,
};

/** Node starts CommonJS sooner than modules, and only CommonJS can be given its bytecode on Node 20. */
const commonJs: Plugin = {
  name: 'common-js',
  generateBundle() {
    this.emitFile({ type: 'asset', fileName: 'package.json', source: '{ "type": "commonjs" }\n' });
  },
};

/** Commander loads this for commands that are programs of their own. We have none, and it would slow every start. */
const withoutChildProcess: Plugin = {
  name: 'without-child-process',
  transform: { filter: { id: /commander/ }, handler: (code) => code.replace("require('node:child_process')", '{}') },
};

/** The window's scripts take a quarter of the room so. `pageFile` unpacks each as it is asked for. */
const compressed: Plugin = {
  name: 'compressed',
  writeBundle({ dir = '' }, bundle) {
    for (const name of Object.keys(bundle).filter((file) => file.endsWith('.js'))) {
      // The best quality would take ten times as long.
      const params = { [constants.BROTLI_PARAM_QUALITY]: 9 };
      const path = join(dir, name);
      writeFileSync(`${path}.br`, brotliCompressSync(readFileSync(path), { params }));
      rmSync(path);
    }
  },
};

/** Each file takes time to find and open. What all commands and all workers need is one file. */
const designInOneFile = {
  groups: [
    { name: 'design', test: /src[\\/](core[\\/](design[\\/]parse|cams[\\/]analysis)|main[\\/]cli[\\/]files)\.ts$/ },
  ],
};

/** `early.ts` and React are files of their own, so that they are read beside the page's large script. */
const startingApart = {
  codeSplitting: {
    groups: [
      { name: 'early', test: /renderer[\\/]early\.ts$/ },
      { name: 'react', test: /node_modules[\\/]react-dom[\\/]/ },
      { name: 'page', tags: ['$initial' as const] },
    ],
  },
  // V8 then compiles it all in another thread, and not piece by piece in the first render.
  postBanner: ({ name }: { name: string }) => (name === 'react' ? '//# allFunctionsCalledOnLoad' : ''),
};

/** It is run as soon as it has come, while the page's thread has nothing else to do. */
const runEarly: Plugin = {
  name: 'run-early',
  transformIndexHtml: (html) =>
    html.replace(
      /<link rel="modulepreload" crossorigin href=("[^"]*\/early-[^"]*")>/,
      '<script type="module" async crossorigin src=$1></script>',
    ),
};

/** `pageFile` gives the solver from its package, so that the window needs no copy of it. */
const solverApart = { external: ['highs'], output: { paths: { highs: '/solver/highs.mjs' } } };

/** On a slow computer the build would print its own timings, which a user can do nothing about. */
const checks = { bundlerTimings: false };

export default defineConfig({
  main: {
    plugins: [modulePaths, commonJs, withoutChildProcess],
    // Its Node entry declares a `require` of its own, which clashes with the bundle's.
    resolve: { alias: [{ find: /^fflate$/, replacement: 'fflate/browser' }] },
    build: {
      target: 'node20',
      rolldownOptions: {
        checks,
        input: { cli: 'src/main/cli/index.ts', shell: 'src/main/shell/index.ts' },
        output: {
          format: 'cjs',
          strict: true,
          dynamicImportInCjs: false,
          entryFileNames: '[name].js',
          chunkFileNames: 'chunks/[name]-[hash].js',
          // A report of a fault needs the names of the functions.
          minify: {
            compress: { keepNames: { function: true, class: true } },
            mangle: { keepNames: true },
            codegen: { asciiOnly: true },
          },
          comments: { legal: true, annotation: false, jsdoc: false },
          codeSplitting: designInOneFile,
        },
      },
    },
  },
  preload: {
    // A sandboxed preload must be one CommonJS file.
    build: { externalizeDeps: false, rolldownOptions: { output: { format: 'cjs' } } },
  },
  renderer: {
    plugins: [react(), runEarly, compressed],
    worker: {
      format: 'es',
      rolldownOptions: { ...solverApart, checks, output: { ...solverApart.output, codeSplitting: designInOneFile } },
    },
    // The same files are served to browsers, which may be older than Electron's.
    build: {
      target: 'es2023',
      minify: true,
      chunkSizeWarningLimit: 1500,
      rolldownOptions: { ...solverApart, checks, output: { ...solverApart.output, ...startingApart } },
    },
  },
});
