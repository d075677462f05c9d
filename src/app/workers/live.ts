import { useEffect, useMemo } from 'react';
import { createStore, type StoreApi, useStore } from 'zustand';
import { withOthers } from './gathering.ts';
import type { TaskOptions } from './pool.ts';
import { describeFailure, type Failure, isCancellation, type Progress } from './task.ts';

export type TaskCall<Input, Output> = (input: Input, options?: TaskOptions) => Promise<Output>;

/** What became of one input. */
export type Answer<Input, Output> = { readonly input: Input } & (
  | { readonly status: 'done'; readonly value: Output }
  | { readonly status: 'failed'; readonly failure: Failure }
  | { readonly status: 'cancelled' }
);

export interface LiveState<Input, Output> {
  /** The latest answer. While `pending`, it belongs to an earlier input and must not be shown as current. */
  readonly answer?: Answer<Input, Output>;
  readonly pending: boolean;
  /** When the running task began, on the clock of `performance.now()`. */
  readonly since: number;
  readonly progress?: Progress;
}

export interface Live<Input, Output> {
  readonly store: StoreApi<LiveState<Input, Output>>;
  /** Asks for the answer to this input instead; undefined asks for nothing. */
  follow(input: Input | undefined): void;
  cancel(): void;
  retry(): void;
}

/** An outdated task that has run this many milliseconds is ended. Quicker ones finish, and the latest input is next. */
const PATIENCE = 250;

/** Keeps a task's answer up to date with an input that changes faster than the task may run. */
export function live<Input, Output>(call: TaskCall<Input, Output>): Live<Input, Output> {
  const store = createStore<LiveState<Input, Output>>(() => ({ pending: false, since: 0 }));
  let wanted: Input | undefined;
  let running: { input: Input; controller: AbortController } | undefined;
  /** Whether the user, rather than a newer input, ended the running task. */
  let cancelled = false;
  let impatience: ReturnType<typeof setTimeout> | undefined;

  async function run(input: Input): Promise<void> {
    const controller = new AbortController();
    running = { input, controller };
    cancelled = false;
    store.setState({ pending: true, since: performance.now(), progress: undefined });
    const onProgress = (progress: Progress): void => store.setState({ progress });
    let answer: Answer<Input, Output>;
    try {
      answer = {
        input,
        status: 'done',
        value: await withOthers(call(input, { signal: controller.signal, onProgress })),
      };
    } catch (error) {
      answer = isCancellation(error)
        ? { input, status: 'cancelled' }
        : { input, status: 'failed', failure: describeFailure(error) };
    }
    clearTimeout(impatience);
    running = undefined;
    if (wanted === undefined) return;
    if (wanted === input && (cancelled || answer.status !== 'cancelled'))
      return store.setState({ answer, pending: false });
    if (answer.status === 'done') store.setState({ answer });
    if (!running && wanted !== undefined) void run(wanted);
  }

  return {
    store,
    follow(input) {
      if (input === wanted) return;
      wanted = input;
      clearTimeout(impatience);
      if (running && running.input !== input) {
        const { controller } = running;
        impatience = setTimeout(() => controller.abort(), store.getState().since + PATIENCE - performance.now());
      }
      if (input === undefined) store.setState({ answer: undefined, pending: false });
      else if (running) store.setState({ pending: true });
      else void run(input);
    },
    cancel() {
      cancelled = true;
      running?.controller.abort();
    },
    retry() {
      if (!running && wanted !== undefined) void run(wanted);
    },
  };
}

/** Runs a task while a component is shown, and again whenever `input` is another object: keep it with `useMemo`. */
export function useTask<Input, Output>(
  call: TaskCall<Input, Output>,
  input: Input | undefined,
): LiveState<Input, Output> & Pick<Live<Input, Output>, 'cancel' | 'retry'> {
  const task = useMemo(() => live(call), [call]);
  useEffect(() => task.follow(input), [task, input]);
  useEffect(() => () => task.follow(undefined), [task]);
  const state = useStore(task.store);
  const pending = input !== undefined && (state.pending || state.answer?.input !== input);
  return { ...state, pending, cancel: task.cancel, retry: task.retry };
}
