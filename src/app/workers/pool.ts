import { type Remote, wrap } from 'comlink';
import { assembler, cut } from './pieces.ts';
import type { Progress, Report } from './task.ts';
import type { Service } from './worker.ts';

export interface TaskOptions {
  /** Aborting rejects at once with an `AbortError`, and ends the worker unless it is about to finish anyway. */
  readonly signal?: AbortSignal;
  readonly onProgress?: Report;
}

/** Starting another worker costs about this many milliseconds, so a cancelled task gets as long to finish. */
const GRACE = 200;
/** How many workers one job may keep busy. */
export const CORES = Math.min(navigator.hardwareConcurrency || 2, 8);
/** A worker that has passed this many ordinates is ended, which gives its memory back at once. */
const HEAVY = 4e6;
const MOST_IDLE = Math.max(CORES, 4);
const STOPPED =
  'The background worker stopped unexpectedly, perhaps for lack of memory. Your work is intact: try again.';

/** One worker, running one task at a time. */
class Runner {
  readonly #worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  readonly service: Remote<Service> = wrap<Service>(this.#worker);
  /** The modules that it has loaded and compiled. */
  readonly modules = new Set<string>();
  /** Rejects when the worker has ended. */
  readonly death: Promise<never>;
  alive = true;
  onProgress: Report | undefined;
  end: () => void = () => {};

  constructor() {
    this.death = new Promise((_, reject) => {
      this.end = () => {
        this.alive = false;
        this.#worker.terminate();
        reject(new Error(STOPPED));
      };
    });
    this.death.catch(() => {});
    // A worker that the browser ends sends no event, but its lock comes free.
    void this.service.holdLock().then(async (name) => {
      if (name) await navigator.locks.request(name, this.end);
    });
    this.#worker.addEventListener('error', this.end);
    this.#worker.addEventListener('messageerror', this.end);
    this.#worker.addEventListener('message', ({ data }: MessageEvent<{ progress?: Progress }>) => {
      if (data.progress) this.onProgress?.(data.progress);
    });
  }

  async run(module: string, name: string, input: unknown): Promise<unknown> {
    this.modules.add(module);
    let ordinates = 0;
    for (const piece of cut(input)) {
      ordinates += piece.packed.ordinates.length;
      const given = this.service.give(piece);
      if (piece.list !== undefined) await given;
    }
    const first = await this.service.run(module, name);
    if (first && 'failure' in first) {
      const { failure } = first;
      // A module that failed to load stays failed in its worker, so the next try needs another.
      if (failure.name === 'TypeError') this.alive = false;
      throw Object.assign(new Error(failure.message), failure);
    }
    const add = assembler();
    for (let piece = first; ; piece = await this.service.take()) {
      const whole = piece ? add(piece) : { value: undefined };
      ordinates += piece?.packed.ordinates.length ?? 0;
      if (ordinates > HEAVY) this.alive = false;
      if (whole) return whole.value;
    }
  }
}

let idle: Runner[] = [];

function acquire(module: string): Runner {
  idle = idle.filter((runner) => runner.alive);
  const runner = idle.find(({ modules }) => modules.has(module)) ?? idle.at(-1) ?? new Runner();
  idle = idle.filter((other) => other !== runner);
  return runner;
}

function release(runner: Runner): void {
  runner.onProgress = undefined;
  if (runner.alive && idle.length < MOST_IDLE) idle.push(runner);
  else runner.end();
}

/** Has a worker load a module, so that its first task answers at once. With `isSpare` that is a further worker. */
export function prepareWorker(module: string, isSpare = false): void {
  const runner = isSpare ? new Runner() : acquire(module);
  runner.modules.add(module);
  runner.service.prepare(module).catch(runner.end);
  release(runner);
}

function runTask(module: string, name: string, input: unknown, options: TaskOptions = {}): Promise<unknown> {
  const { signal, onProgress } = options;
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const runner = acquire(module);
    let ending: ReturnType<typeof setTimeout> | undefined;
    const abort = (): void => {
      runner.onProgress = undefined;
      ending = setTimeout(runner.end, GRACE);
      reject(signal?.reason);
    };
    runner.onProgress = onProgress;
    signal?.addEventListener('abort', abort);
    const settle = <T>(answer: (value: T) => void) => {
      return (value: T): void => {
        signal?.removeEventListener('abort', abort);
        clearTimeout(ending);
        release(runner);
        answer(value);
      };
    };
    Promise.race([runner.run(module, name, input), runner.death]).then(settle(resolve), settle(reject));
  });
}

/** The functions of a `*.tasks.ts` file, as the page calls them. */
export type Tasks<Module> = {
  readonly [Name in keyof Module]: Module[Name] extends (input: infer Input, report: Report) => infer Output
    ? (input: Input, options?: TaskOptions) => Promise<Awaited<Output>>
    : never;
};

/**
 * Calls the exports of `NAME.tasks.ts`, anywhere under `app/`, in a worker. Each takes one input and a `Report`. Tasks
 * run side by side, each in a worker of its own: `workerTasks<typeof import('./NAME.tasks.ts')>('NAME').task(input)`.
 */
export function workerTasks<Module>(module: string): Tasks<Module> {
  const calls = new Map<string, unknown>();
  return new Proxy<Tasks<Module>>(Object.create(null), {
    get(_, name: string) {
      if (!calls.has(name))
        calls.set(name, (input: unknown, options?: TaskOptions) => runTask(module, name, input, options));
      return calls.get(name);
    },
  });
}
