import { type ReactNode, useEffect } from 'react';
import { redraw, useOverlay } from '../../canvas/painter.ts';
import { paintAnnotations } from './annotations.ts';
import { useDisplay } from './settings.ts';

/** Paints the annotations for as long as it is mounted. */
export function Annotating(): ReactNode {
  useOverlay(paintAnnotations);
  useEffect(() => useDisplay.subscribe(redraw), []);
  return null;
}
