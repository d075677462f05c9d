// Spreads the reading and validation of a large file over the machine's cores. This is also each thread's script.
//
// Every thread opens the file and walks through the same blocks of records, and decodes those that it is first to
// claim. The main thread puts the answers in order, and never waits: a block that is not answered in time, or whose
// reading has something to tell the user, it does itself. So a thread that is slow to start, or dies, costs only time.
import { statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import {
  isMainThread,
  MessageChannel,
  type MessagePort,
  receiveMessageOnPort,
  Worker,
  workerData,
} from 'node:worker_threads';
import type { Problems } from '../algorithms/validity/problem.ts';
import { type ValidityOptions, validate } from '../algorithms/validity/validate.ts';
import { inFile } from '../formats/files/open-files.ts';
import type { FileRecord, LayerStream } from '../formats/files/stream.ts';
import type { Feature } from '../formats/layer.ts';
import { TopobenchError } from '../geometry/errors.ts';
import { type InputOptions, openInput } from './input.ts';

const BLOCK_BYTES = 2 ** 20;
/** A smaller file is done before a thread has warmed up. */
const SMALLEST_SHARED_FILE = 2 ** 25;
const MOST_THREADS = 7;
const LONGEST_QUEUE = 32;

/** What is known of a feature. A thread does not send its geometry back. */
export interface Verdict extends Partial<Pick<Feature, 'id' | 'geometry'>> {
  readonly problems: Problems;
}

/** A block's number of features, and the verdicts that have problems, by their place in it. */
interface Answer {
  readonly count: number;
  readonly invalid: ReadonlyMap<number, Verdict>;
}

type Options = InputOptions & ValidityOptions;

interface Task {
  readonly path: string;
  readonly options: Options;
  /** The number of the first block that nobody has claimed. */
  readonly unclaimed: Int32Array;
}

const VALID: Verdict = { problems: [] };

/** A verdict for each feature in order. With a `path`, which must hold just this layer, threads may help. */
export function* verdictsOf({ features }: LayerStream, options: Options, path?: string): Generator<Verdict> {
  const count = Math.min(MOST_THREADS, availableParallelism() - 1);
  if (features.records && path !== undefined && count > 0 && isLargeFile(path)) {
    yield* withThreads(features.records, { path, options, unclaimed: new Int32Array(new SharedArrayBuffer(4)) }, count);
  } else for (const feature of features) yield verdictOf(feature, options);
}

function isLargeFile(path: string): boolean {
  try {
    return statSync(path).size >= SMALLEST_SHARED_FILE;
  } catch {
    return false;
  }
}

function verdictOf({ id, geometry }: Feature, options: Options): Verdict {
  return { id, geometry, problems: geometry ? validate(geometry, options) : [] };
}

function* blocksOf(records: Iterable<FileRecord>): Generator<[number, FileRecord[]]> {
  let [number, size] = [0, 0];
  let block: FileRecord[] = [];
  for (const record of records) {
    block.push(record);
    size += 100 + record.size;
    if (size < BLOCK_BYTES) continue;
    yield [number++, block];
    [block, size] = [[], 0];
  }
  yield [number, block];
}

function claim({ unclaimed }: Task, number: number): boolean {
  return Atomics.compareExchange(unclaimed, 0, number, number + 1) === number;
}

function answerFor(block: readonly FileRecord[], options: Options): Answer {
  const invalid = new Map<number, Verdict>();
  let count = 0;
  for (const feature of block.flatMap((record) => record.read())) {
    const { id, problems } = verdictOf(feature, options);
    if (problems.length > 0) invalid.set(count, { id, problems });
    count++;
  }
  return { count, invalid };
}

/** Undefined if the block cannot be read. That error is met again when its turn comes, so that the first one is told. */
function tryAnswer(block: readonly FileRecord[], options: Options): Answer | undefined {
  try {
    return answerFor(block, options);
  } catch (error) {
    if (error instanceof TopobenchError) return undefined;
    throw error;
  }
}

function* withThreads(records: Iterable<FileRecord>, task: Task, count: number): Generator<Verdict> {
  const threads = Array.from({ length: count }, () => {
    const { port1: port, port2 } = new MessageChannel();
    const worker = new Worker(new URL(import.meta.url), { workerData: { task, port: port2 }, transferList: [port2] });
    worker.on('error', () => {}).unref();
    return { worker, port };
  });
  const queue: [number, FileRecord[]][] = [];
  /** Undefined for a block that has been tried, and is left to the main thread. */
  const answers = new Map<number, Answer | undefined>();
  const hear = (): void => {
    for (const { port } of threads) {
      for (let heard = receiveMessageOnPort(port); heard; heard = receiveMessageOnPort(port))
        answers.set(heard.message.number, heard.message.answer);
    }
  };
  function* finishFirst(): Generator<Verdict> {
    const [[number, block]] = queue.splice(0, 1);
    const answer = answers.get(number) ?? answerFor(block, task.options);
    answers.delete(number);
    for (let i = 0; i < answer.count; i++) yield answer.invalid.get(i) ?? VALID;
  }
  try {
    for (const [number, block] of blocksOf(records)) {
      if (claim(task, number)) answers.set(number, tryAnswer(block, task.options));
      queue.push([number, block]);
      hear();
      while (queue.length > LONGEST_QUEUE || (queue.length > 0 && answers.has(queue[0][0]))) yield* finishFirst();
    }
    for (; queue.length > 0; hear()) yield* finishFirst();
  } catch (error) {
    throw inFile(error, task.path);
  } finally {
    for (const { worker } of threads) void worker.terminate();
  }
}

async function help(task: Task, port: MessagePort): Promise<void> {
  const [{ features, log }] = await openInput(task.path, task.options);
  for (const [number, block] of blocksOf(features.records ?? [])) {
    if (!claim(task, number)) continue;
    const { entries } = log;
    const answer = tryAnswer(block, task.options);
    port.postMessage({ number, answer: log.entries === entries ? answer : undefined });
  }
}

if (!isMainThread && workerData?.task?.unclaimed) await help(workerData.task, workerData.port);
