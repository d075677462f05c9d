import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import type { Job } from './engine.ts';
import { cells, island } from './hard-shapes.ts';
import * as jobs from './jobs.ts';
import { topobench } from './library.ts';
import { table, verdict } from './timing.ts';

export interface Round {
  readonly ms: number;
  /** How far the process's peak memory rose, with the making of the inputs. */
  readonly megabytes: number;
}

const [SMALL, LARGE] = [100_000, 1_000_000];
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

function runRound(name: string, vertices: number): Round {
  const script = fileURLToPath(new URL('./growth-round.ts', import.meta.url));
  const output = execFileSync(process.execPath, [...process.execArgv, script, name, String(vertices)]);
  return JSON.parse(output.toString());
}

/** What ten times the vertices cost: at most 13 times the time and 11 times the memory. */
export function benchGrowth(only: RegExp | undefined): void {
  const columns = ['Job', 'Small, ms', 'Large, ms', 'Times', 'Small, MB', 'Large, MB', 'Times', 'Target'];
  const row = table('From 100,000 vertices to a million', columns);
  for (const name of Object.keys(GROWING_JOBS).filter((job) => only?.test(job) ?? true)) {
    const [small, large] = [runRound(name, SMALL), runRound(name, LARGE)];
    const [slower, bigger] = [large.ms / small.ms, large.megabytes / small.megabytes];
    row(
      name,
      small.ms,
      large.ms,
      slower,
      small.megabytes,
      large.megabytes,
      bigger,
      verdict(slower <= 13 && bigger <= 11),
    );
  }
}
