import { type ReactNode, useMemo } from 'react';
import type { CaseTest } from '../../../cases/model.ts';
import { type Preview, usePreviews, useScene } from '../../canvas/scene.ts';
import { Button } from '../../ui/button.tsx';
import { useDimming } from '../../ui/use-dimming.ts';
import type { Examined } from './cases.tasks.ts';
import { ComparisonTable, DifferenceOnCanvas } from './comparison.tsx';
import { editCase } from './edits.ts';

interface Props {
  caseIndex: number;
  testIndex: number;
  examined?: Examined;
  error?: string;
  /** Whether `examined` is of an earlier state of the case. */
  pending: boolean;
  /** Whether A and B are the case's own. Only then are its results drawn over them. */
  shown: boolean;
}

/** How the chosen test went. A failure has its expected and actual results on the canvas. */
export function TestReport({ caseIndex, testIndex, examined, error, pending, shown }: Props): ReactNode {
  const { failure = error, expected, actual, actualText, difference, summaries = [] } = examined ?? {};
  const drawn = shown && !pending;
  // A test that takes B first has no operation on the workbench to draw its result.
  const isAlone = useScene((scene) => scene.result === undefined);
  usePreviews(
    useMemo(
      (): Preview[] | undefined =>
        drawn && isAlone && actual?.kind === 'geometry'
          ? [{ geometry: actual.value, color: 'result', fill: 0.34, width: 2 }]
          : undefined,
      [drawn, isAlone, actual],
    ),
  );
  const editTests = (label: string, edit: (tests: readonly CaseTest[]) => CaseTest[]): void =>
    editCase(label, caseIndex, (testCase) => ({ ...testCase, tests: edit(testCase.tests) }));
  const accept = (text: string): void =>
    editTests('Accept a result', (tests) => tests.with(testIndex, { ...tests[testIndex], expected: text }));
  const dimming = useDimming(pending);
  return (
    <div className={`test-report stack ${dimming}`}>
      <p className={failure ? 'case-failure' : 'soft'}>
        {failure ?? (examined ? 'The result is the expected one.' : 'Running…')}
      </p>
      {drawn && difference && expected?.kind === 'geometry' && (
        <DifferenceOnCanvas
          outline={expected.value}
          outlineTitle="Expected"
          difference={difference}
          titles={['Not expected', 'Missing']}
        />
      )}
      <div className="row wrap">
        {failure && actualText !== undefined && (
          <Button small disabled={pending} onClick={() => accept(actualText)}>
            Accept the actual result
          </Button>
        )}
        <Button small onClick={() => editTests('Delete a test', (tests) => tests.toSpliced(testIndex, 1))}>
          Delete the test
        </Button>
      </div>
      {failure && actual && <ComparisonTable titles={['Expected', 'Actual']} summaries={summaries} />}
    </div>
  );
}
