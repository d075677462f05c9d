import { lineString } from '../../../../geometry/constructors.ts';
import type { Position } from '../../../../geometry/types.ts';
import { type Drag, type Pointer, type ToolSession, useTool } from '../../../canvas/tool.ts';
import { screenDistance } from '../../../canvas/vertices.ts';
import { lensOf } from '../../../canvas/view.ts';
import { freePlace } from '../snapping/snap.ts';
import { samePlace } from './clashes.ts';
import { closedPolygon, paintDraft } from './draft.ts';
import { DrawingOptions } from './drawing-options.tsx';
import { beginDrawing, place, target, usePlacing } from './placing.ts';

/** The least distance between two vertices, in pixels. */
const SPACING = 9;

/** Follows a stroke. One that ends where it began is a polygon, and any other a line. */
export function freehandTool(): ToolSession {
  let vertices: Position[] = [];
  let closes = false;

  function drag(start: Pointer): Drag {
    let last: Pointer | undefined;
    let away = false;
    /** How many vertices there were when the stroke was last clear of its start. */
    let clear = 0;
    const follow = (pointer: Pointer, spacing = SPACING): void => {
      const lens = lensOf(target());
      const at = lens && (!last || screenDistance(last, pointer) >= spacing) ? freePlace(lens, pointer) : undefined;
      if (at?.every(Number.isFinite) && !(last && samePlace(at, vertices[vertices.length - 1]))) {
        vertices.push(at);
        last = pointer;
      }
      away = screenDistance(pointer, start) > 2 * pointer.reach;
      if (away) clear = vertices.length;
      closes = clear >= 3 && (!away || usePlacing.getState().placing === 'hole');
    };
    const cancel = (): void => {
      vertices = [];
      closes = false;
    };
    follow(start);
    return {
      move: follow,
      cancel,
      end(pointer) {
        follow(pointer, 2);
        if (closes) place(closedPolygon(vertices.slice(0, clear)));
        else if (vertices.length >= 2 && usePlacing.getState().placing !== 'hole') place(lineString(vertices));
        cancel();
      },
    };
  }

  return {
    Options: () => <DrawingOptions areal />,
    begin() {
      beginDrawing('replace');
      useTool.setState({ hint: 'Drag to draw a line. Come back to the start for a polygon.' });
    },
    drag,
    paint: (painter) => paintDraft(painter, vertices, closes),
  };
}
