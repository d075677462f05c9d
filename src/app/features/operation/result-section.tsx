import { Copy } from 'lucide-react';
import type { ReactNode } from 'react';
import { useScene } from '../../canvas/scene.ts';
import { SubjectMenu } from '../../shell/command-menu.tsx';
import { runCommand } from '../../shell/registry.ts';
import { Slot } from '../../shell/slot.tsx';
import { useFindings } from '../../state/inspection.ts';
import { useWork } from '../../state/store.ts';
import { letter, OPERAND_NAMES, type OperandName } from '../../state/work.ts';
import { explainError } from '../../ui/boundary.tsx';
import { Button, IconButton } from '../../ui/button.tsx';
import { Badge, Notice, SubjectMark } from '../../ui/notice.tsx';
import { Busy } from '../../ui/progress.tsx';
import { Section } from '../../ui/section.tsx';
import { useDimming } from '../../ui/use-dimming.ts';
import { useLasting } from '../../ui/use-lasting.ts';
import { isRefusal } from '../../workers/task.ts';
import { adoptResult } from './actions.ts';
import { useDescription } from './catalogue.ts';
import { awaitsReading, missingOperands, needsValid, operating, useOutcome } from './outcome.ts';
import { ResultView } from './result-view.tsx';

function InvalidInput({ name }: { name: OperandName }): ReactNode {
  const { inspection } = useFindings(name);
  if (!inspection || inspection.problems.length === 0) return null;
  const repair = (
    <Button small onClick={() => void runCommand(`repair-${name}`)}>
      Repair {letter(name)} first…
    </Button>
  );
  return (
    <Notice tone="warning" actions={repair}>
      {letter(name)} is invalid, so the result may not be what you expect.
    </Notice>
  );
}

function Answer({ current }: { current: boolean }): ReactNode {
  const { answer } = useOutcome();
  const dimming = useDimming(!current);
  if (!answer) return null;
  if (answer.status !== 'done') {
    const again = (
      <Button small onClick={operating.retry}>
        Run again
      </Button>
    );
    if (!current) return null;
    if (answer.status === 'cancelled') return <Notice actions={again}>Cancelled.</Notice>;
    return (
      <Notice tone="error" actions={!isRefusal(answer.failure) && again}>
        {explainError(answer.failure.message)}
      </Notice>
    );
  }
  return (
    <div className={`stack ${dimming}`}>
      <ResultView outcome={answer.value} />
      {answer.value.facts && (
        <div className="row">
          {OPERAND_NAMES.map((name) => (
            <Button small className="grow" key={name} onClick={() => adoptResult(name)}>
              Use as {letter(name)}
            </Button>
          ))}
        </div>
      )}
    </div>
  );
}

export function ResultSection(): ReactNode {
  const work = useWork((whole) => whole);
  const description = useDescription();
  const hidden = useScene((scene) => scene.hidden.result);
  const { answer, pending, since, progress } = useOutcome();
  const current = !pending && !awaitsReading(work);
  const slow = useLasting(pending && since);
  const missing = awaitsReading(work) ? [] : missingOperands(work);

  const actions = answer?.status === 'done' && (
    <>
      {hidden && <Badge>Hidden</Badge>}
      <IconButton small icon={Copy} label="Copy the result" onClick={() => void runCommand('copy-result')} />
      <SubjectMenu subject="result" />
    </>
  );
  return (
    <Section title="Result" mark={<SubjectMark subject="result" />} actions={actions} busy={!current}>
      {!work.operation && (
        <p className="faint">An operation’s result appears here and on the canvas, and follows your edits.</p>
      )}
      {missing.length > 0 && <p className="faint">This needs a geometry in {missing.map(letter).join(' and ')}.</p>}
      {slow && <Busy title={description?.title ?? 'Running'} {...{ since, progress }} onCancel={operating.cancel} />}
      {OPERAND_NAMES.filter(needsValid).map((name) => (
        <InvalidInput key={name} name={name} />
      ))}
      <Answer current={current} />
      <Slot name="result" props={{}} />
    </Section>
  );
}
