import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: { include: ['conformance/**/*.test.ts'], testTimeout: 300_000, isolate: false },
});
