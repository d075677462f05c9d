import type { RunSettings, TestCase } from '../../../cases/model.ts';
import { counted } from '../../../formats/text/wording.ts';
import type { Operands } from '../../../operations/types.ts';
import { showLoaded } from '../../canvas/navigation.ts';
import { showTab } from '../../shell/layout.ts';
import { withGeometry, withText } from '../../state/actions.ts';
import { change, getWork } from '../../state/store.ts';
import { usableGeometry, type Work } from '../../state/work.ts';
import { download } from '../../ui/download.ts';
import { toast, withProgress } from '../../ui/toast.tsx';
import { workerTasks } from '../../workers/pool.ts';
import type { NamedFile } from '../open/open.tasks.ts';
import { operationOf, stepsOf } from '../operation/chain.ts';
import { currentOutcome } from '../operation/outcome.ts';
import { editCase, insertCase, placeOfTest } from './edits.ts';
import { chosenIn, isShown, type NamedCaseFile, useCasesView } from './state.ts';
import { failuresOf, hasFailed, rememberVerdicts } from './verdicts.ts';

export const caseTasks = workerTasks<typeof import('./cases.tasks.ts')>('cases');

export function settingsOf({ file: { precisionModel, tolerance, geometryOperation } }: NamedCaseFile): RunSettings {
  return { precisionModel, tolerance, geometryOperation };
}

function operandsOf(work: Work): Operands {
  return { a: usableGeometry(work.a), b: usableGeometry(work.b) };
}

/** Counts choices, so that a slow one does not land on top of a later one. */
let choices = 0;

/** Puts a case into A and B, with the operation of one of its tests: by default the first that failed. */
export async function chooseCase(caseIndex: number, wantedTest?: number): Promise<void> {
  const { entry } = chosenIn(getWork());
  const testCase = entry?.file.cases[caseIndex];
  if (!entry || !testCase) return;
  const testIndex = wantedTest ?? Math.max(0, failuresOf(testCase)?.findIndex((failure) => failure !== null) ?? 0);
  useCasesView.setState({ caseIndex, testIndex });
  const choice = ++choices;
  const job = await caseTasks.load({ testCase, settings: settingsOf(entry), testIndex });
  if (choice !== choices) return;
  const wasShown = isShown(getWork(), testCase);
  const withOperands = (work: Work): Work => {
    if (wasShown) return work;
    // The panes say where unreadable text goes wrong.
    if (!job) return withText(withText(work, 'a', testCase.a ?? ''), 'b', testCase.b ?? '');
    return withGeometry(withGeometry(work, 'a', job.a), 'b', job.b);
  };
  change(
    'Choose a case',
    (work) => ({ ...withOperands(work), operation: operationOf(job?.steps ?? []) }),
    'choose a case',
  );
  useCasesView.setState({ shown: { from: testCase, operands: operandsOf(getWork()) } });
  if (!wasShown) await showLoaded();
}

export function chooseFile(fileIndex: number): Promise<void> {
  useCasesView.setState({ fileIndex, caseIndex: undefined });
  return chooseCase(0);
}

/** With `show`, the first case goes into A and B. */
export async function addCaseFiles(added: readonly NamedCaseFile[], show: boolean): Promise<void> {
  const fileIndex = getWork().caseFiles?.length ?? 0;
  change(`Open ${added[0].name}`, (work) => ({ ...work, caseFiles: [...(work.caseFiles ?? []), ...added] }));
  useCasesView.setState({ fileIndex, caseIndex: undefined });
  showTab('cases');
  if (show) await chooseCase(0);
}

export async function openCaseFiles(files: readonly NamedFile[]): Promise<void> {
  const opened = await withProgress(`Reading ${files[0].name}`, (options) => caseTasks.read(files, options));
  if (!opened) return;
  if (opened.length > 1) toast(`Read ${counted(opened.length, 'file')} of cases.`);
  await addCaseFiles(opened, true);
}

export async function saveCases(): Promise<void> {
  const { entry } = chosenIn(getWork());
  if (!entry) return;
  download(
    entry.name.split('/').at(-1) ?? entry.name,
    new Blob([await caseTasks.write(entry.file)], { type: 'application/xml' }),
  );
}

/** Runs the chosen file, and goes to its first failure. */
export async function runAllCases(): Promise<void> {
  const { entry } = chosenIn(getWork());
  if (!entry) return;
  showTab('cases');
  const { cases } = entry.file;
  const all = await withProgress(`Running ${entry.name}`, (options) => caseTasks.runAll(entry.file, options));
  if (!all) return;
  rememberVerdicts(cases, all);
  const failed = cases.findIndex(hasFailed);
  if (failed >= 0 && chosenIn(getWork()).entry === entry) await chooseCase(failed);
}

/** A case of A and B as they are, not yet in any file. */
async function caseOfWork(operands: Operands, description: string): Promise<TestCase> {
  const testCase = { description, ...(await caseTasks.operandTexts(operands)), tests: [] };
  useCasesView.setState({ shown: { from: testCase, operands } });
  return testCase;
}

function nextName(): string {
  return `Case ${(chosenIn(getWork()).entry?.file.cases.length ?? 0) + 1}`;
}

export async function addCase(): Promise<void> {
  insertCase('Add a case', await caseOfWork(operandsOf(getWork()), nextName()));
}

/** Gives a case the geometries that are now in A and B. Its tests stay. */
export async function updateCase(index: number): Promise<void> {
  const { a, b, srid } = await caseOfWork(operandsOf(getWork()), '');
  editCase('Update a case', index, (testCase) => ({ ...testCase, a, b, srid }));
}

/** The test goes to the chosen case if A and B are its own, and otherwise to a new case. */
export async function keepResult(): Promise<void> {
  const work = getWork();
  const result = currentOutcome()?.result;
  if (!result) return;
  const operands = operandsOf(work);
  const { entry, testCase } = chosenIn(work);
  const { caseIndex } = useCasesView.getState();
  const own = isShown(work, testCase) ? testCase : undefined;
  const precisionModel = own?.precisionModel ?? entry?.file.precisionModel;
  const test = await caseTasks.testFor({
    job: { ...operands, steps: stepsOf(work.operation) },
    result,
    precisionModel,
  });
  if (own && caseIndex !== undefined) {
    const testIndex = placeOfTest(own.tests, test);
    const tests = own.tests.toSpliced(testIndex, 1, { ...own.tests[testIndex], ...test });
    editCase('Keep a result', caseIndex, (each) => ({ ...each, tests }));
    useCasesView.setState({ testIndex });
  } else insertCase('Keep a result', { ...(await caseOfWork(operands, nextName())), tests: [test] });
  showTab('cases');
}
