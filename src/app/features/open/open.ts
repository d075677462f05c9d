import { showLoaded } from '../../canvas/navigation.ts';
import { withGeometry, withText } from '../../state/actions.ts';
import { change } from '../../state/store.ts';
import { LARGE_TEXT } from '../../state/text-size.ts';
import { toast, withProgress } from '../../ui/toast.tsx';
import { workerTasks } from '../../workers/pool.ts';
import { addLayers } from '../layers/add.ts';

const tasks = workerTasks<typeof import('./open.tasks.ts')>('open');

/** One geometry becomes A, two become A and B, and more make a layer. Unreadable text changes nothing. */
export async function openText(text: string): Promise<void> {
  if (!/\S/.test(text)) return;
  const reading = await withProgress('Reading the text', (options) => tasks.readPasted(text, options));
  if (!reading) return;
  const { layer, description, plain } = reading;
  const [a, b] = layer.features.map(({ geometry }) => geometry ?? undefined);
  if (!plain) toast(`Recognised ${description}.`);
  if (layer.features.length > 2) return addLayers('Paste', [{ ...layer, name: 'Pasted text' }]);
  if (plain && text.length <= LARGE_TEXT) return change('Paste', (work) => withText(work, 'a', text));
  change('Paste', (work) => withGeometry(b ? withGeometry(work, 'b', b) : work, 'a', a));
  await showLoaded();
}
