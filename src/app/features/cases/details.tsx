import { ArrowDown, ArrowUp, CopyPlus, Trash2 } from 'lucide-react';
import { type ReactNode, useEffect, useMemo } from 'react';
import { describeTest, type PrecisionModel } from '../../../cases/model.ts';
import { useWork } from '../../state/store.ts';
import { Button, IconButton } from '../../ui/button.tsx';
import { NumberInput, TextInput } from '../../ui/controls.tsx';
import { Empty } from '../../ui/notice.tsx';
import { toastError } from '../../ui/toast.tsx';
import { VirtualList } from '../../ui/virtual-list.tsx';
import { useTask } from '../../workers/live.ts';
import { caseTasks, chooseCase, settingsOf, updateCase } from './actions.ts';
import { deleteCase, duplicateCase, editCase, moveCase, withScale } from './edits.ts';
import { isShown, type NamedCaseFile, useCasesView } from './state.ts';
import { TestReport } from './test-report.tsx';
import { VerdictMark } from './verdict-mark.tsx';
import { failuresOf, rememberVerdicts } from './verdicts.ts';

interface Props {
  entry: NamedCaseFile;
  index: number;
}

/** 0 stands for full precision. */
function scaleOf(model: PrecisionModel | undefined): number | undefined {
  return model && (model.type?.toUpperCase().startsWith('FLOATING') ? 0 : Number(model.scale ?? 0));
}

function CaseBar({ entry: { file }, index, edited }: Props & { edited: boolean }): ReactNode {
  const testCase = file.cases[index];
  const setScale = (scale?: number): void => {
    editCase('Set the precision', index, (each) => withScale(each, scale), 'choose a case');
    // The operation on the workbench takes its grid from the case.
    if (!edited && testCase.tests.length > 0) chooseCase(index, useCasesView.getState().testIndex).catch(toastError);
  };
  return (
    <div className="bar">
      <TextInput
        className="case-name"
        label="Name of the case"
        placeholder="Unnamed"
        value={testCase.description ?? ''}
        onChange={(description) =>
          editCase('Rename a case', index, (each) => ({ ...each, description }), 'rename a case')
        }
      />
      {edited && (
        <Button
          small
          title="A and B are no longer the geometries of this case"
          onClick={() => void updateCase(index).catch(toastError)}
        >
          Take A and B
        </Button>
      )}
      <span className="row case-scale" title="Overlays are rounded to a grid of 1 / scale. 0 is full precision.">
        <span className="faint">Precision scale</span>
        <NumberInput
          label="Precision scale"
          placeholder={String(scaleOf(file.precisionModel) || 'full')}
          value={scaleOf(testCase.precisionModel)}
          onChange={setScale}
          onClear={setScale}
        />
      </span>
      <IconButton
        small
        icon={ArrowUp}
        label="Move the case up"
        disabled={index === 0}
        onClick={() => moveCase(index, index - 1)}
      />
      <IconButton
        small
        icon={ArrowDown}
        label="Move the case down"
        disabled={index === file.cases.length - 1}
        onClick={() => moveCase(index, index + 1)}
      />
      <IconButton small icon={CopyPlus} label="Duplicate the case" onClick={() => duplicateCase(index, testCase)} />
      <IconButton small icon={Trash2} label="Delete the case" onClick={() => deleteCase(index)} />
    </div>
  );
}

/** The chosen case. It is run whenever it changes. */
export function CaseDetails({ entry, index }: Props): ReactNode {
  const view = useCasesView();
  const testCase = entry.file.cases[index];
  const { a, b, srid, precisionModel, tests } = testCase;
  const shown = useWork((work) => isShown(work, testCase, view));
  const testIndex = Math.min(view.testIndex ?? 0, tests.length - 1);
  const chosen = useMemo(
    () => ({ testCase: { a, b, srid, precisionModel, tests }, settings: settingsOf(entry), testIndex }),
    [a, b, srid, precisionModel, tests, entry, testIndex],
  );
  const { answer, pending } = useTask(caseTasks.examine, chosen);
  useEffect(() => {
    if (answer?.status === 'done') rememberVerdicts([answer.input.testCase], [answer.value.failures]);
  }, [answer]);
  const failures = failuresOf(testCase);
  return (
    <section className="case-details" aria-label="The chosen case" aria-busy={pending}>
      <CaseBar {...{ entry, index }} edited={!shown} />
      {tests.length === 0 ? (
        <Empty title="No tests yet">Choose an operation, and keep its result as expected.</Empty>
      ) : (
        <div className="case-tests">
          <VirtualList
            label="Tests"
            count={tests.length}
            rowHeight={28}
            chosen={testIndex}
            onChoose={(i) => void chooseCase(index, i).catch(toastError)}
          >
            {(i) => (
              <>
                <VerdictMark failed={failures && failures[i] !== null} />
                <span className="mono truncate test-call">{describeTest(tests[i])} </span>
                <span className="mono truncate grow faint">
                  {tests[i].expected.slice(0, 200) || 'any valid result'}
                </span>
              </>
            )}
          </VirtualList>
          <TestReport
            caseIndex={index}
            {...{ testIndex, pending, shown }}
            examined={answer?.status === 'done' ? answer.value.test : undefined}
            error={answer?.status === 'failed' ? answer.failure.message : undefined}
          />
        </div>
      )}
    </section>
  );
}
