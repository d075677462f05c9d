import { escapeXml } from '../formats/xml/escape.ts';

export interface ReportedTest {
  /** The case that it belongs to. */
  readonly group: string;
  readonly name: string;
  readonly seconds: number;
  readonly failure?: { readonly message: string; readonly details: string };
}

/** The tests of one file, or why it could not be read. */
export interface ReportedSuite {
  readonly name: string;
  readonly tests: readonly ReportedTest[];
  readonly error?: string;
}

function counts(suites: readonly ReportedSuite[]): string {
  const tests = suites.flatMap((suite) => suite.tests);
  const errors = suites.filter(({ error }) => error !== undefined).length;
  const failures = tests.filter(({ failure }) => failure).length;
  const seconds = tests.reduce((sum, test) => sum + test.seconds, 0);
  return `tests="${tests.length + errors}" failures="${failures}" errors="${errors}" time="${seconds.toFixed(3)}"`;
}

function testLine(suite: string, { group, name, seconds, failure }: ReportedTest): string {
  const start = `    <testcase classname="${escapeXml(suite)}" name="${escapeXml(`${group}: ${name}`)}" time="${seconds.toFixed(3)}"`;
  if (!failure) return `${start}/>`;
  return `${start}><failure message="${escapeXml(failure.message)}">${escapeXml(failure.details)}</failure></testcase>`;
}

function suiteLines(suite: ReportedSuite): string[] {
  const name = escapeXml(suite.name);
  const unreadable =
    suite.error === undefined
      ? []
      : [`    <testcase classname="${name}" name="reading"><error message="${escapeXml(suite.error)}"/></testcase>`];
  return [
    `  <testsuite name="${name}" ${counts([suite])}>`,
    ...unreadable,
    ...suite.tests.map((test) => testLine(suite.name, test)),
    '  </testsuite>',
  ];
}

/** A report in the JUnit XML format that CI servers read. */
export function writeJUnit(suites: readonly ReportedSuite[]): string {
  const lines = [`<testsuites name="topobench" ${counts(suites)}>`, ...suites.flatMap(suiteLines), '</testsuites>'];
  return `<?xml version="1.0" encoding="UTF-8"?>\n${lines.join('\n')}\n`;
}
