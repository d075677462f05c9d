import { Copy } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import { CODE_TARGETS } from '../../../cases/code/names.ts';
import type { ReportExtras } from '../../../cases/report.ts';
import type { Job } from '../../../operations/run-steps.ts';
import { getWork } from '../../state/store.ts';
import { EMPTY_WORK, usableGeometry } from '../../state/work.ts';
import { Button } from '../../ui/button.tsx';
import { copyText } from '../../ui/clipboard.ts';
import { Segmented } from '../../ui/controls.tsx';
import { closeDialog, Dialog, showDialog } from '../../ui/dialog.tsx';
import { Notice } from '../../ui/notice.tsx';
import { useDimming } from '../../ui/use-dimming.ts';
import { useTask } from '../../workers/live.ts';
import { workerTasks } from '../../workers/pool.ts';
import { shareLink } from '../keep/share.ts';
import { stepsOf } from '../operation/chain.ts';
import { useOpinion } from '../opinion/state.ts';
import type { Choice } from './copy-as.tasks.ts';
import './copy-as.css';

const tasks = workerTasks<typeof import('./copy-as.tasks.ts')>('copy-as');
const LONGEST_SHOWN = 20_000;
let lastChoice: Choice = 'topobench';

function titleOf(choice: Choice): string {
  return choice === 'report' ? 'Bug report' : CODE_TARGETS[choice].title;
}

function CopyAsDialog({ job, extras }: { job: Job; extras: ReportExtras }): ReactNode {
  const [choice, setChoice] = useState(lastChoice);
  const { answer, pending } = useTask(
    tasks.write,
    useMemo(() => ({ job, choice, extras }), [job, choice, extras]),
  );
  const written = answer?.status === 'done' ? answer.value : undefined;
  const copy = (): void => {
    if (!written) return;
    lastChoice = written.choice;
    closeDialog();
    void copyText(
      written.text,
      written.choice === 'report' ? 'the bug report' : `the code for ${titleOf(written.choice)}`,
    );
  };
  const footer = (
    <Button variant="primary" icon={Copy} disabled={!written || pending} onClick={copy}>
      Copy
    </Button>
  );
  const dimming = useDimming(pending);
  return (
    <Dialog
      title="Copy as"
      description="The inputs and the operation, exact to the bit. A target that lacks the operation is not offered."
      width={760}
      footer={footer}
    >
      {answer?.status === 'failed' && <Notice tone="error">{answer.failure.message}</Notice>}
      <div className="row copy-as-choices">
        {written && (
          <Segmented<Choice>
            label="Target"
            value={written.choice}
            options={written.offered.map((value) => ({ value, label: titleOf(value) }))}
            onChange={setChoice}
          />
        )}
      </div>
      <textarea
        className={`copy-as-text mono ${dimming}`}
        aria-label="Text to copy"
        aria-busy={pending}
        readOnly
        wrap="off"
        value={
          written && written.text.length > LONGEST_SHOWN
            ? `${written.text.slice(0, LONGEST_SHOWN)}…\n(Copy takes all of it.)`
            : (written?.text ?? '')
        }
      />
      {written?.choice === 'report' && !extras.link && (
        <Notice tone="warning">The inputs are too large for a link. Shrink them first.</Notice>
      )}
    </Dialog>
  );
}

export async function showCopyAs(): Promise<void> {
  const work = getWork();
  const job = { steps: stepsOf(work.operation), a: usableGeometry(work.a), b: usableGeometry(work.b) };
  const { current } = useOpinion.getState();
  const opinion = current && { engine: current.engine, result: current.theirs.result, error: current.theirs.error };
  // A report is for strangers, so its link holds only what it is about.
  const link = await shareLink({ ...EMPTY_WORK, a: work.a, b: work.b, operation: work.operation });
  showDialog(<CopyAsDialog job={job} extras={{ link, opinion }} />);
}
