// A task is work that any thread can do. Its setting, inputs and answers are plain data, which can be sent.

/** Gives the function that answers each input. */
type Start = (setting: never) => Promise<(input: never) => unknown>;

/** `url` is that of the module which defines it. */
export interface TaskAddress {
  readonly url: string;
  readonly name: string;
}

export interface Task<Setting, Input, Answer> extends TaskAddress {
  start(setting: Setting): Promise<(input: Input) => Answer>;
}

/** What the main thread sends. A pass is one use of a task. */
export type Request =
  { readonly pass: number; readonly task: TaskAddress; readonly setting: unknown } | { readonly input: unknown };

/** What a helper sends back, one for each request. If it fails, the work is left to the main thread. */
export interface Reply {
  readonly pass: number;
  readonly done?: { readonly answer: unknown };
}

const defined = new Map<string, Start>();

export function defineTask<Setting, Input, Answer>(task: Task<Setting, Input, Answer>): Task<Setting, Input, Answer> {
  defined.set(task.name, task.start);
  return task;
}

export async function loadTask({ url, name }: TaskAddress): Promise<Start | undefined> {
  await import(url);
  return defined.get(name);
}
