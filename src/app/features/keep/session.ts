import { useView } from '../../canvas/view.ts';
import { runCommand } from '../../shell/registry.ts';
import { getWork, startOver } from '../../state/store.ts';
import { EMPTY_WORK, type Work } from '../../state/work.ts';
import { explainError } from '../../ui/boundary.tsx';
import { toast, withProgress } from '../../ui/toast.tsx';
import { isCancellation } from '../../workers/task.ts';
import { withInputs } from './form/inputs.ts';
import type { Kept } from './form/schema.ts';
import { ownId, saveFrom, saveNow, startSaving } from './saving.ts';
import { HAS_LOCKS, lock } from './storage/locks.ts';
import { RecordWriter, readRecord } from './storage/record.ts';
import { type Head, shelf } from './storage/shelf.ts';
import { recallInTab, rememberInTab } from './storage/tab-memory.ts';

/** After a reload, the page that was here before may hold its lock for this many milliseconds more. */
const HANDOVER = 1000;

export const SHOW_SAVED = { label: 'Saved work', run: () => void runCommand('saved-work') };

/** Reads a saved work with progress shown. If that fails it says why, and the answer is undefined. */
export function readSaved(id: string): Promise<Awaited<ReturnType<typeof readRecord>> | undefined> {
  return withProgress('Opening saved work', async (options) => {
    try {
      return await readRecord(id, options);
    } catch (error) {
      if (isCancellation(error)) throw error;
      const text = `The saved work cannot be read. ${explainError(error)}\nIt has been left as it is.`;
      toast(text, { tone: 'error', action: SHOW_SAVED });
      return undefined;
    }
  });
}

/** Makes a saved work this tab's. Without its lock, or if it had to be migrated, changes go to a copy. */
function adopt(
  head: Head,
  { kept, current }: { kept: Kept; current: boolean },
  free?: () => void,
  before?: Work,
): void {
  if (!current) free?.();
  const writer = new RecordWriter(head.id, kept);
  saveFrom(kept.work, free && current ? { writer, free, savedAt: head.savedAt } : undefined);
  startOver(kept.work, before && { label: 'Open a link', work: before });
  if (kept.view) useView.setState({ mode: kept.view.mode, camera: kept.view.camera });
}

/** The inputs that a link displaced in this tab, so that Undo still brings them back after a reload. */
async function displacedInputs(): Promise<Work | undefined> {
  const id = recallInTab('displaced');
  const found = id === undefined ? undefined : await readRecord(id).catch(() => undefined);
  return found?.kept.work;
}

async function resume(linked: boolean): Promise<void> {
  const mine = recallInTab('work');
  const heads = await shelf.list();
  const head = heads.find(({ id }) => id === mine) ?? heads.find(({ scope }) => scope !== 'inputs');
  if (!head) return;
  const free = await lock(head.id, head.id === mine ? HANDOVER : 0);
  // A link that opens beside another tab needs no copy of that tab's work under it.
  if (linked && !free && HAS_LOCKS) return;
  const found = await readSaved(head.id);
  const displaced = found && head.id === mine ? await displacedInputs() : undefined;
  if (found && getWork() === EMPTY_WORK) {
    return adopt(head, found, free, displaced && withInputs(found.kept.work, displaced));
  }
  free?.();
  if (found) toast('You began before your earlier work had opened. That is kept too.', { action: SHOW_SAVED });
}

/** Opens this tab's work, or else the latest, and saves from then on. */
export async function startKeeping(linked: boolean): Promise<void> {
  try {
    await resume(linked);
  } catch (error) {
    const text = `The browser's storage cannot be read: ${explainError(error)}\nNothing has been erased.`;
    toast(text, { tone: 'error' });
  }
  startSaving();
}

/** Whether the present work is safe in storage, so that it can be put away. If not, it says so. */
async function canPutAway(): Promise<boolean> {
  if (await saveNow()) return true;
  const action = { label: 'Save to a file', run: () => void runCommand('save-file') };
  toast('The present work could not be saved, so it stays open.', { tone: 'warning', action });
  return false;
}

/** Puts the present work away and opens another saved one, with a history of its own. */
export async function switchTo(head: Head): Promise<void> {
  if (head.id === ownId()) return;
  const free = await lock(head.id);
  const found = await readSaved(head.id);
  if (!found || !(await canPutAway())) return free?.();
  rememberInTab('displaced');
  // The latest work is the one that a new tab opens.
  adopt({ ...head, savedAt: Date.now() }, found, free);
}

/** Puts the present work away and starts an empty one. */
export async function startNewWork(): Promise<void> {
  if (!(await canPutAway())) return;
  rememberInTab('displaced');
  saveFrom(EMPTY_WORK);
  startOver({ ...EMPTY_WORK });
  toast('Started new work. The earlier work is kept.', { action: SHOW_SAVED });
}
