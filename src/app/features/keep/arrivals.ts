import { TopobenchError } from '../../../geometry/errors.ts';
import { cameraAt } from '../../canvas/camera.ts';
import { showLoaded } from '../../canvas/navigation.ts';
import { useView, type View } from '../../canvas/view.ts';
import { change, getWork } from '../../state/store.ts';
import { isBlank } from '../../state/work.ts';
import { explainError } from '../../ui/boundary.tsx';
import { toast, withProgress } from '../../ui/toast.tsx';
import type { TaskOptions } from '../../workers/pool.ts';
import { isCancellation } from '../../workers/task.ts';
import { inputsOf, sharedInputs, withInputs, withTextUnread } from './form/inputs.ts';
import type { Unpacked } from './form/parcel.ts';
import { restore } from './form/restore.ts';
import { isKnownPart, type Kept } from './form/schema.ts';
import { isLight, sameValue } from './form/value.ts';
import { saveFrom, saveNow } from './saving.ts';
import { readSaved, SHOW_SAVED } from './session.ts';
import { RecordWriter } from './storage/record.ts';
import { newId, shelf } from './storage/shelf.ts';
import { summarise } from './storage/summary.ts';
import { rememberInTab } from './storage/tab-memory.ts';
import { keepTasks } from './tasks.ts';

/** Shows what another screen showed. On a smaller canvas it zooms out, so that none of that is cut off. */
function showView({ mode, camera, size }: View): void {
  const here = useView.getState().size;
  const shrink = Math.min(1, here.width / size.width, here.height / size.height);
  const { scale } = cameraAt([camera.x, camera.y], camera.scale * shrink);
  useView.setState({ mode, camera: { ...camera, scale } });
}

/** Saves the present inputs as a record of their own, and answers with its id. */
async function setInputsAside(): Promise<string | undefined> {
  const kept: Kept = { scope: 'inputs', work: inputsOf(getWork()), view: useView.getState() };
  const writer = new RecordWriter(newId());
  try {
    await writer.prepare(kept);
    await writer.write(kept, Date.now());
    return writer.id;
  } catch {
    // They stay in the present record instead, which is not written again. Saving will report the trouble.
    saveFrom(getWork());
    return undefined;
  }
}

async function bringInputs(label: string, { work: inputs }: Kept): Promise<void> {
  const present = sharedInputs(getWork());
  const same = isLight([present, inputs]) && sameValue(present, sharedInputs(inputs));
  const displaced = same || isBlank(present) ? undefined : await setInputsAside();
  change(label, (work) => withInputs(work, inputs));
  if (displaced === undefined) return;
  rememberInTab('displaced', displaced);
  const action = { label: 'Bring back', run: () => void bringBack(displaced) };
  toast('Your earlier A and B are kept in Saved work.', { action });
}

async function bringWhole(label: string, { work }: Kept): Promise<void> {
  const filled = summarise(getWork()) !== '';
  const safe = await saveNow();
  if (filled) saveFrom(getWork());
  rememberInTab('displaced');
  change(label, () => work);
  if (filled && safe) toast('Your earlier work is kept.', { action: SHOW_SAVED });
}

let arrivals: Promise<unknown> = Promise.resolve();

/** Opens work from elsewhere as one undo step, keeping what it displaces. Answers whether it is saved in turn. */
export function bringIn(label: string, kept: Kept): Promise<boolean> {
  const arrive = async (): Promise<boolean> => {
    await (kept.scope === 'whole' ? bringWhole : bringInputs)(label, kept);
    if (kept.view) showView(kept.view);
    else if (kept.work.a.geometry ?? kept.work.b.geometry) await showLoaded();
    return saveNow();
  };
  const arrived = arrivals.then(arrive, arrive);
  arrivals = arrived;
  return arrived;
}

/** Opens inputs that were set aside, and sets the present ones aside in their place. */
export async function bringBack(id: string): Promise<void> {
  const found = await readSaved(id);
  if (found && (await bringIn('Bring back earlier inputs', found.kept))) await shelf.remove(id);
}

async function unpack(what: string, read: (options: TaskOptions) => Promise<Unpacked>): Promise<Kept | undefined> {
  return withProgress(`Opening ${what}`, async (options) => {
    try {
      const { version, stored } = await read(options);
      return restore(version, stored);
    } catch (error) {
      if (isCancellation(error)) throw error;
      throw new TopobenchError(`Could not open ${what}. ${explainError(error)}`);
    }
  });
}

async function openParcel(label: string, kept: Kept): Promise<boolean> {
  const unknown = Object.keys(kept.work).filter((key) => !isKnownPart(key));
  if (unknown.length > 0) {
    toast(`This release does not know "${unknown.join('", "')}", so that is not shown.`, { tone: 'warning' });
  }
  return bringIn(label, { ...kept, work: withTextUnread(kept.work) });
}

/** Opens the `share` field of a link. Answers whether its work is now saved. */
export async function openShared(field: string): Promise<boolean> {
  const kept = await unpack('the link', (options) => keepTasks.readLink(field, options));
  return kept !== undefined && openParcel('Open a link', { ...kept, scope: 'inputs' });
}

export async function openWorkFile(name: string, file: Blob): Promise<void> {
  const kept = await unpack(name, (options) => keepTasks.readFile(file, options));
  if (kept) await openParcel(`Open ${name}`, kept);
}
