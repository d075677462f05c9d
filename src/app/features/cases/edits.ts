import type { CaseTest, TestCase } from '../../../cases/model.ts';
import { change, getWork } from '../../state/store.ts';
import type { Work } from '../../state/work.ts';
import { chosenIn, type NamedCaseFile, useCasesView } from './state.ts';

/** JTS's runner needs to be told what ours does anyway: that buffers only have to be close. */
const FIRST_FILE: NamedCaseFile = {
  name: 'cases.xml',
  file: {
    precisionModel: { type: 'FLOATING' },
    resultMatcher: 'org.locationtech.jtstest.testrunner.BufferResultMatcher',
    cases: [],
  },
};

/** The work with the cases of the chosen file changed. If no file is open, one is begun. */
function withCases(work: Work, edit: (cases: readonly TestCase[]) => readonly TestCase[]): Work {
  const { fileIndex, entry = FIRST_FILE } = chosenIn(work);
  const edited = { ...entry, file: { ...entry.file, cases: edit(entry.file.cases) } };
  return { ...work, caseFiles: (work.caseFiles ?? []).toSpliced(fileIndex, 1, edited) };
}

export function editCase(label: string, index: number, edit: (testCase: TestCase) => TestCase, merge?: string): void {
  change(label, (work) => withCases(work, (cases) => cases.with(index, edit(cases[index]))), merge);
}

/** Adds a case at an index, by default at the end, and makes it the chosen one. */
export function insertCase(
  label: string,
  testCase: TestCase,
  index = chosenIn(getWork()).entry?.file.cases.length ?? 0,
): void {
  change(label, (work) => withCases(work, (cases) => cases.toSpliced(index, 0, testCase)));
  useCasesView.setState({ caseIndex: index, testIndex: 0 });
}

export function duplicateCase(index: number, source: TestCase): void {
  // Verdicts are remembered by the list of tests, so the copy needs its own.
  const tests = [...source.tests];
  const kept = source.kept && { ...source.kept, before: [] };
  insertCase(
    'Duplicate a case',
    { ...source, description: `${source.description ?? `Case ${index + 1}`} (copy)`, tests, kept },
    index + 1,
  );
}

export function moveCase(from: number, to: number): void {
  change('Move a case', (work) => withCases(work, (cases) => cases.toSpliced(from, 1).toSpliced(to, 0, cases[from])));
  useCasesView.setState({ caseIndex: to });
}

export function deleteCase(index: number): void {
  change('Delete a case', (work) => withCases(work, (cases) => cases.toSpliced(index, 1)));
  useCasesView.setState({ caseIndex: undefined });
}

export function closeFile(index: number): void {
  change('Close a file of cases', (work) => ({ ...work, caseFiles: work.caseFiles?.toSpliced(index, 1) }));
  useCasesView.setState({ fileIndex: 0, caseIndex: undefined });
}

/** The place of the test that asks the same as this one, or else the end. */
export function placeOfTest(tests: readonly CaseTest[], test: CaseTest): number {
  const asked = ({ operation, arguments: given }: CaseTest): string => JSON.stringify([operation, given]).toLowerCase();
  const index = tests.findIndex((each) => asked(each) === asked(test));
  return index < 0 ? tests.length : index;
}

/** A scale of undefined goes back to the file's model, and 0 to full precision. */
export function withScale(testCase: TestCase, scale: number | undefined): TestCase {
  if (scale === undefined) return { ...testCase, precisionModel: undefined };
  return { ...testCase, precisionModel: scale === 0 ? { type: 'FLOATING' } : { scale: String(scale) } };
}
