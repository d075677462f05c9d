import { statSync } from 'node:fs';
import type { Command } from 'commander';
import type { CaseFile } from '../cases/model.ts';
import { readCaseFile } from '../cases/read-xml.ts';
import { runCase, type Verdict } from '../cases/run.ts';
import { TextSource } from '../formats/encoding/text-source.ts';
import { inFile } from '../formats/files/open-files.ts';
import { ReadLog } from '../formats/files/read-log.ts';
import { extensionOf, type Source } from '../formats/files/source.ts';
import { writeWkt } from '../formats/wkt/write.ts';
import { TopobenchError } from '../geometry/errors.ts';
import { EXIT_FAILED, EXIT_UNREADABLE, printable, say, writeOutput } from './output.ts';
import { sourcesAt } from './sources.ts';

interface Options {
  readonly full?: boolean;
}

const LONGEST_SHOWN = 2000;

export function addTestCommand(program: Command): void {
  program
    .command('test')
    .summary('run test cases in the JTS XML format')
    .description('Runs test cases in the JTS XML format, and prints the expected and actual result of each failure.')
    .argument('<paths...>', 'files, folders to search for .xml files, or - for standard input')
    .option('--full', `print long geometries whole (default: their first ${LONGEST_SHOWN} characters)`)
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
  let [passed, failed, unreadable] = [0, 0, 0];
  for (const source of sources) {
    const file = readOrReport(source);
    if (!file) unreadable++;
    for (const [index, testCase] of file?.cases.entries() ?? []) {
      for (const verdict of runCase(testCase, file)) {
        if (verdict.failure === undefined) {
          passed++;
          continue;
        }
        failed++;
        const title = `case ${index + 1}${testCase.description ? ` (${testCase.description.split(/\r|\n/)[0]})` : ''}`;
        await writeOutput(printable(failureText(`${source.name}:${verdict.test.line} ${title}`, verdict, options)));
      }
    }
  }
  if (passed + failed === 0) say('No test ran: there is no <test> in a <case> of any .xml file that was given.');
  await writeOutput(`${passed} passed, ${failed} failed\n`);
  if (unreadable > 0) process.exitCode = EXIT_UNREADABLE;
  else if (failed > 0 || passed === 0) process.exitCode = EXIT_FAILED;
}

async function caseSourcesAt(path: string): Promise<Source[]> {
  const sources = await sourcesAt(path);
  return path !== '-' && statSync(path).isDirectory()
    ? sources.filter(({ name }) => extensionOf(name) === 'xml')
    : sources;
}

/** One unreadable file does not keep the others from running. */
function readOrReport(source: Source): CaseFile | undefined {
  try {
    return readCaseFile(new TextSource(source, undefined, new ReadLog()).whole());
  } catch (error) {
    if (!(error instanceof TopobenchError)) throw error;
    say(`topobench: ${inFile(error, source.name).message}`);
    return undefined;
  }
}

function failureText(place: string, { test, failure, actual }: Verdict, { full }: Options): string {
  const shown = (text: string): string =>
    full || text.length <= LONGEST_SHOWN ? text : `${text.slice(0, LONGEST_SHOWN)}… (--full prints the rest)`;
  const found = actual?.kind === 'geometry' ? writeWkt(actual.value) : String(actual?.value ?? 'no result');
  return [
    `FAIL ${place}: ${test.operation}(${Object.values(test.arguments).join(', ')})`,
    `  ${failure}`,
    `  expected: ${shown(test.expected.replace(/\s+/g, ' ')) || 'any valid result'}`,
    `  actual:   ${shown(found)}`,
    '',
  ].join('\n');
}
