import { cssColor } from '../../../canvas/palette.ts';
import { type Pointer, putToolDown, type ToolSession, useTool } from '../../../canvas/tool.ts';
import { verticesWithin } from '../../../canvas/vertices.ts';
import { activate, select } from '../../../state/pointing.ts';
import { sitesOfVertices } from '../edits/sites.ts';
import type { EditDrag } from './moving.ts';
import { editables } from './targets.ts';

/** Selects the vertices in a box: those of the active operand, or if it has none there, the other's. */
export function dragMarquee(start: Pointer): Required<EditDrag> {
  let end = start;
  return {
    move(pointer) {
      end = pointer;
    },
    end() {
      const from = { left: Math.min(start.left, end.left), top: Math.min(start.top, end.top) };
      const to = { left: Math.max(start.left, end.left), top: Math.max(start.top, end.top) };
      const caught = editables()
        .map(({ subject, geometry, lens }) => ({
          subject,
          geometry,
          sites: sitesOfVertices(verticesWithin(geometry, lens, from, to)),
        }))
        .find(({ sites }) => sites.length > 0);
      if (caught) activate(caught.subject);
      select(caught);
    },
    cancel() {
      end = start;
    },
    paint({ context }) {
      const box = [start.left, start.top, end.left - start.left, end.top - start.top] as const;
      context.fillStyle = `${cssColor('highlight')}18`;
      context.strokeStyle = cssColor('highlight');
      context.lineWidth = 1;
      context.fillRect(...box);
      context.strokeRect(...box);
    },
  };
}

/** The box as a tool of its own, for a finger or a pen, which have no Shift key. */
export function marqueeTool(): ToolSession {
  let marquee: Required<EditDrag> | undefined;
  return {
    begin: () => useTool.setState({ hint: 'Drag a box round the vertices to select.', cursor: 'crosshair' }),
    drag(start) {
      marquee = dragMarquee(start);
      const { end } = marquee;
      return {
        ...marquee,
        end(pointer) {
          end(pointer);
          putToolDown();
        },
      };
    },
    paint: (painter) => marquee?.paint(painter),
  };
}
