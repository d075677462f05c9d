import { useView } from '../../canvas/view.ts';
import { runCommand } from '../../shell/registry.ts';
import { getWork, onWorkChange } from '../../state/store.ts';
import { EMPTY_WORK, type Work } from '../../state/work.ts';
import { explainError } from '../../ui/boundary.tsx';
import { toast } from '../../ui/toast.tsx';
import type { Kept } from './form/schema.ts';
import { useSaving } from './status.ts';
import { lock } from './storage/locks.ts';
import { RecordWriter } from './storage/record.ts';
import { newId } from './storage/shelf.ts';
import { rememberInTab } from './storage/tab-memory.ts';

/** Milliseconds between writes: after a change of the work, of the view alone, and after a failure. */
const PAUSE = { work: 100, view: 500, failure: 3000 };
/** A write that has taken this many milliseconds would not survive the closing of the page. */
const SLOW = 500;

/** The record that this tab writes. There is none while it shows nothing, or another tab's work unchanged. */
let own: { writer: RecordWriter; free: Promise<(() => void) | undefined> } | undefined;
let saved: Work = EMPTY_WORK;
let savedAt = 0;
let savedView = useView.getState();
let running: { done: Promise<boolean>; since: number } | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;
let rested = 0;
/** Counts writes, so that one which had to wait for its encoding does not land on top of a later one. */
let turns = 0;

export function ownId(): string | undefined {
  return own?.writer.id;
}

export function wholeWork(): Kept {
  return { scope: 'whole', work: getWork(), view: useView.getState() };
}

/**
 * Leaves the present record as it is. Changes to `work` go from now on to the `record` given, whose lock is held, or
 * else to a new one.
 */
export function saveFrom(work: Work, record?: { writer: RecordWriter; free: () => void; savedAt: number }): void {
  void own?.free.then((free) => free?.());
  own = record && { writer: record.writer, free: Promise.resolve(record.free) };
  saved = work;
  savedAt = record?.savedAt ?? 0;
  rememberInTab('work', ownId());
}

function isBehind(): boolean {
  return getWork() !== saved || (own !== undefined && useView.getState() !== savedView);
}

function reportFailure(error: unknown): void {
  const full = error instanceof Error && error.name === 'QuotaExceededError';
  const trouble = full
    ? "The browser's storage is full."
    : `The browser's storage cannot be used: ${explainError(error)}`;
  if (useSaving.getState().trouble === undefined) {
    const action = { label: 'Save to a file', run: () => void runCommand('save-file') };
    toast(`${trouble}\nYour latest changes are not saved. Nothing has been erased.`, { tone: 'error', action });
  }
  useSaving.setState({ trouble });
}

async function write(hurried: boolean): Promise<boolean> {
  const [kept, view] = [wholeWork(), useView.getState()];
  const id = ownId() ?? newId();
  own ??= { writer: new RecordWriter(id), free: lock(id) };
  const { writer } = own;
  const turn = ++turns;
  try {
    if (!hurried) await writer.prepare(kept);
    if (turn !== turns) return false;
    if (kept.work !== saved) savedAt = Date.now();
    // Named before it is written, since a page that is closing does not hear the answer.
    if (hurried) rememberInTab('work', id);
    await writer.write(kept, savedAt);
    if (own?.writer === writer) {
      [saved, savedView] = [kept.work, view];
      rememberInTab('work', id);
    }
    useSaving.setState({ trouble: undefined });
    return true;
  } catch (error) {
    reportFailure(error);
    return false;
  }
}

/** Saves what there is now, and answers whether that succeeded. */
export async function saveNow(): Promise<boolean> {
  while (running) await running.done;
  clearTimeout(timer);
  timer = undefined;
  if (!isBehind()) {
    useSaving.setState({ pending: false, trouble: undefined });
    return true;
  }
  const since = performance.now();
  const before = getWork();
  const done = write(false).then((succeeded) => {
    const now = performance.now();
    running = undefined;
    rested = now + (succeeded ? Math.max(PAUSE.work, now - since) : PAUSE.failure);
    useSaving.setState({ pending: isBehind() });
    if (succeeded || getWork() !== before) schedule();
    return succeeded;
  });
  running = { done, since };
  return done;
}

function schedule(): void {
  if (!isBehind()) return;
  if (!useSaving.getState().pending) useSaving.setState({ pending: true });
  if (running) return;
  clearTimeout(timer);
  timer = setTimeout(saveNow, Math.max(rested - performance.now(), getWork() === saved ? PAUSE.view : 0));
}

/** Saves the work and the view whenever they change. */
export function startSaving(): void {
  onWorkChange(schedule);
  useView.subscribe(schedule);
  document.addEventListener('visibilitychange', () => document.hidden && void saveNow());
  window.addEventListener('beforeunload', (event) => {
    const slow = running !== undefined && performance.now() - running.since > SLOW;
    if (getWork() !== saved && (slow || useSaving.getState().trouble !== undefined)) event.preventDefault();
    else if (isBehind()) void write(true);
  });
  window.addEventListener('pagehide', () => isBehind() && void write(true));
  schedule();
}
