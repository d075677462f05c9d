import { existsSync, readFileSync } from 'node:fs';
import { inWorkbench, openFiles } from './session.ts';

/**
 * The peak resident memory, in MB, of the process that holds the page and its workers, while it opens some files. Only
 * Linux keeps that figure.
 */
export function peakMemory(paths: readonly string[]): Promise<number | undefined> {
  return inWorkbench('', async ({ browser, page }) => {
    await openFiles(page, paths);
    await page.waitForTimeout(5000);
    const { processInfo } = await (await browser.newBrowserCDPSession()).send('SystemInfo.getProcessInfo');
    const peaks = processInfo
      .filter(({ type, id }) => type === 'renderer' && existsSync(`/proc/${id}/status`))
      .map(({ id }) => Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, 'utf8'))?.[1]) / 1024);
    return peaks.length > 0 ? Math.max(...peaks) : undefined;
  });
}
