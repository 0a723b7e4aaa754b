import { existsSync } from 'node:fs';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'electron-vite';

export default defineConfig({
  main: {
    build: {
      target: 'node20',
      rolldownOptions: { input: { cli: 'src/main/cli/index.ts', shell: 'src/main/shell/index.ts' } },
    },
  },
  preload: {
    // A sandboxed preload must be one CommonJS file.
    build: { externalizeDeps: false, rolldownOptions: { output: { format: 'cjs' } } },
  },
  renderer: !existsSync('src/renderer/main.tsx')
    ? undefined
    : {
        plugins: [react()],
        worker: { format: 'es' },
        // The same files are served to browsers, which may be older than Electron's.
        build: { target: 'es2023', minify: true, chunkSizeWarningLimit: 1500 },
      },
});
