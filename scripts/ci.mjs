// Runs every check and test, even after one fails, and ends with their count.
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { installMissingPackages } from './packages.mjs';
import { ROOT, run, say } from './run.mjs';

const RESULTS = join(ROOT, 'test-results');
let passed = 0;
/** @type {string[]} */
const failures = [];

/**
 * The tests that passed and that did not in a report of Vitest or Playwright. A skipped test did not.
 * @param {string} name
 * @returns {[passed: number, failed: number]}
 */
function countTests(name) {
  const path = join(RESULTS, `${name}.json`);
  if (!existsSync(path)) return [0, 1];
  const { stats, numPassedTests, numTotalTests } = JSON.parse(readFileSync(path, 'utf8'));
  if (stats) return [stats.expected, stats.unexpected + stats.flaky + stats.skipped];
  return [numPassedTests, numTotalTests - numPassedTests];
}

/**
 * Runs a command. It counts as the tests in the reports that it writes, or as one if it writes none.
 * @param {string} command
 * @param {string[]} [reports]
 * @param {NodeJS.ProcessEnv} [env]
 */
function step(command, reports = [], env = {}) {
  say(command);
  const started = Date.now();
  const [program, ...args] = command.split(' ');
  const succeeded = run(program, args, { NO_COLOR: '1', ...env });
  const counts = reports.length === 0 ? [[Number(succeeded), 0]] : reports.map(countTests);
  const failed = counts.reduce((total, [, count]) => total + count, 0);
  passed += counts.reduce((total, [count]) => total + count, 0);
  for (let i = 0; i < Math.max(failed, succeeded ? 0 : 1); i++) failures.push(command);
  say(`${succeeded ? 'passed' : 'FAILED'} in ${Math.round((Date.now() - started) / 1000)} s.`);
}

installMissingPackages();
rmSync(RESULTS, { recursive: true, force: true });
step('npm run --silent lint');
step('npm run --silent typecheck');
step('npm run --silent check:imports');
step('npx knip');
step('npm test', ['unit', 'browser']);
step('npm run --silent conformance -- --reporter=dot --reporter=json --outputFile.json=test-results/conformance.json', [
  'conformance',
]);
const { provideChromium } = await import('./chromium.mjs');
step('npx playwright test --project=conformance', ['conformance-browser'], {
  CHROMIUM_PATH: provideChromium(),
  E2E_OUTPUT: 'test-results/conformance-browser',
  E2E_NO_BUILD: '1',
});

for (const command of new Set(failures)) console.log(`Failed: ${command}`);
console.log(`${passed} passed, ${failures.length} failed`);
process.exitCode = failures.length === 0 ? 0 : 1;
