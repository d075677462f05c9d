import { peakMegabytes } from '../peak-memory.ts';
import { inWorkbench, openFiles } from './session.ts';

/** The peak resident memory, in MB, of the process that holds the page and its workers, while it opens some files. */
export function peakMemory(paths: readonly string[]): Promise<number | undefined> {
  return inWorkbench('', async ({ browser, page }) => {
    await openFiles(page, paths);
    await page.waitForTimeout(5000);
    const { processInfo } = await (await browser.newBrowserCDPSession()).send('SystemInfo.getProcessInfo');
    const peaks = processInfo.filter(({ type }) => type === 'renderer').flatMap(({ id }) => peakMegabytes(id) ?? []);
    return peaks.length > 0 ? Math.max(...peaks) : undefined;
  });
}
