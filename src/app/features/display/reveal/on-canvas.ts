import { useEffect } from 'react';
import type { ScreenPoint } from '../../../canvas/camera.ts';
import { addDot } from '../../../canvas/paint-geometry.ts';
import { type Painter, paintLabel, useOverlay } from '../../../canvas/painter.ts';
import { cssColor } from '../../../canvas/palette.ts';
import { rounded } from '../../../ui/wording.ts';
import { startRevealing, useRevealing } from './revealing.ts';

const MOST_LABELS = 12;

/** Draws a bar across each gap, and writes its true width beside it where there is room. */
function paintGaps(painter: Painter): void {
  const { shapes, revelation } = useRevealing.getState();
  const lens = revelation && painter.lensOf(shapes[0].space);
  if (!lens) return;
  const { context } = painter;
  const labelled: (ScreenPoint & { width: number })[] = [];
  context.strokeStyle = cssColor('highlight');
  context.lineWidth = 1.5;
  context.beginPath();
  for (const { ends, width, widened } of revelation.gaps) {
    const [at, foot] = ends.map((end) => lens.toScreen(...end));
    if (!lens.shows(at)) continue;
    if (widened) {
      context.moveTo(at.left, at.top);
      context.lineTo(foot.left, foot.top);
    }
    addDot(context, at, widened ? 5.5 : 9);
    const clear = labelled.every(({ left, top }) => Math.abs(left - at.left) > 90 || Math.abs(top - at.top) > 24);
    if (clear && labelled.length < MOST_LABELS) labelled.push({ ...at, width });
  }
  context.stroke();
  for (const label of labelled) paintLabel(painter, `Gap ${rounded(label.width, 3)}`, label, 'highlight');
}

/** Reveals the topology for as long as it is mounted. */
export function Revealing(): null {
  useEffect(startRevealing, []);
  useOverlay(paintGaps);
  return null;
}
