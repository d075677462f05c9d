import { fileURLToPath } from 'node:url';
import { type Browser, chromium, type Page } from '@playwright/test';
import { launchOptions } from '../../scripts/chromium.mjs';
import { serveFolder } from '../../src/cli/static-server.ts';

export const SITE = new URL('../../dist/site/', import.meta.url);

export interface Session {
  readonly browser: Browser;
  readonly page: Page;
}

/** Opens the built page in a new browser, waits until it is idle, and measures something there. */
export async function inWorkbench<T>(fragment: string, measure: (session: Session) => Promise<T>): Promise<T> {
  const { server, url } = await serveFolder(fileURLToPath(SITE), 0);
  const browser = await chromium.launch(launchOptions());
  try {
    const page = await browser.newPage({ viewport: { width: 1360, height: 860 }, serviceWorkers: 'block' });
    page.setDefaultTimeout(180_000);
    // tsx names functions with this helper, which the page does not have.
    await page.addInitScript('window.__name = (f) => f');
    await page.goto(url + fragment);
    await page.waitForFunction(() => document.querySelectorAll('.view-lines').length === 2);
    await settled(page);
    await page.waitForTimeout(1000);
    return await measure({ browser, page });
  } finally {
    await browser.close();
    server.close();
  }
}

export async function settled(page: Page): Promise<void> {
  await page.waitForFunction(() => !document.querySelector('[aria-busy=true], .canvas > canvas:not([data-settled])'));
}

/** The main thread's longest task during some work, in ms. The browser reports none under 50. */
export async function longestTask(page: Page, work: () => Promise<unknown>): Promise<number> {
  const durations = await page.evaluateHandle(() => {
    const found: number[] = [];
    const observer = new PerformanceObserver((list) =>
      found.push(...list.getEntries().map(({ duration }) => duration)),
    );
    observer.observe({ type: 'longtask' });
    return found;
  });
  await work();
  await page.waitForTimeout(500);
  return Math.max(0, ...(await durations.jsonValue()));
}

/** Opens files, and answers how many ms pass until the layer is drawn and the count of its invalid features is shown. */
export async function openFiles(page: Page, paths: readonly string[]): Promise<number> {
  const timing = await page.evaluateHandle(() => ({
    done: new Promise<number>((resolve) => {
      const watch = ({ timeStamp }: Event): void => {
        const counted = /invalid|All valid/.test(document.querySelector('.stage-plates')?.textContent ?? '');
        if (counted && document.querySelector('.canvas > canvas[data-settled]')) resolve(performance.now() - timeStamp);
        else setTimeout(watch, 10, { timeStamp });
      };
      addEventListener('change', watch, { capture: true, once: true });
    }),
  }));
  await page.getByLabel('Files to open').setInputFiles(paths);
  return timing.evaluate(({ done }) => done);
}

/** The value below which that share of the values lie. */
export function quantile(values: readonly number[], share: number): number {
  return values.toSorted((p, q) => p - q)[Math.floor(share * (values.length - 1))];
}
