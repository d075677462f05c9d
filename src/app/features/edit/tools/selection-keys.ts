import { roundStep } from '../../../canvas/rounding.ts';
import { lensOf, useView } from '../../../canvas/view.ts';
import { select } from '../../../state/pointing.ts';
import { change } from '../../../state/store.ts';
import { type Motion, nextDouble, translation } from '../edits/motions.ts';
import { moveVertices } from '../edits/vertices.ts';
import { currentSelection, editSelection, type Selection } from '../selection.ts';

const DIRECTIONS: Record<string, readonly [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

/** A round step of about a pixel; with Shift, ten of them; with Alt, one ulp. */
function nudge({ subject }: Selection, { key, shiftKey, altKey }: KeyboardEvent): Motion | undefined {
  const [dx, dy] = DIRECTIONS[key];
  if (altKey) return (x, y) => [nextDouble(x, dx), nextDouble(y, dy)];
  const { width, height } = useView.getState().size;
  const pixel = lensOf(subject)?.pixelSize({ left: width / 2, top: height / 2 });
  const step = pixel && roundStep(pixel * (shiftKey ? 10 : 1)).step;
  return step ? translation([0, 0], [dx * step, dy * step]) : undefined;
}

/** Escape lets the selection go, and on the canvas the arrows move it. */
export function offerSelectionKey(event: KeyboardEvent): boolean {
  const selection = currentSelection();
  if (!selection || event.ctrlKey || event.metaKey) return false;
  if (event.key === 'Escape') {
    select(undefined);
    return true;
  }
  const onCanvas = event.target instanceof Element && event.target.matches('.canvas');
  const motion = onCanvas && event.key in DIRECTIONS ? nudge(selection, event) : undefined;
  if (!motion) return false;
  const moved = moveVertices(selection.geometry, selection.sites, motion);
  editSelection(selection, moved, (recipe) => change('Nudge', recipe, 'nudge'));
  return true;
}
