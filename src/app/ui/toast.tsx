import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { create } from 'zustand';
import type { TaskOptions } from '../workers/pool.ts';
import { isCancellation, type Progress } from '../workers/task.ts';
import { explainError } from './boundary.tsx';
import { Button } from './button.tsx';
import { Notice, type Tone } from './notice.tsx';
import { Busy } from './progress.tsx';
import './toast.css';

interface Message {
  readonly id: number;
  readonly text: string;
  readonly tone: Tone;
  readonly action?: { readonly label: string; run(): void };
}

interface Job {
  readonly id: number;
  readonly title: string;
  readonly since: number;
  readonly progress?: Progress;
  cancel(): void;
}

const useToasts = create<{ messages: readonly Message[]; jobs: readonly Job[] }>(() => ({ messages: [], jobs: [] }));
const MOST_MESSAGES = 3;
let lastId = 0;

function dismiss(id: number): void {
  useToasts.setState(({ messages }) => ({ messages: messages.filter((message) => message.id !== id) }));
}

/** Tells the user something in passing. Errors and warnings stay until dismissed; news replaces earlier news. */
export function toast(text: string, { tone = 'info', action }: Partial<Pick<Message, 'tone' | 'action'>> = {}): void {
  const id = ++lastId;
  const stays = (message: { tone: Tone }): boolean => message.tone === 'error' || message.tone === 'warning';
  useToasts.setState(({ messages }) => {
    const kept = messages.filter((message) => stays(message) && message.text !== text);
    return { messages: [...kept, { id, text, tone, action }].slice(-MOST_MESSAGES) };
  });
  if (!stays({ tone })) setTimeout(() => dismiss(id), action ? 9000 : 4500);
}

/** Shows an error, unless it only says that the user cancelled. */
export function toastError(error: unknown): void {
  if (!isCancellation(error)) toast(explainError(error), { tone: 'error' });
}

/** Shows progress and a Cancel button while `work` runs. If it fails or is cancelled, the answer is undefined. */
export async function withProgress<T>(
  title: string,
  work: (options: Required<TaskOptions>) => Promise<T>,
): Promise<T | undefined> {
  const id = ++lastId;
  const controller = new AbortController();
  const job: Job = { id, title, since: performance.now(), cancel: () => controller.abort() };
  const change = (next: (jobs: readonly Job[]) => Job[]): void =>
    useToasts.setState(({ jobs }) => ({ jobs: next(jobs) }));
  const onProgress = (progress: Progress): void =>
    change((jobs) => jobs.map((other) => (other.id === id ? { ...job, progress } : other)));
  change((jobs) => [...jobs, job]);
  try {
    return await work({ signal: controller.signal, onProgress });
  } catch (error) {
    toastError(error);
    return undefined;
  } finally {
    change((jobs) => jobs.filter((other) => other.id !== id));
  }
}

export function Toasts(): ReactNode {
  const { messages, jobs } = useToasts();
  return (
    <div className="toasts" aria-live="polite">
      {jobs.map(({ id, cancel, ...job }) => (
        <div className="toast job" key={id}>
          <Busy {...job} onCancel={cancel} />
        </div>
      ))}
      {messages.map(({ id, text, tone, action }) => (
        <div className="toast row" key={id}>
          <Notice tone={tone}>{text}</Notice>
          {action && (
            <Button
              small
              onClick={() => {
                dismiss(id);
                action.run();
              }}
            >
              {action.label}
            </Button>
          )}
          <Button
            variant="quiet"
            small
            className="icon-only"
            icon={X}
            aria-label="Dismiss"
            onClick={() => dismiss(id)}
          />
        </div>
      ))}
    </div>
  );
}
