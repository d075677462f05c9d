import { layerExtent, showLoaded } from '../../canvas/navigation.ts';
import { withGeometry } from '../../state/actions.ts';
import { change, getWork } from '../../state/store.ts';
import { type Target, targetsOf, withLayer } from '../../state/targets.ts';
import { OPERAND_NAMES } from '../../state/work.ts';
import { toast, withProgress } from '../../ui/toast.tsx';
import { workerTasks } from '../../workers/pool.ts';
import type { CoordinateChange } from './crs.tasks.ts';

export const crsTasks = workerTasks<typeof import('./crs.tasks.ts')>('crs');

const VERBS = { swap: 'Swap X and Y of', assign: 'Assign a coordinate system to', reproject: 'Reproject' };

export function targetOf(id: string): Target | undefined {
  return targetsOf(getWork()).find((target) => target.id === id);
}

/** Changes A, B or a layer, as one step that can be undone, and goes to where it then is. */
export async function changeCoordinates(id: string, how: CoordinateChange): Promise<void> {
  const before = targetOf(id);
  if (!before) return;
  const label = `${VERBS[how.kind]} ${before.label}`;
  const layer = await withProgress(label, (options) => crsTasks.apply({ layer: before.layer, change: how }, options));
  if (!layer) return;
  const operand = OPERAND_NAMES.find((name) => name === id);
  const contentOf = (target: Target | undefined): unknown =>
    operand ? target?.layer.features[0].geometry : target?.layer;
  if (contentOf(targetOf(id)) !== contentOf(before))
    return toast(`${before.label} has changed in the meantime, so it was left as it is.`, { tone: 'warning' });

  const geometry = layer.features[0]?.geometry ?? undefined;
  change(label, (work) => {
    if (!operand) return withLayer(work, id, layer);
    // In another system than its layer's, it can no longer stand for that feature.
    return withGeometry(work, operand, geometry, {
      prj: layer.prj,
      feature: how.kind === 'swap' ? work[operand].feature : undefined,
    });
  });
  for (const note of layer.notes) if (!before.layer.notes.includes(note)) toast(note, { tone: 'warning' });
  await showLoaded(operand ? undefined : [layerExtent(layer)]);
}
