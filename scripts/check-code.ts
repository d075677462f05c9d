// Runs the code of "Copy as" in JTS, Shapely and PostGIS, and compares what it prints with our own answers.
// It needs Debian's libjts-java, a JDK and python3-shapely, and a database with PostGIS that psql reaches through the
// PG* variables. Usage: npm run check:code -- [jts] [shapely] [postgis]
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { targetsFor, writeCode } from '../src/cases/code/write-code.ts';
import { findMismatch } from '../src/cases/match.ts';
import { readWkt } from '../src/formats/wkt/read.ts';
import { describeOperation } from '../src/operations/registry.ts';
import { type Job, runSteps } from '../src/operations/run-steps.ts';
import { formatSteps } from '../src/operations/steps.ts';
import type { OperationResult } from '../src/operations/types.ts';
import { SAMPLE_JOBS } from '../testing/jobs.ts';

const JTS_JAR = process.env.JTS_JAR ?? '/usr/share/java/jts-core.jar';
const PYTHON = process.env.PYTHON ?? '/usr/bin/python3';
const folder = mkdtempSync(join(tmpdir(), 'topobench-code-'));

function output(command: string, words: readonly string[], input?: string): string {
  const { status, stdout, stderr, error } = spawnSync(command, words, { input, encoding: 'utf8', maxBuffer: 2 ** 28 });
  if (status !== 0) throw error ?? new Error(stderr.trim().split('\n').slice(-3).join(' '));
  return stdout.trim();
}

/** One compilation for all programs saves minutes, so each class gets a number. */
function compileJava(programs: readonly string[]): (index: number) => string {
  const files = programs.map((program, i) => {
    const file = join(folder, `Main${i}.java`);
    writeFileSync(file, program.replace('class Main', `class Main${i}`));
    return file;
  });
  output('javac', ['-cp', JTS_JAR, ...files]);
  return (i) => output('java', ['-XX:TieredStopAtLevel=1', '-cp', `${JTS_JAR}:${folder}`, `Main${i}`]);
}

const RUNNERS = {
  jts: compileJava,
  shapely: (programs: readonly string[]) => (i: number) => output(PYTHON, ['-'], programs[i]),
  postgis: (programs: readonly string[]) => (i: number) =>
    output('psql', ['-XAtq', '-v', 'ON_ERROR_STOP=1'], programs[i]),
};

function readResult(printed: string, { kind }: OperationResult): OperationResult {
  if (kind === 'geometry') return { kind, value: readWkt(printed) };
  if (kind === 'boolean') return { kind, value: /^t/i.test(printed) };
  return kind === 'number' ? { kind, value: Number(printed) } : { kind, value: printed };
}

function mismatch({ steps, ...operands }: Job, printed: string): string | undefined {
  const ours = runSteps(steps, operands);
  const theirs = readResult(printed, ours);
  const isBitCheck = steps[0].name === 'distance' && operands.a?.type === 'Point' && operands.b?.type === 'Point';
  const reason =
    isBitCheck && theirs.value !== ours.value
      ? 'The bits differ.'
      : findMismatch(steps[steps.length - 1], ours, theirs, 0);
  return reason && `${reason} It printed ${printed.slice(0, 200)}`;
}

for (const target of ['jts', 'shapely', 'postgis'] as const) {
  if (process.argv.length > 2 && !process.argv.includes(target)) continue;
  const offered = SAMPLE_JOBS.filter(({ steps }) => targetsFor(steps).includes(target)).map((job) => ({
    job,
    program: writeCode(target, job.steps, job),
  }));
  const version =
    target === 'shapely' ? output(PYTHON, ['-c', 'import shapely; print(shapely.__version__)']) : undefined;
  const runnable = offered.filter(
    ({ program }) => !version || Number.parseFloat(program.slice('# Shapely '.length)) <= Number.parseFloat(version),
  );
  const run = RUNNERS[target](runnable.map(({ program }) => program));
  let agreed = 0;
  for (const [i, { job }] of runnable.entries()) {
    let reason: string | undefined;
    try {
      reason = mismatch(job, run(i));
    } catch (error) {
      reason = String(error);
    }
    if (reason) console.log(`${target}: ${formatSteps(job.steps, describeOperation)}: ${reason}`);
    else agreed++;
  }
  console.log(
    `${target}: ${agreed} of ${runnable.length} programs gave our answer; ${offered.length - runnable.length} need a later version.`,
  );
  if (agreed < runnable.length) process.exitCode = 1;
}
rmSync(folder, { recursive: true });
