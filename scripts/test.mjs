// Runs the unit tests and the browser tests, after installing what they need. Reports go to test-results/.
import { installMissingPackages } from './packages.mjs';
import { fail, run, say } from './run.mjs';

installMissingPackages();

say('running the unit tests.');
const reports = ['--reporter=default', '--reporter=json', '--outputFile.json=test-results/unit.json'];
const unitPassed = run('npx', ['vitest', 'run', ...reports]);

const { provideChromium } = await import('./chromium.mjs');
const browser = provideChromium();
say(`building the page and running the browser tests in ${browser}.`);
const browserPassed = run('npx', ['playwright', 'test', '--project=browser'], { CHROMIUM_PATH: browser });

const failed = [!unitPassed && 'unit tests', !browserPassed && 'browser tests'].filter(Boolean);
if (failed.length > 0) fail(`${failed.join(' and ')} failed.`);
say('the unit tests and the browser tests passed.');
