import type { Page } from '@playwright/test';
import { writeWkt } from '../../src/formats/wkt/write.ts';
import type { Geometry } from '../../src/geometry/types.ts';
import { inWorkbench, longestTask, openFiles, settled } from './session.ts';

const FRAMES = 120;

/** Drags the view, then zooms in and out, a step to each frame. Answers the ms between the frames. */
async function frameTimes(page: Page): Promise<number[]> {
  const box = await page.locator('.canvas').evaluate((element) => element.getBoundingClientRect().toJSON());
  const [clientX, clientY] = [box.left + box.width * 0.55, box.top + box.height * 0.15];
  await page.mouse.move(clientX, clientY);
  await page.mouse.down();
  const times = await page.locator('.canvas').evaluate(
    async (canvas, { frames, ...start }) => {
      const gaps: number[] = [];
      let last = await new Promise<number>(requestAnimationFrame);
      for (let frame = 0; frame < frames; frame++) {
        const turn = (4 * Math.PI * frame) / frames;
        const at = { clientX: start.clientX + 90 * Math.sin(turn), clientY: start.clientY + 90 - 90 * Math.cos(turn) };
        const deltaY = frame < frames * 0.75 ? -30 : 30;
        const wheel = { clientX: start.clientX, clientY: start.clientY + 120, deltaY };
        canvas.dispatchEvent(frame < frames / 2 ? new PointerEvent('pointermove', at) : new WheelEvent('wheel', wheel));
        const now = await new Promise<number>(requestAnimationFrame);
        gaps.push(now - last);
        last = now;
      }
      return gaps;
    },
    { frames: FRAMES, clientX, clientY },
  );
  await page.mouse.up();
  await settled(page);
  return times;
}

async function mapDrawn(page: Page): Promise<void> {
  await page.getByText('Natural Earth').waitFor();
  await settled(page);
}

/** Drops a shapefile on a fresh page. Answers the ms until it is drawn and validated, and the longest task. */
export function dropOnce(paths: readonly string[]): Promise<{ ms: number; longest: number }> {
  return inWorkbench('', async ({ page }) => {
    let ms = 0;
    const longest = await longestTask(page, async () => {
      ms = await openFiles(page, paths);
      await mapDrawn(page);
    });
    return { ms, longest };
  });
}

/** The ms between frames while a shapefile is panned and zoomed, on the map and in plane view. */
export function panAndZoom(paths: readonly string[]): Promise<{ map: number[]; plane: number[] }> {
  return inWorkbench('', async ({ page }) => {
    await openFiles(page, paths);
    await page.getByRole('button', { name: 'Fit', exact: true }).click();
    await mapDrawn(page);
    await page.waitForTimeout(1000);
    const map = await frameTimes(page);
    await page.getByRole('button', { name: 'Plane', exact: true }).click();
    await page.getByRole('button', { name: 'Fit', exact: true }).click();
    await settled(page);
    return { map, plane: await frameTimes(page) };
  });
}

/** The longest task while a geometry is pasted and buffered. */
export function longestWhileOperating(g: Geometry): Promise<number> {
  return inWorkbench('', async ({ page }) => {
    const clipboardData = await page.evaluateHandle((text) => {
      const data = new DataTransfer();
      data.setData('text/plain', text);
      return data;
    }, writeWkt(g));
    return longestTask(page, async () => {
      await clipboardData.evaluate((data) => dispatchEvent(new ClipboardEvent('paste', { clipboardData: data })));
      // Finding an element by its role would itself be a long task on the page.
      await page.locator('[aria-label="Geometry A"] :text("vertices")').waitFor();
      await page.locator('button:text-is("Buffer")').click();
      await page.locator('button:has-text("Use as A")').waitFor();
      await settled(page);
    });
  });
}
