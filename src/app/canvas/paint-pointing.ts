import { vertexAt } from '../../geometry/sequence.ts';
import { usePointing } from '../state/pointing.ts';
import { useCursor } from './input.ts';
import { isShown, paintSites } from './paint-sites.ts';
import { type Painter, paintLabel } from './painter.ts';
import { cssColor } from './palette.ts';
import { drawnAt } from './scene.ts';
import { useTool } from './tool.ts';
import { positionOf, sequenceAt } from './vertices.ts';

/** Paints what is selected and pointed at, what the tool has in hand, and the keyboard's aim. */
export function paintPointing(painter: Painter): void {
  const { hovered, selected } = usePointing.getState();
  if (isShown(selected)) paintSites(painter, selected, 'highlight');
  if (isShown(hovered)) {
    paintSites(painter, hovered, 'highlight');
    const [site] = hovered.sites;
    const single = hovered.sites.length === 1 && site.vertices.length === 1;
    const coordinates = single ? sequenceAt(hovered.geometry, site) : undefined;
    const lens = painter.lensOf(hovered.subject);
    if (coordinates && lens) {
      const [vertex] = site.vertices;
      const point = lens.toScreen(...drawnAt(positionOf(coordinates, vertex)));
      if (lens.shows(point))
        paintLabel(painter, `Vertex ${vertex}  (${vertexAt(coordinates, vertex).join(' ')})`, point);
    }
  }
  useTool.getState().session?.paint?.(painter);

  const { pointer, byKeyboard } = useCursor.getState();
  if (!pointer || !byKeyboard) return;
  painter.context.fillStyle = cssColor('text');
  painter.context.fillRect(pointer.left - 8, pointer.top - 0.5, 16, 1);
  painter.context.fillRect(pointer.left - 0.5, pointer.top - 8, 1, 16);
}
