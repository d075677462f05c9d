import { AREA_TEST, resolveCall, stepsOf } from '../../../cases/call.ts';
import { type ResultDifference, resultDifference } from '../../../cases/difference.ts';
import type { CaseFile, CaseTest, PrecisionModel, RunSettings, TestCase } from '../../../cases/model.ts';
import { readCaseFile } from '../../../cases/read-xml.ts';
import { recordOperands, recordTest, resultText } from '../../../cases/record.ts';
import { readOperands, runCase, type Verdict } from '../../../cases/run.ts';
import { writeCaseFile } from '../../../cases/write-xml.ts';
import { TextSource } from '../../../formats/encoding/text-source.ts';
import { checkTextLimit } from '../../../formats/errors.ts';
import { inFile } from '../../../formats/files/open-files.ts';
import { ReadLog } from '../../../formats/files/read-log.ts';
import { sourceOf } from '../../../formats/files/source.ts';
import { TopobenchError } from '../../../geometry/errors.ts';
import type { Job } from '../../../operations/run-steps.ts';
import type { Step } from '../../../operations/steps.ts';
import type { Operands, OperationResult } from '../../../operations/types.ts';
import type { Report } from '../../workers/task.ts';
import { isRecord } from '../../workers/wire.ts';
import { packLink, unpackLink } from '../keep/form/parcel.ts';
import type { NamedFile } from '../open/open.tasks.ts';
import type { NamedCaseFile } from './state.ts';
import { type ResultSummary, summarise } from './summary.ts';
import type { Failures } from './verdicts.ts';

export async function read(files: readonly NamedFile[]): Promise<NamedCaseFile[]> {
  const opened: NamedCaseFile[] = [];
  for (const { name, file } of files) {
    try {
      checkTextLimit(file.size);
      const source = sourceOf({ name, bytes: new Uint8Array(await file.arrayBuffer()) });
      opened.push({ name, file: readCaseFile(new TextSource(source, undefined, new ReadLog()).whole()) });
    } catch (error) {
      throw inFile(error, name);
    }
  }
  return opened;
}

export function write(file: CaseFile): string {
  return writeCaseFile(file);
}

export function writeLink({ entry, room }: { entry: NamedCaseFile; room: number }): Promise<string | undefined> {
  return packLink({ name: entry.name, xml: writeCaseFile(entry.file) }, room);
}

export async function readLink(field: string): Promise<NamedCaseFile> {
  const { stored } = await unpackLink(field);
  if (!isRecord(stored) || typeof stored.name !== 'string' || typeof stored.xml !== 'string') {
    throw new TopobenchError('It holds no cases.');
  }
  return { name: stored.name, file: readCaseFile(stored.xml) };
}

export function runAll({ cases, ...settings }: CaseFile, report: Report): Failures[] {
  return cases.map((testCase, i) => {
    report({ fraction: i / cases.length, message: `Case ${i + 1} of ${cases.length}` });
    return runCase(testCase, settings).map(({ failure }) => failure ?? null);
  });
}

export function operandTexts(operands: Operands): Pick<TestCase, 'a' | 'b' | 'srid'> {
  return recordOperands(operands);
}

export function testFor({
  job,
  result,
  precisionModel,
}: {
  job: Job;
  result: OperationResult;
  precisionModel?: PrecisionModel;
}): CaseTest {
  return recordTest(job, result, precisionModel);
}

export interface Chosen {
  readonly testCase: TestCase;
  readonly settings: RunSettings;
  readonly testIndex: number;
}

/** The steps that give a test's result from A and B as they stand. There are none if it takes B first. */
function stepsFor({ testCase, settings, testIndex }: Chosen, operands: Operands): Step[] {
  const test = testCase.tests[testIndex];
  if (!test) return [];
  try {
    const call = resolveCall(test, operands, testCase.precisionModel ?? settings.precisionModel);
    if (call.name === AREA_TEST || (call.operands.a && call.operands.a !== operands.a)) return [];
    return stepsOf(call.operands.b && call.operands.b === operands.a ? { ...call, other: 'a' } : call);
  } catch (error) {
    if (error instanceof TopobenchError) return [];
    throw error;
  }
}

/** What goes on the workbench for a test. Undefined if A or B is unreadable. */
export function load(chosen: Chosen): Job | undefined {
  try {
    const operands = readOperands(chosen.testCase);
    return { ...operands, steps: stepsFor(chosen, operands) };
  } catch (error) {
    if (error instanceof TopobenchError) return undefined;
    throw error;
  }
}

export interface Examined extends Omit<Verdict, 'test'> {
  readonly actualText?: string;
  readonly summaries: readonly [expected?: ResultSummary, actual?: ResultSummary];
  /** What only the actual result has, and what only the expected one has. */
  readonly difference?: ResultDifference;
}

/** Runs one case, and looks closely at the chosen test. */
export function examine({ testCase, settings, testIndex }: Chosen): { failures: Failures; test?: Examined } {
  const verdicts = runCase(testCase, settings);
  const failures = verdicts.map(({ failure }) => failure ?? null);
  const verdict = verdicts[testIndex];
  if (!verdict) return { failures };
  const { expected, actual, failure } = verdict;
  const isDrawn = failure !== undefined && expected?.kind === 'geometry' && actual?.kind === 'geometry';
  return {
    failures,
    test: {
      ...verdict,
      actualText: actual && resultText(actual),
      summaries: [expected && summarise(expected), actual && summarise(actual)],
      difference: isDrawn ? resultDifference(actual.value, expected.value) : undefined,
    },
  };
}
