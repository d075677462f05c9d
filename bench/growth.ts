import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { type Job, sum } from './engine.ts';
import { ours } from './engines.ts';
import { cells, island } from './hard-shapes.ts';
import * as jobs from './jobs.ts';
import { topobench } from './library.ts';
import { table, time, verdict } from './timing.ts';

const [SMALL, LARGE] = [100_000, 1_000_000];
const TURNS = 5;
const CELL_VERTICES = 20;

/** The nine jobs on inputs of any number of vertices: an island with a rough coast, or a coverage. */
export const GROWING_JOBS: Record<string, (vertices: number) => Job> = {
  readWkt: (n) => jobs.readJob('', [island(n)]),
  writeWkt: (n) => jobs.writeJob('', [island(n)]),
  isValid: (n) => jobs.validityJob('', [island(n)]),
  intersection: (n) => jobs.intersectionJob('', [[island(n), topobench.translate(island(n), 1.3, 0.7)]]),
  unaryUnion: (n) => jobs.unionJob('', cells(n / CELL_VERTICES)),
  buffer: (n) => jobs.bufferJob('', [island(n)], 3),
  relate: (n) => jobs.relateJob('', cells(n / CELL_VERTICES)),
  pointInPolygon: (n) => jobs.pointJob('', island(n), 200_000),
  simplify: (n) => jobs.simplifyJob('', [island(n)], 2),
};

function megabytesOf(name: string, vertices: number): number {
  const script = fileURLToPath(new URL('./growth-memory.ts', import.meta.url));
  return Number(execFileSync(process.execPath, [...process.execArgv, script, name, String(vertices)]));
}

/**
 * The mean of ten small rounds and one large round take turns, and the best of each counts. They last about as long, so
 * they meet the same collections of garbage and the same changes in the machine's speed.
 */
function timesOf(name: string): [small: number, large: number] {
  const [small, large] = [GROWING_JOBS[name](SMALL), GROWING_JOBS[name](LARGE)];
  const mean = (job: Job, rounds: number): number =>
    sum(Array.from({ length: rounds }), () => time(job, ours, 1).ms) / rounds;
  const turns = Array.from({ length: TURNS }, () => [mean(small, LARGE / SMALL), mean(large, 1)]);
  return [Math.min(...turns.map((turn) => turn[0])), Math.min(...turns.map((turn) => turn[1]))];
}

/** What ten times the vertices cost: at most 13 times the time and 11 times the memory. */
export function benchGrowth(only: RegExp | undefined): void {
  const columns = ['Job', 'Small, ms', 'Large, ms', 'Times', 'Small, MB', 'Large, MB', 'Times', 'Target'];
  const row = table('From 100,000 vertices to a million', columns);
  for (const name of Object.keys(GROWING_JOBS).filter((job) => only?.test(job) ?? true)) {
    const [short, long] = timesOf(name);
    const [small, large] = [megabytesOf(name, SMALL), megabytesOf(name, LARGE)];
    const [slower, bigger] = [long / short, large / small];
    row(name, short, long, slower, small, large, bigger, verdict(slower <= 13 && bigger <= 11));
  }
}
