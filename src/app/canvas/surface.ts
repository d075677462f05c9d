import { shallow } from 'zustand/shallow';
import { frameOf, screenLeft, screenTop } from './frame.ts';
import type { View } from './view.ts';

/** Paints in steps, so that it can be spread over several frames. */
export type Painting = (context: CanvasRenderingContext2D, view: View) => Iterator<void>;

interface Picture {
  readonly context: CanvasRenderingContext2D;
  readonly view: View;
  /** What it was painted from: when any of these is another value, it is out of date. */
  readonly sources: readonly unknown[];
  /** Whether an unfinished picture was given up for it. */
  readonly isRestart: boolean;
  steps?: Iterator<void>;
}

/** A picture zoomed by more than this factor is of no use as a stand-in. */
const MOST_STRETCH = 16;
/** A canvas only records commands. Reading a pixel makes it carry them out, so that their time can be counted. */
const FLUSH_INTERVAL = 1;

/** Sizes a canvas for the view, clears it, and lets it be drawn on in CSS pixels. */
export function resetCanvas(context: CanvasRenderingContext2D, { size }: View): void {
  const { canvas } = context;
  const [width, height] = [size.width, size.height].map((side) => Math.max(Math.round(side * devicePixelRatio), 1));
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  context.reset();
  context.scale(width / size.width, height / size.height);
}

function standsIn({ view: old }: Picture, view: View): boolean {
  const stretch = view.camera.scale / old.camera.scale;
  return old.mode === view.mode && stretch < MOST_STRETCH && stretch > 1 / MOST_STRETCH;
}

/**
 * A cached picture that is repainted a few milliseconds at a time. Until the new one is whole, the last one stands in,
 * moved and stretched to the camera, so a frame takes no longer for a million vertices than for ten.
 */
export class Surface {
  #whole: Picture | undefined;
  #next: Picture | undefined;
  #spare: CanvasRenderingContext2D | undefined;

  /** Works for about `budget` milliseconds, and answers whether the picture is then up to date. No sources: no picture. */
  update(view: View, sources: readonly unknown[], painting: Painting, budget: number): boolean {
    const isCurrent = (picture?: Picture): boolean => picture?.view === view && shallow(picture.sources, sources);
    if (sources.length === 0) {
      this.#whole = undefined;
      this.#next = undefined;
    }
    if (sources.length === 0 || isCurrent(this.#whole)) return true;
    // Work in hand is finished first, or a steady drag would never see any. A first change of sources is no drag.
    const isOvertaken = this.#next && !this.#next.isRestart && !shallow(this.#next.sources, sources);
    if (!this.#next || isOvertaken || !standsIn(this.#next, view) || this.#next.sources.length !== sources.length) {
      const context = this.#spare ?? document.createElement('canvas').getContext('2d', { willReadFrequently: true });
      if (!context) return true;
      this.#spare = context;
      resetCanvas(context, view);
      this.#next = { context, view, sources, isRestart: isOvertaken === true, steps: painting(context, view) };
    }
    const next = this.#next;
    const start = performance.now();
    for (let flushed = start; !next.steps?.next().done; ) {
      if (performance.now() - flushed < FLUSH_INTERVAL) continue;
      next.context.getImageData(0, 0, 1, 1);
      flushed = performance.now();
      if (flushed - start > budget) return false;
    }
    next.steps = undefined;
    this.#spare = this.#whole?.context;
    this.#whole = next;
    this.#next = undefined;
    return isCurrent(next);
  }

  drawOn(context: CanvasRenderingContext2D, view: View): void {
    const picture = [this.#whole, this.#next].find((candidate) => candidate && standsIn(candidate, view));
    if (!picture) return;
    const { camera, size } = picture.view;
    const frame = frameOf(view.camera, view.size);
    const stretch = view.camera.scale / camera.scale;
    const left = screenLeft(frame, camera.x, camera.y) + camera.restX * frame.a - (size.width * stretch) / 2;
    const top = screenTop(frame, camera.x, camera.y) + camera.restY * frame.d - (size.height * stretch) / 2;
    const [x, y] = picture.view === view ? [0, 0] : [left, top];
    context.drawImage(picture.context.canvas, x, y, size.width * stretch, size.height * stretch);
  }
}
