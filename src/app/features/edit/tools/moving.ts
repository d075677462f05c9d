import type { Position } from '../../../../geometry/types.ts';
import type { Painter } from '../../../canvas/painter.ts';
import type { Drag, Pointer } from '../../../canvas/tool.ts';
import { lensOf } from '../../../canvas/view.ts';
import { hover, select, usePointing } from '../../../state/pointing.ts';
import { beginGesture, getWork } from '../../../state/store.ts';
import { type Motion, translation } from '../edits/motions.ts';
import { moveVertices } from '../edits/vertices.ts';
import { editSelection, type Selection } from '../selection.ts';
import { type Aim, aimAt, constrained, freePlace, paintSnap } from '../snapping/snap.ts';

export interface EditDrag extends Drag {
  paint?(painter: Painter): void;
}

/** A drag that applies a motion to the selection as it was at the press, so that rounding never adds up. */
export function dragSelection(
  label: string,
  selection: Selection,
  motionAt: (pointer: Pointer) => Motion | undefined,
): Drag {
  const gesture = beginGesture(label);
  const before = usePointing.getState().selected;
  let expected = getWork()[selection.subject];
  hover(undefined);
  return {
    move(pointer) {
      // A key, such as undo or swap, may have changed the operand in the middle of the drag.
      const motion = getWork()[selection.subject] === expected && motionAt(pointer);
      if (!motion) return;
      editSelection(selection, moveVertices(selection.geometry, selection.sites, motion), gesture.change);
      expected = getWork()[selection.subject];
    },
    cancel() {
      gesture.cancel();
      select(before);
    },
  };
}

/** Drags the selection by one of its vertices, which snaps. */
export function dragByVertex(label: string, selection: Selection, from: Position): EditDrag {
  const { subject } = selection;
  let aim: Aim | undefined;
  const drag = dragSelection(label, selection, (pointer) => {
    const free = aimAt(pointer, subject, selection);
    aim = free && constrained(free, from, pointer, subject);
    return aim && translation(from, aim.at);
  });
  return { ...drag, paint: (painter) => paintSnap(painter, aim, subject) };
}

/** Drags the selection by its inside or an edge, over a round distance. */
export function dragByBody(selection: Selection, start: Pointer): EditDrag | undefined {
  const { subject } = selection;
  const first = lensOf(subject);
  const from = first && freePlace(first, start);
  if (!from) return undefined;
  return dragSelection('Move', selection, (pointer) => {
    const lens = lensOf(subject);
    return lens && translation(from, constrained({ at: freePlace(lens, pointer) }, from, pointer, subject).at);
  });
}
