import { frameOf, screenLeft, screenTop } from '../../src/app/canvas/frame.ts';
import type { View } from '../../src/app/canvas/view.ts';
import { inWorkbench } from './session.ts';

const MOVES = 60;

/** A flower of 1,000 vertices, whose first is at (x + 100, 0). */
function flower(x: number): string {
  const vertices = Array.from({ length: 1000 }, (_, i) => {
    const angle = (2 * Math.PI * (i % 999)) / 999;
    const radius = 85 + 15 * Math.cos(9 * angle);
    return `${(x + radius * Math.cos(angle)).toFixed(4)} ${(radius * Math.sin(angle)).toFixed(4)}`;
  });
  return `POLYGON ((${vertices.join(', ')}))`;
}

/**
 * Drags a vertex of A across its own edges, with A intersected with B. Answers the ms from each move of the pointer
 * until the problems and the result on the page are those of the moved shape.
 */
export function dragLatencies(): Promise<number[]> {
  return inWorkbench(`#op=intersection&a=${flower(0)}&b=${flower(60)}`, async ({ page }) => {
    const canvas = page.locator('.canvas > canvas');
    const { camera, size }: View = JSON.parse((await canvas.getAttribute('data-view')) ?? '');
    const corner = await canvas.evaluate((element) => element.getBoundingClientRect().toJSON());
    const frame = frameOf(camera, size);
    const [x, y] = [corner.left + screenLeft(frame, 100, 0), corner.top + screenTop(frame, 100, 0)];
    await page.mouse.move(x, y);
    await page.mouse.down();
    const latencies: number[] = [];
    for (let move = 0; move < MOVES; move++) {
      const timing = await page.evaluateHandle(() => ({
        done: new Promise<number>((resolve) => {
          const watch = ({ timeStamp }: Event): void => {
            const observer = new MutationObserver(() => {
              if (document.querySelector(':is(.pane, .problems, [aria-label=Result])[aria-busy=true]')) return;
              observer.disconnect();
              resolve(performance.now() - timeStamp);
            });
            observer.observe(document.body, { subtree: true, attributeFilter: ['aria-busy'] });
          };
          addEventListener('pointermove', watch, { capture: true, once: true });
        }),
      }));
      await page.mouse.move(x - 10 - 4 * move, y + 10 + 3 * move);
      latencies.push(await timing.evaluate(({ done }) => done));
    }
    return latencies;
  });
}
