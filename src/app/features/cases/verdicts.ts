import { create } from 'zustand';
import type { CaseTest, TestCase } from '../../../cases/model.ts';

/** Why each test of a case failed, or null where it passed. */
export type Failures = readonly (string | null)[];

/** By the list of tests, so that a case keeps its verdicts when it is renamed or moved. */
const known = new WeakMap<readonly CaseTest[], { of: TestCase; failures: Failures }>();

/** Changes whenever more verdicts are known. */
export const useVerdicts = create(() => ({ revision: 0 }));

export function rememberVerdicts(cases: readonly TestCase[], all: readonly Failures[]): void {
  for (const [i, failures] of all.entries()) known.set(cases[i].tests, { of: cases[i], failures });
  useVerdicts.setState(({ revision }) => ({ revision: revision + 1 }));
}

/** Undefined if the case has not been run as it is now. */
export function failuresOf({ a, b, srid, precisionModel, tests }: TestCase): Failures | undefined {
  const entry = known.get(tests);
  return entry &&
    entry.of.a === a &&
    entry.of.b === b &&
    entry.of.srid === srid &&
    entry.of.precisionModel === precisionModel
    ? entry.failures
    : undefined;
}

export function hasFailed(testCase: TestCase): boolean {
  return failuresOf(testCase)?.some((failure) => failure !== null) ?? false;
}
