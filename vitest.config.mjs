import { defineConfig } from 'vitest/config';

export default defineConfig({
  // Timeouts only catch hangs; speed is the benchmark's business.
  test: { include: ['test/**/*.test.ts'], exclude: ['test/editor/**'], testTimeout: 120_000, isolate: false },
});
