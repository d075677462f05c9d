import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { validate } from '../algorithms/validity/validate.ts';
import { outcomeCondition, problemConditions } from '../cases/shrink/conditions.ts';
import { shrinkTrials } from '../cases/shrink/shrink.ts';
import type { Operands } from '../cases/shrink/trial.ts';
import { counted, listed } from '../formats/text/wording.ts';
import { TopobenchError } from '../geometry/errors.ts';
import { vertexCount } from '../geometry/traversal.ts';
import { wholeOf } from '../layers/whole.ts';
import { describeOperation } from '../operations/registry.ts';
import { operandsUsed } from '../operations/run-steps.ts';
import { parseSteps } from '../operations/steps.ts';
import { addInputOptions, type InputOptions, onlyLayer, readInput } from './input.ts';
import { say, writeOutput } from './output.ts';
import { CANDIDATE_FORMATS, type Judge, type ProgramOptions, programJudge } from './shrink-judge.ts';

interface Options extends InputOptions, ProgramOptions {
  readonly whileFails?: string;
  readonly whileInvalid?: string | true;
  readonly whileSame?: string;
  readonly output?: string;
}

const EXIT_INTERRUPTED = 130;
const MILLISECONDS_BETWEEN_REPORTS = 2000;

function parsePattern(source: string): RegExp {
  try {
    return new RegExp(source, 'm');
  } catch {
    throw new InvalidArgumentError('It is not a regular expression.');
  }
}

function parseSeconds(word: string): number {
  if (Number(word) > 0) return Number(word);
  throw new InvalidArgumentError('It must be a number of seconds above 0.');
}

export function addShrinkCommand(program: Command): void {
  const format = new Option('--format <format>', "the format of the command's files and of the result; wkb is hex");
  const command = program
    .command('shrink')
    .summary('reduce a geometry, or a pair, to a minimal one that still fails')
    .description(
      'Drops features, parts, holes, runs of vertices and then digits, for as long as the failure stays. Prints A, and B on a second line.',
    )
    .argument('<a>', 'a file, literal text, or - for standard input')
    .argument('[b]')
    .addOption(
      new Option('--while-fails <command>', 'while this shell command fails as it does on the input').conflicts([
        'whileInvalid',
        'whileSame',
      ]),
    )
    .addOption(
      new Option('--while-invalid [kind]', 'while A keeps its first problem, or its first of this kind').conflicts(
        'whileSame',
      ),
    )
    .option('--while-same <operation>', 'while an operation or chain gives the same verdict, error or invalid result')
    .option(
      '--match <pattern>',
      "the command's output must also match this; it may then end with status 0",
      parsePattern,
    )
    .option('--timeout <seconds>', 'end a run of the command after this long', parseSeconds, 60)
    .option('--allow-invalid', 'let valid input become invalid on the way')
    .addOption(format.choices(Object.keys(CANDIDATE_FORMATS)).default('wkt'))
    .option('-o, --output <file>', 'write this file (default: standard output)')
    .addHelpText(
      'after',
      `
The command gets each candidate as a file: where it has {a} and {b}, or else at its end. Ctrl+C prints the smallest so far.

Examples:
  topobench shrink parcels.shp --while-invalid self-intersection
  topobench shrink a.wkt b.wkt --while-fails 'python3 overlay.py {a} {b}' --match TopologyException`,
    )
    .action(run);
  addInputOptions(command);
}

async function judgesFor(start: Operands, folder: string, options: Options, signal: AbortSignal): Promise<Judge[]> {
  const { whileFails, whileInvalid, whileSame } = options;
  if (whileFails !== undefined) return [await programJudge(whileFails, start, folder, options, signal)];
  if (whileSame !== undefined) {
    const steps = parseSteps(whileSame, describeOperation);
    if (operandsUsed({ steps, b: start[0] }).b && start.length < 2)
      throw new TopobenchError(`${whileSame} needs geometry B.`);
    return [outcomeCondition(steps, start)];
  }
  if (whileInvalid === undefined)
    throw new TopobenchError('Say what must stay: --while-fails, --while-invalid or --while-same.');
  if (start.length > 1) throw new TopobenchError('--while-invalid takes one geometry.');
  const problems = validate(start[0]);
  const problem = problems.find(({ kind }) => whileInvalid === true || kind === whileInvalid);
  if (problem) return problemConditions(problem);
  const kinds = [...new Set(problems.map(({ kind }) => kind))];
  throw new TopobenchError(
    `There is nothing to shrink: A ${kinds.length === 0 ? 'is valid' : `has no ${whileInvalid}, only ${listed(kinds)}`}.`,
  );
}

function sizeOf(operands: Operands): string {
  return operands.map((g) => vertexCount(g).toLocaleString('en-US')).join(' + ');
}

async function shrinkUnder(judges: readonly Judge[], start: Operands, signal: AbortSignal): Promise<Operands> {
  let best = start;
  let tries = 0;
  let reported = performance.now();
  for (const judge of judges) {
    const trials = shrinkTrials(best);
    for (let step = trials.next(); !step.done && !signal.aborted; tries++) {
      const fails = await judge(step.value);
      if (fails) best = step.value;
      step = trials.next(fails);
      // Lets an interrupt be heard between tries that never wait.
      await setImmediate();
      if (performance.now() - reported < MILLISECONDS_BETWEEN_REPORTS) continue;
      reported = performance.now();
      say(`${sizeOf(best)} vertices after ${counted(tries, 'try', 'tries')}`);
    }
  }
  say(
    `${signal.aborted ? 'Interrupted: shrunk' : 'Shrunk'} from ${sizeOf(start)} to ${sizeOf(best)} vertices in ${counted(tries, 'try', 'tries')}.`,
  );
  return best;
}

async function run(a: string, b: string | undefined, options: Options): Promise<void> {
  if (a === '-' && b === '-') throw new TopobenchError('Only one of A and B can be standard input.');
  const start = [wholeOf(onlyLayer(await readInput(a, options)))];
  if (b !== undefined) start.push(wholeOf(onlyLayer(await readInput(b, { ...options, layer: undefined }))));

  const stopping = new AbortController();
  const stop = (): void => stopping.abort();
  const folder = mkdtempSync(join(tmpdir(), 'topobench-shrink-'));
  process.on('SIGINT', stop).on('SIGTERM', stop);
  let best: Operands;
  try {
    best = await shrinkUnder(await judgesFor(start, folder, options, stopping.signal), start, stopping.signal);
  } finally {
    process.off('SIGINT', stop).off('SIGTERM', stop);
    rmSync(folder, { recursive: true, force: true });
  }
  await writeOutput(
    best.map((g) => `${CANDIDATE_FORMATS[options.format](g)}\n`),
    options.output,
  );
  if (stopping.signal.aborted) process.exitCode = EXIT_INTERRUPTED;
}
