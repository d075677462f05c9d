import type { Layer } from '../../../formats/layer.ts';
import { counted } from '../../../formats/text/wording.ts';
import { toast, withProgress } from '../../ui/toast.tsx';
import { workerTasks } from '../../workers/pool.ts';
import { takeCaseFiles } from '../cases/recognise.ts';
import { takeWorkFiles } from '../keep/work-files.ts';
import { addLayers } from '../layers/add.ts';
import type { Choices, NamedFile } from './open.tasks.ts';
import { origins } from './origins.ts';

const tasks = workerTasks<typeof import('./open.tasks.ts')>('open');
const MOST_NOTES_SHOWN = 4;

function nameOf(files: readonly NamedFile[]): string {
  return (files.find((file) => /\.shp$/i.test(file.name)) ?? files[0]).name;
}

/** Whether the files are one table, whose columns can be chosen. */
export function isTable(files: readonly NamedFile[]): boolean {
  return files.length === 1 && /\.[ctp]sv$/i.test(files[0].name);
}

function describe({ features, format, srid }: Layer): string {
  return [counted(features.length, 'feature'), format, srid && `SRID ${srid}`].filter(Boolean).join(', ');
}

/** Reads in a worker, and says what was recognised. Undefined if that fails, which is shown too. */
export async function readLayers(files: readonly NamedFile[], choices: Choices): Promise<Layer[] | undefined> {
  const layers = await withProgress(`Reading ${nameOf(files)}`, (options) =>
    tasks.readLayers({ files, choices }, options).catch(async (error: Error) => {
      if (error.name !== 'ColumnsError' || choices.geometryColumns || !isTable(files)) throw error;
      const onChoose = (geometryColumns: string[]): Promise<void> => openWith(files, { geometryColumns });
      (await import('./columns.tsx')).askForColumns({ table: files[0], onChoose });
      return undefined;
    }),
  );
  if (!layers) return undefined;
  for (const [index, layer] of layers.entries()) origins.set(layer, { files, index, choices });
  const isOne = layers.length === 1;
  const worstFirst = layers.toSorted((a, b) => Number(b.incomplete ?? false) - Number(a.incomplete ?? false));
  const notes = worstFirst.flatMap((layer) => layer.notes.map((note) => (isOne ? note : `${layer.name}: ${note}`)));
  const rest = notes.length > MOST_NOTES_SHOWN ? ['The Features tab has all the notes.'] : [];
  const heading = `Read ${isOne ? describe(layers[0]) : counted(layers.length, 'layer')}.`;
  toast([heading, ...notes.slice(0, MOST_NOTES_SHOWN), ...rest].join('\n'), {
    tone: worstFirst[0].incomplete ? 'warning' : 'info',
  });
  return layers;
}

export async function openFiles(files: readonly NamedFile[]): Promise<void> {
  return openWith(await takeCaseFiles(await takeWorkFiles(files)), {});
}

async function openWith(files: readonly NamedFile[], choices: Choices): Promise<void> {
  const layers = files.length > 0 ? await readLayers(files, choices) : undefined;
  if (layers) await addLayers(`Open ${nameOf(files)}`, layers);
}
