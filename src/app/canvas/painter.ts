import { useEffect } from 'react';
import type { ScreenPoint } from './camera.ts';
import type { Lens } from './lens.ts';
import { type Color, cssColor, LABEL_FONT } from './palette.ts';
import type { Space, View } from './view.ts';

/** What an overlay paints with. The context works in CSS pixels, and its state is restored afterwards. */
export interface Painter {
  readonly context: CanvasRenderingContext2D;
  readonly view: View;
  lensOf(space: Space): Lens | undefined;
}

/** Paints over the geometry in every frame, so it must be quick. Call `redraw` when it has something else to show. */
export type Overlay = (painter: Painter) => void;

const listeners = new Set<() => void>();

/** Asks for a new frame. Changes to the work, the view, the findings and what is pointed at do so by themselves. */
export function redraw(): void {
  for (const listener of listeners) listener();
}

export function onRedraw(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** The overlays of components that are shown. They are painted over those that features declare. */
export const mountedOverlays = new Set<Overlay>();

/** Paints an overlay for as long as a component is shown. */
export function useOverlay(overlay: Overlay): void {
  useEffect(() => {
    mountedOverlays.add(overlay);
    redraw();
    return () => {
      mountedOverlays.delete(overlay);
      redraw();
    };
  }, [overlay]);
}

/** Writes a few words on a small plate beside a point, keeping them on the canvas. */
export function paintLabel({ context, view }: Painter, text: string, point: ScreenPoint, color: Color = 'text'): void {
  context.font = LABEL_FONT;
  const width = context.measureText(text).width + 12;
  const left = point.left + 12 + width < view.size.width ? point.left + 12 : Math.max(point.left - 12 - width, 2);
  const top = point.top > 34 ? point.top - 30 : point.top + 12;
  context.beginPath();
  context.roundRect(Math.round(left) + 0.5, Math.round(top) + 0.5, width, 20, 5);
  context.setLineDash([]);
  context.lineWidth = 1;
  context.fillStyle = cssColor('surface-raised');
  context.strokeStyle = cssColor('grid-strong');
  context.fill();
  context.stroke();
  context.fillStyle = cssColor(color);
  context.fillText(text, Math.round(left) + 6.5, Math.round(top) + 14.5);
}
