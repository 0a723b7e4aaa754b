import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    // A slow machine is not a failure: speed is measured in the bench.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    projects: [
      { extends: true, test: { name: 'unit', include: ['src/**/*.test.ts'] } },
      {
        extends: true,
        // Serial pacing and the browser each want a core to themselves.
        test: {
          name: 'integration',
          include: ['test/**/*.test.ts'],
          fileParallelism: false,
          sequence: { groupOrder: 1 },
        },
      },
    ],
  },
});
