import { expose } from 'comlink';
import { assembler, cut, type Piece } from './pieces.ts';
import { describeFailure, type Failure, type Report } from './task.ts';

type Task = (input: unknown, report: Report) => unknown;

const modules = import.meta.glob<Record<string, Task>>('../**/*.tasks.ts');
const REPORT_INTERVAL = 50;

function load(module: string): Promise<Record<string, Task>> {
  const paths = Object.keys(modules).filter((path) => path.endsWith(`/${module}.tasks.ts`));
  if (paths.length !== 1) throw new Error(`There are ${paths.length} files named ${module}.tasks.ts.`);
  return modules[paths[0]]();
}

function reporter(): Report {
  let last = -Infinity;
  return (progress) => {
    if (performance.now() - last < REPORT_INTERVAL) return;
    last = performance.now();
    postMessage({ progress });
  };
}

let addInput = assembler();
let input: unknown;
let output: Iterator<Piece, undefined> | undefined;

/** One task at a time: `give` each piece of its input, `run` it for the first piece of its answer, and `take` the rest. */
const service = {
  /** Takes a lock for as long as this worker lives, and answers with its name. Only secure pages have locks. */
  holdLock(): Promise<string | undefined> {
    if (!('locks' in navigator)) return Promise.resolve(undefined);
    const name = `topobench-worker-${crypto.randomUUID()}`;
    return new Promise((held) => {
      navigator.locks.request(name, () => new Promise(() => held(name))).catch(() => held(undefined));
    });
  },
  async prepare(module: string): Promise<void> {
    await load(module);
  },
  give(piece: Piece): void {
    const whole = addInput(piece);
    if (!whole) return;
    input = whole.value;
    addInput = assembler();
  },
  async run(module: string, name: string): Promise<Piece | { failure: Failure } | undefined> {
    try {
      output = cut(await (await load(module))[name](input, reporter()));
      return service.take();
    } catch (error) {
      return { failure: describeFailure(error) };
    } finally {
      input = undefined;
    }
  },
  take(): Piece | undefined {
    const piece = output?.next().value;
    if (piece?.list === undefined) output = undefined;
    return piece;
  },
};

export type Service = typeof service;

expose(service);
