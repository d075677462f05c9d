import type { Layer } from '../../../formats/layer.ts';
import { showLoaded } from '../../canvas/navigation.ts';
import { withGeometry, withText } from '../../state/actions.ts';
import { change } from '../../state/store.ts';
import { LARGE_TEXT } from '../../state/text-size.ts';
import { toast, withProgress } from '../../ui/toast.tsx';
import { workerTasks } from '../../workers/pool.ts';
import { addLayers } from '../layers/add.ts';
import type { NamedFile } from './open.tasks.ts';

const tasks = workerTasks<typeof import('./open.tasks.ts')>('open');

function tellNotes(layers: readonly Layer[]): void {
  const notes = layers.flatMap((layer) => layer.notes.map((note) => `${layer.name}: ${note}`));
  if (notes.length > 0)
    toast(notes.join('\n'), { tone: layers.some((layer) => layer.incomplete) ? 'warning' : 'info' });
}

export async function openFiles(files: readonly NamedFile[]): Promise<void> {
  if (files.length === 0) return;
  const name = (files.find((file) => /\.shp$/i.test(file.name)) ?? files[0]).name;
  const layers = await withProgress(`Reading ${name}`, (options) => tasks.readLayers(files, options));
  if (!layers) return;
  tellNotes(layers);
  await addLayers(`Open ${name}`, layers);
}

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
