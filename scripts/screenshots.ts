// Takes the pictures of the README and the docs from the built page: `npm run screenshots`.
import { chromium, expect } from '@playwright/test';
import { Workbench } from '../e2e/support/workbench.ts';
import { PROBLEM_EXAMPLES } from '../src/app/features/examples/examples.ts';
import { serveFolder } from '../src/cli/static-server.ts';
import { launchOptions } from './chromium.mjs';

const FOLDER = 'docs/images';
const A =
  'POLYGON ((10 12, 62 8, 96 46, 98 14, 66 56, 48 78, 12 66, 10 12), (22 26, 24 52, 44 46, 40 24, 22 26), (76 66, 84 80, 96 68, 76 66))';
const B = 'POLYGON ((34 36, 50 0, 72 22, 60 68, 34 36))';
const ONLY_THE_CANVAS = '.stage > :not(.canvas) { display: none }';

const { server, url } = await serveFolder('dist/site', 0);
const browser = await chromium.launch(launchOptions());

async function newWorkbench(colorScheme: 'light' | 'dark', width: number, height: number): Promise<Workbench> {
  const options = { baseURL: url, colorScheme, viewport: { width, height }, deviceScaleFactor: 1.5 };
  const page = await browser.newPage({ ...options, serviceWorkers: 'block' });
  await page.addInitScript('window.__name = (f) => f');
  return new Workbench(page);
}

async function shootWorkbench(theme: 'light' | 'dark', file: string): Promise<void> {
  const workbench = await newWorkbench(theme, 1440, 940);
  await workbench.open({ a: A, b: B, op: 'intersection' });
  await expect(workbench.problems).toHaveCount(2);
  await workbench.canvas.click([84.23, 32.84]);
  await workbench.page.mouse.move(0, 0);
  await workbench.settled();
  await workbench.page.screenshot({ path: `${FOLDER}/${file}.png`, animations: 'disabled' });
}

async function shootProblems(): Promise<void> {
  const workbench = await newWorkbench('light', 1100, 600);
  for (const [kind, { a }] of Object.entries(PROBLEM_EXAMPLES)) {
    await workbench.open({ a });
    await workbench.expectText('a', a);
    await workbench.settled();
    await workbench.problems.first().click();
    await workbench.button('Fit').click();
    await workbench.settled();
    await workbench.canvas.element.screenshot({ path: `${FOLDER}/${kind}.png`, style: ONLY_THE_CANVAS });
  }
}

try {
  await shootWorkbench('light', 'workbench');
  await shootWorkbench('dark', 'workbench-dark');
  await shootProblems();
} finally {
  await browser.close();
  server.close();
}
