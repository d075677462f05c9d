import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['src/**/*.test.{ts,tsx}', 'scripts/**/*.test.ts'],
    testTimeout: 120_000,
    isolate: false,
    execArgv: ['--import', './testing/typescript-threads.mjs'],
  },
});
