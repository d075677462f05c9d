import { FlaskConical, Link, Play, Plus, Save, X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { TestCase } from '../../../cases/model.ts';
import { counted } from '../../../formats/text/wording.ts';
import { runCommand } from '../../shell/registry.ts';
import { useWork } from '../../state/store.ts';
import { Button, IconButton } from '../../ui/button.tsx';
import { Select } from '../../ui/controls.tsx';
import { Empty } from '../../ui/notice.tsx';
import { toastError } from '../../ui/toast.tsx';
import { VirtualList } from '../../ui/virtual-list.tsx';
import { chooseCase, chooseFile } from './actions.ts';
import { CaseDetails } from './details.tsx';
import { closeFile } from './edits.ts';
import { chosenIn, useCasesView } from './state.ts';
import { VerdictMark } from './verdict-mark.tsx';
import { failuresOf, hasFailed, useVerdicts } from './verdicts.ts';
import './cases.css';

function Tally({ cases }: { cases: readonly TestCase[] }): ReactNode {
  const known = cases.flatMap((testCase) => failuresOf(testCase) ?? []);
  const total = cases.reduce((sum, { tests }) => sum + tests.length, 0);
  const failed = known.filter((failure) => failure !== null).length;
  const isWhole = known.length === total && total > 0;
  return (
    <p className={`case-tally truncate faint ${isWhole && failed > 0 ? 'case-failure' : ''}`} role="status">
      {isWhole
        ? `${total - failed} passed, ${failed} failed`
        : `${counted(cases.length, 'case')}, ${counted(total, 'test')}`}
    </p>
  );
}

function CaseRow({ testCase, index }: { testCase: TestCase; index: number }): ReactNode {
  const { description, tests } = testCase;
  return (
    <>
      <VerdictMark failed={tests.length > 0 && failuresOf(testCase) ? hasFailed(testCase) : undefined} />
      <span className="faint case-number">{index + 1} </span>
      <span className="truncate grow">{description || 'Unnamed'} </span>
      <span className="faint">{counted(tests.length, 'test')}</span>
    </>
  );
}

function NoCases(): ReactNode {
  return (
    <Empty icon={FlaskConical} title="No cases yet">
      Run an operation and keep its result as expected, or drop a JTS XML test file.
      <Button small icon={Plus} onClick={() => void runCommand('add-case')}>
        Add A and B as a case
      </Button>
    </Empty>
  );
}

export function CasesPanel(): ReactNode {
  const work = useWork((whole) => whole);
  const view = useCasesView();
  useVerdicts();
  const { fileIndex, entry, testCase } = chosenIn(work, view);
  if (!entry) return <NoCases />;
  const { cases } = entry.file;
  const files = (work.caseFiles ?? []).map(({ name }, i) => ({ value: String(i), label: name }));
  return (
    <div className="cases">
      <div className="cases-column">
        <div className="bar">
          <Select
            label="File of cases"
            value={String(fileIndex)}
            options={files}
            onChange={(value) => void chooseFile(Number(value)).catch(toastError)}
          />
          <Button small icon={Play} onClick={() => void runCommand('run-cases')}>
            Run all
          </Button>
          <IconButton small icon={Plus} label="Add A and B as a case" onClick={() => void runCommand('add-case')} />
          <IconButton small icon={Save} label="Save as JTS XML" onClick={() => void runCommand('save-cases')} />
          <IconButton
            small
            icon={Link}
            label="Copy a link to these cases"
            onClick={() => void runCommand('link-cases')}
          />
          <IconButton small icon={X} label="Close this file" onClick={() => closeFile(fileIndex)} />
        </div>
        <VirtualList
          label="Cases"
          count={cases.length}
          rowHeight={28}
          chosen={testCase && view.caseIndex}
          onChoose={(index) => void chooseCase(index).catch(toastError)}
        >
          {(index) => <CaseRow testCase={cases[index]} index={index} />}
        </VirtualList>
        <Tally cases={cases} />
      </div>
      {testCase && view.caseIndex !== undefined ? (
        <CaseDetails entry={entry} index={view.caseIndex} />
      ) : (
        <div className="case-details">
          <Empty title={entry.file.description?.split('\n')[0] || 'No case is chosen'}>
            Choosing a case puts it into A and B.
          </Empty>
        </div>
      )}
    </div>
  );
}
