import { defineConfig } from '@playwright/test';
import { launchOptions } from './scripts/chromium.mjs';

const port = Number(process.env.E2E_PORT ?? 41730);
const output = process.env.E2E_OUTPUT ?? 'test-results/browser';
/** The site is served from a sub-path, as it may be anywhere. */
const base = '/workbench/';
const url = `http://127.0.0.1:${port}${base}`;
const build = process.env.E2E_NO_BUILD ? '' : 'npx vite build && ';

export default defineConfig({
  projects: [
    { name: 'browser', testDir: 'e2e' },
    // These need the conformance data, which is not part of the project.
    { name: 'conformance', testDir: 'conformance' },
  ],
  testMatch: '**/*.spec.ts',
  outputDir: output,
  reporter: [['list'], ['json', { outputFile: `${output}.json` }]],
  forbidOnly: true,
  workers: 1,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  use: {
    baseURL: url,
    viewport: { width: 1360, height: 860 },
    launchOptions: launchOptions(),
    permissions: ['clipboard-read', 'clipboard-write'],
    serviceWorkers: 'block',
    actionTimeout: 20_000,
    screenshot: 'only-on-failure',
  },
  webServer: {
    command: `${build}npx vite preview --host 127.0.0.1 --port ${port} --strictPort --base ${base}`,
    url,
    timeout: 300_000,
  },
});
