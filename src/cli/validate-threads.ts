// Spreads the validation of a large layer over the machine's cores. This module is also the script of each thread.
// The main thread never waits: what a thread has not answered in time, it validates itself. So a thread that is slow
// to start, or dies, costs only time.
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
import { ByteReader } from '../formats/bytes/reader.ts';
import { concatenate } from '../formats/export/chunks.ts';
import type { Feature } from '../formats/layer.ts';
import { scanWkb } from '../formats/wkb/read.ts';
import { writeWkb } from '../formats/wkb/write.ts';
import { vertexCount } from '../geometry/traversal.ts';
import type { Geometry, MultiPolygon, Polygon } from '../geometry/types.ts';

const BATCH_VERTICES = 50_000;
/** A thread takes about as long to start as this many batches take to validate. */
const BATCHES_BEFORE_THREADS = 20;
const BATCHES_PER_THREAD = 3;
/** More could not be kept busy by the one thread that reads. */
const MOST_THREADS = 7;
const LONGEST_QUEUE = 32;

interface Batch {
  readonly features: Feature[];
  /** The problems of each of its polygons, once they are known. */
  answers?: Problems[];
}

interface Thread {
  readonly worker: Worker;
  readonly port: MessagePort;
  readonly waiting: Batch[];
  isReady: boolean;
}

/** Other types are quick to check, and WKB would not keep all their faults. */
function isPolygonal(g: Geometry | null): g is Polygon | MultiPolygon {
  return g?.type === 'Polygon' || g?.type === 'MultiPolygon';
}

/** Each feature with its problems, in order. */
export function* validateAll(
  features: Iterable<Feature>,
  { selfTouchingRingsFormHoles }: ValidityOptions,
): Generator<[Feature, Problems]> {
  const options = { selfTouchingRingsFormHoles };
  const threads: Thread[] = [];
  const queue: Batch[] = [];
  const check = ({ features: members }: Batch): Problems[] =>
    members.flatMap(({ geometry }) => (isPolygonal(geometry) ? [validate(geometry, options)] : []));
  function* finish(batch: Batch): Generator<[Feature, Problems]> {
    const answers = batch.answers ?? check(batch);
    let next = 0;
    for (const feature of batch.features) {
      const { geometry } = feature;
      yield [feature, isPolygonal(geometry) ? answers[next++] : geometry ? validate(geometry, options) : []];
    }
  }
  try {
    let count = 0;
    for (const batch of batchesOf(features)) {
      if (++count === BATCHES_BEFORE_THREADS) threads.push(...startThreads(options));
      threads.forEach(hear);
      const free = threads.find(({ isReady, waiting }) => isReady && waiting.length < BATCHES_PER_THREAD);
      if (free) send(batch, free);
      else batch.answers = check(batch);
      queue.push(batch);
      while (queue[0]?.answers || queue.length > LONGEST_QUEUE)
        for (const done of queue.splice(0, 1)) yield* finish(done);
    }
    // From the far end, so as not to repeat what the threads are at.
    for (const batch of queue.toReversed()) {
      threads.forEach(hear);
      batch.answers ??= check(batch);
    }
    for (const batch of queue) yield* finish(batch);
  } finally {
    for (const { worker } of threads) void worker.terminate();
  }
}

function* batchesOf(features: Iterable<Feature>): Generator<Batch> {
  let members: Feature[] = [];
  let size = 0;
  for (const feature of features) {
    members.push(feature);
    size += 10 + (feature.geometry ? vertexCount(feature.geometry) : 0);
    if (size < BATCH_VERTICES) continue;
    yield { features: members };
    [members, size] = [[], 0];
  }
  yield { features: members };
}

function startThreads(options: ValidityOptions): Thread[] {
  return Array.from({ length: Math.min(MOST_THREADS, availableParallelism() - 1) }, () => {
    const { port1: port, port2 } = new MessageChannel();
    const worker = new Worker(new URL(import.meta.url), {
      workerData: { validityPort: port2, options },
      transferList: [port2],
    });
    worker.on('error', () => {}).unref();
    return { worker, port, waiting: [], isReady: false };
  });
}

function send(batch: Batch, { port, waiting }: Thread): void {
  const bytes = concatenate(
    batch.features.flatMap(({ geometry }) => (isPolygonal(geometry) ? [writeWkb(geometry)] : [])),
  );
  port.postMessage(bytes, [bytes.buffer]);
  waiting.push(batch);
}

/** A thread's first message says that it is ready. Each later one answers its oldest batch. */
function hear(thread: Thread): void {
  for (let heard = receiveMessageOnPort(thread.port); heard; heard = receiveMessageOnPort(thread.port)) {
    const batch = thread.waiting.shift();
    if (batch) batch.answers ??= heard.message;
    thread.isReady = true;
  }
}

if (!isMainThread && workerData?.validityPort) {
  const port: MessagePort = workerData.validityPort;
  port.on('message', (bytes: Uint8Array) => {
    const reader = new ByteReader(bytes);
    const answers: Problems[] = [];
    while (reader.remaining > 0) answers.push(validate(scanWkb(reader), workerData.options));
    port.postMessage(answers);
  });
  port.postMessage('ready');
}
