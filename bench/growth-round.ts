// Runs one job at one size and prints its time and memory. It has a process to itself, so that the peak is its own.
import { ours } from './engines.ts';
import { GROWING_JOBS, type Round } from './growth.ts';
import { time } from './timing.ts';

const ROUNDS = 7;
const [name, vertices] = process.argv.slice(2);
const peak = (): number => process.resourceUsage().maxRSS / 1024;

const idle = peak();
const job = GROWING_JOBS[name](Number(vertices));
job.setUp(ours)();
const round: Round = { megabytes: peak() - idle, ms: time(job, ours, ROUNDS).ms };
console.log(JSON.stringify(round));
