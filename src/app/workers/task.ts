import { TopobenchError } from '../../geometry/errors.ts';

/** How far a task has come. */
export interface Progress {
  readonly message?: string;
  /** From 0 to 1, if it is known. */
  readonly fraction?: number;
  /** Anything else that the caller wants to see on the way, such as a best answer so far. */
  readonly detail?: unknown;
}

/** The second argument of a task. Call it as often as you like: the page hears at most 20 reports a second. */
export type Report = (progress: Progress) => void;

/** An error as it crosses from a worker: its name, its message and its other plain fields, such as `line`. */
export type Failure = Readonly<Record<string, unknown>> & { readonly name: string; readonly message: string };

/** Whether the engine refused the input, so that trying again would not help. */
export function isRefusal(failure: Failure): boolean {
  return failure.refusal === true;
}

export function describeFailure(error: unknown): Failure {
  if (!(error instanceof Error)) return { name: 'Error', message: String(error) };
  const fields = Object.entries(error).filter(([, value]) => typeof value !== 'object' && typeof value !== 'function');
  const refusal = error instanceof TopobenchError && { refusal: true };
  return { ...Object.fromEntries(fields), name: error.name, message: error.message, ...refusal };
}

/** Whether an error only says that the caller cancelled. */
export function isCancellation(error: unknown): boolean {
  return error instanceof DOMException && error.name === 'AbortError';
}
