import { useView } from '../../canvas/view.ts';
import { getWork } from '../../state/store.ts';
import type { Work } from '../../state/work.ts';
import { download } from '../../ui/download.ts';
import { withProgress } from '../../ui/toast.tsx';
import { sharedInputs } from './form/inputs.ts';
import { LONGEST_LINK } from './form/parcel.ts';
import type { Kept } from './form/schema.ts';
import { keepTasks } from './tasks.ts';

export function sharedWork(work: Work = getWork()): Kept {
  return { scope: 'inputs', work: sharedInputs(work), view: useView.getState() };
}

/** The address of this page with the inputs, the operation and the view in it; undefined if that is too long. */
export async function shareLink(work: Work = getWork()): Promise<string | undefined> {
  const start = `${location.origin}${location.pathname}#share=`;
  const field = await keepTasks.writeLink({ kept: sharedWork(work), room: LONGEST_LINK - start.length });
  return field && start + field;
}

export async function saveToFile(kept: Kept): Promise<void> {
  const file = await withProgress('Writing the file', (options) => keepTasks.writeFile(kept, options));
  if (file) download(`${kept.scope === 'whole' ? 'work' : 'shared'}.topobench`, file);
}
