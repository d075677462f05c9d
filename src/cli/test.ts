import { statSync } from 'node:fs';
import type { Command } from 'commander';
import { type ReportedSuite, type ReportedTest, writeJUnit } from '../cases/junit.ts';
import { type CaseFile, describeTest } from '../cases/model.ts';
import { readCaseFile } from '../cases/read-xml.ts';
import { resultText } from '../cases/record.ts';
import { runCase, type Verdict } from '../cases/run.ts';
import { TextSource } from '../formats/encoding/text-source.ts';
import { inFile } from '../formats/files/open-files.ts';
import { ReadLog } from '../formats/files/read-log.ts';
import { extensionOf, type Source } from '../formats/files/source.ts';
import { TopobenchError } from '../geometry/errors.ts';
import { EXIT_FAILED, EXIT_UNREADABLE, printable, say, writeOutput } from './output.ts';
import { sourcesAt } from './sources.ts';

interface Options {
  readonly full?: boolean;
  readonly junit?: string;
}

const LONGEST_SHOWN = 2000;

export function addTestCommand(program: Command): void {
  program
    .command('test')
    .summary('run test cases in the JTS XML format')
    .description('Runs test cases in the JTS XML format, and prints the expected and actual result of each failure.')
    .argument('<paths...>', 'files, folders to search for .xml files, or - for standard input')
    .option('--full', `print long geometries whole (default: their first ${LONGEST_SHOWN} characters)`)
    .option('--junit <file>', 'also write a report in the JUnit XML format')
    .addHelpText(
      'after',
      `
Exit status: 0 all passed, 1 a test failed or none ran, 2 a file is unreadable.

Example:
  topobench test cases/ overlay.xml`,
    )
    .action(run);
}

async function run(paths: readonly string[], options: Options): Promise<void> {
  const sources = (await Promise.all(paths.map(caseSourcesAt))).flat();
  const suites: ReportedSuite[] = [];
  for (const source of sources) suites.push(await runFile(source, options));
  const tests = suites.flatMap((suite) => suite.tests);
  const failed = tests.filter(({ failure }) => failure).length;
  if (tests.length === 0) say('No test ran: there is no <test> in a <case> of any .xml file that was given.');
  await writeOutput(`${tests.length - failed} passed, ${failed} failed\n`);
  if (options.junit !== undefined) await writeOutput(writeJUnit(suites), options.junit);
  if (suites.some(({ error }) => error !== undefined)) process.exitCode = EXIT_UNREADABLE;
  else if (failed > 0 || tests.length === 0) process.exitCode = EXIT_FAILED;
}

/** One unreadable file does not keep the others from running. */
async function runFile(source: Source, options: Options): Promise<ReportedSuite> {
  const { name } = source;
  let file: CaseFile;
  try {
    file = readCaseFile(new TextSource(source, undefined, new ReadLog()).whole());
  } catch (error) {
    if (!(error instanceof TopobenchError)) throw error;
    say(`topobench: ${inFile(error, name).message}`);
    return { name, tests: [], error: error.message };
  }
  const tests: ReportedTest[] = [];
  for (const [index, testCase] of file.cases.entries()) {
    const group = `case ${index + 1}${testCase.description ? ` (${testCase.description.split(/\r|\n/)[0]})` : ''}`;
    for (const verdict of runCase(testCase, file)) {
      const { test, failure: message, milliseconds } = verdict;
      const failure =
        message === undefined
          ? undefined
          : { message, details: failureText(`${name}:${test.line} ${group}`, verdict, options) };
      tests.push({ group, name: describeTest(test), seconds: milliseconds / 1000, failure });
      if (failure) await writeOutput(printable(failure.details));
    }
  }
  return { name, tests };
}

async function caseSourcesAt(path: string): Promise<Source[]> {
  const sources = await sourcesAt(path);
  return path !== '-' && statSync(path).isDirectory()
    ? sources.filter(({ name }) => extensionOf(name) === 'xml')
    : sources;
}

function failureText(place: string, { test, failure, actual }: Verdict, { full }: Options): string {
  const shown = (text: string): string =>
    full || text.length <= LONGEST_SHOWN ? text : `${text.slice(0, LONGEST_SHOWN)}… (--full prints the rest)`;
  const found = actual ? resultText(actual) : 'no result';
  return [
    `FAIL ${place}: ${describeTest(test)}`,
    `  ${failure}`,
    `  expected: ${shown(test.expected.replace(/\s+/g, ' ')) || 'any valid result'}`,
    `  actual:   ${shown(found)}`,
    '',
  ].join('\n');
}
