import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { staysValid } from '../cases/shrink/conditions.ts';
import type { Operands } from '../cases/shrink/trial.ts';
import { writeGeoJson } from '../formats/geojson/write.ts';
import { writeWkbHex } from '../formats/wkb/write.ts';
import { writeWkt } from '../formats/wkt/write.ts';
import { TopobenchError } from '../geometry/errors.ts';
import type { Geometry } from '../geometry/types.ts';
import { say } from './output.ts';
import { type Ending, runProgram } from './user-program.ts';

/** Says whether a candidate still fails. */
export type Judge = (operands: Operands) => boolean | Promise<boolean>;

export const CANDIDATE_FORMATS = {
  wkt: (g: Geometry): string => writeWkt(g),
  ewkt: (g: Geometry): string => writeWkt(g, { srid: true }),
  wkb: (g: Geometry): string => writeWkbHex(g),
  geojson: (g: Geometry): string => writeGeoJson(g),
};

export interface ProgramOptions {
  readonly format: keyof typeof CANDIDATE_FORMATS;
  readonly match?: RegExp;
  readonly timeout: number;
  readonly allowInvalid?: boolean;
}

/** What a shell answers when it cannot find or start a program. */
const CANNOT_RUN: readonly Ending['status'][] = [126, 127];

function describe({ status }: Ending): string {
  if (status === 'timeout') return 'runs out of time';
  return typeof status === 'number' ? `ends with status ${status}` : `ends with ${status}`;
}

function withOutput(message: string, { output }: Ending): TopobenchError {
  return new TopobenchError(output.trim() === '' ? message : `${message} It wrote:\n${output.trim().slice(-2000)}`);
}

/** Runs the command on the input, and gives the judge that asks it to end in the same way on each candidate. */
export async function programJudge(
  command: string,
  start: Operands,
  folder: string,
  options: ProgramOptions,
  signal: AbortSignal,
): Promise<Judge> {
  const { format, match, timeout } = options;
  const run = (operands: Operands): Promise<Ending> => {
    const files = operands.map((_, i) => join(folder, `${'ab'[i]}.${format}`));
    for (const [i, g] of operands.entries()) writeFileSync(files[i], `${CANDIDATE_FORMATS[format](g)}\n`);
    return runProgram(command, files, timeout, signal);
  };
  const first = await run(start);
  if (signal.aborted) return () => false;
  if (CANNOT_RUN.includes(first.status)) throw withOutput('The command could not be run.', first);
  if (match ? !match.test(first.output) : first.status === 0) {
    const why = match ? `its output does not match ${match}` : 'it ends with status 0';
    throw withOutput(`There is nothing to shrink: the command does not fail on the input (${why}).`, first);
  }
  say(`Shrinking while the command ${describe(first)}${match ? ` and writes ${match}` : ''}.`);
  const lastLine = first.output.trim().split('\n').at(-1);
  if (lastLine && !match) say(`Its last line is: ${lastLine.slice(0, 300)}`);
  const isAllowed = options.allowInvalid ? () => true : staysValid(start);
  return async (operands) => {
    if (!isAllowed(operands)) return false;
    const { status, output } = await run(operands);
    return !signal.aborted && status === first.status && (match?.test(output) ?? true);
  };
}
