import { createStore, useStore } from 'zustand';
import { EMPTY_WORK, type Work } from './work.ts';

/** The work before or after a change, with the change's name. */
interface Step {
  readonly label: string;
  readonly work: Work;
}

interface History {
  readonly work: Work;
  readonly past: readonly Step[];
  readonly future: readonly Step[];
}

type Recipe = (work: Work) => Work;

const MOST_STEPS = 1000;
/** Changes with the same `merge` key make one step while they come within this many milliseconds of each other. */
const MERGE_PAUSE = 1000;

const history = createStore<History>(() => ({ work: EMPTY_WORK, past: [], future: [] }));
let lastMerge: { key: unknown; time: number } | undefined;

export function getWork(): Work {
  return history.getState().work;
}

/** Selects from the work. The selector must answer with something stored, not with a new object or array. */
export function useWork<T>(select: (work: Work) => T): T {
  return useStore(history, (state) => select(state.work));
}

export function onWorkChange(listener: (work: Work, before: Work) => void): () => void {
  return history.subscribe((state, before) => {
    if (state.work !== before.work) listener(state.work, before.work);
  });
}

/** Makes one undoable change. `label` names it, as in "Undo: Swap A and B". Typing and sliders pass a `merge` key. */
export function change(label: string, recipe: Recipe, merge?: unknown): void {
  const { work, past } = history.getState();
  const next = recipe(work);
  if (next === work) return;
  const time = performance.now();
  const merges =
    merge !== undefined &&
    lastMerge?.key === merge &&
    (typeof merge === 'symbol' || time - lastMerge.time < MERGE_PAUSE);
  lastMerge = { key: merge, time };
  history.setState({ work: next, past: merges ? past : [...past, { label, work }].slice(-MOST_STEPS), future: [] });
}

/** Changes the work without a step of its own: for what follows from the last change, such as a text's reading. */
export function amend(recipe: Recipe): void {
  history.setState(({ work }) => ({ work: recipe(work) }));
}

/** Puts other work in place, with a history of its own: none, or the one step that led to it. */
export function startOver(work: Work, before?: Step): void {
  lastMerge = undefined;
  history.setState({ work, past: before ? [before] : [], future: [] });
}

export interface Gesture {
  change(recipe: Recipe): void;
  /** Takes back all that the gesture changed, leaving no step to undo or redo. */
  cancel(): void;
}

/** Starts a run of changes, such as a drag, that is undone as one. */
export function beginGesture(label: string): Gesture {
  const key = Symbol(label);
  const before = history.getState();
  return {
    change: (recipe) => change(label, recipe, key),
    cancel() {
      if (lastMerge?.key !== key) return;
      lastMerge = undefined;
      history.setState(before);
    },
  };
}

export function undo(): void {
  const { work, past, future } = history.getState();
  const step = past.at(-1);
  lastMerge = undefined;
  if (step) history.setState({ work: step.work, past: past.slice(0, -1), future: [...future, { ...step, work }] });
}

export function redo(): void {
  const { work, past, future } = history.getState();
  const step = future.at(-1);
  lastMerge = undefined;
  if (step) history.setState({ work: step.work, past: [...past, { ...step, work }], future: future.slice(0, -1) });
}

/** The name of the change that undo (`past`) or redo (`future`) would make, if there is one. */
export function useNextStep(side: 'past' | 'future'): string | undefined {
  return useStore(history, (state) => state[side].at(-1)?.label);
}
