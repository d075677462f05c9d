// Runs one job at one size and prints its time and memory. It has a process to itself, so that the peak is its own.
import { ours } from './engines.ts';
import { GROWING_JOBS } from './growth.ts';
import { time } from './timing.ts';

const ROUNDS = 5;
const [name, vertices] = process.argv.slice(2);

/** Bytes in use, on the heap and in typed arrays. */
function inUse(): number {
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

const job = GROWING_JOBS[name](Number(vertices));
const work = job.setUp(ours);
globalThis.gc?.();
const before = inUse();
work();
const bytes = inUse() - before;
console.log(JSON.stringify({ ms: time(job, ours, ROUNDS).ms, bytes }));
