import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    exclude: ['test/editor/**', ...(process.env.CORPUS_DIR ? [] : ['test/corpus/**'])],
    // Only to catch hangs; speed is the benchmark's business.
    testTimeout: 120_000,
    isolate: false,
  },
});
