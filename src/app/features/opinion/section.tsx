import { Shrink, X } from 'lucide-react';
import { type ReactNode, useEffect, useMemo, useRef } from 'react';
import { useWork } from '../../state/store.ts';
import { usableGeometry } from '../../state/work.ts';
import { explainError } from '../../ui/boundary.tsx';
import { Button, IconButton } from '../../ui/button.tsx';
import { Notice } from '../../ui/notice.tsx';
import { Busy } from '../../ui/progress.tsx';
import { Section } from '../../ui/section.tsx';
import { useDimming } from '../../ui/use-dimming.ts';
import { useLasting } from '../../ui/use-lasting.ts';
import { duration } from '../../ui/wording.ts';
import { useTask } from '../../workers/live.ts';
import { ComparisonTable, DifferenceOnCanvas } from '../cases/comparison.tsx';
import { stepsOf } from '../operation/chain.ts';
import { awaitsReading, missingOperands, operandsTaken } from '../operation/outcome.ts';
import { shrinkWork } from '../shrink/actions.ts';
import { askGeos, GEOS_FOLDER, shrinkWhileTheyDisagree } from './client.ts';
import type { Opinion } from './geos.worker.ts';
import { useOpinion } from './state.ts';

function Verdict({ opinion, onShrink }: { opinion: Opinion; onShrink(): void }): ReactNode {
  const { ours, theirs, disagreement, ambiguous } = opinion;
  if (disagreement === undefined)
    return <Notice tone="success">{theirs.result ? 'GEOS agrees.' : 'Both refuse this input.'}</Notice>;
  const shrink = (
    <Button small icon={Shrink} onClick={onShrink}>
      Shrink while they disagree
    </Button>
  );
  return (
    <Notice tone="warning" actions={shrink}>
      <p>GEOS disagrees.{ambiguous && theirs.result && ' This operation can have more than one right answer.'}</p>
      <p className="faint">
        {ours.result && theirs.result
          ? `Tested against ours, ${disagreement[0].toLowerCase()}${disagreement.slice(1)}`
          : disagreement}
      </p>
    </Notice>
  );
}

function Details({ opinion, current }: { opinion: Opinion; current: boolean }): ReactNode {
  const { ours, theirs, summaries, difference, engine } = opinion;
  return (
    <>
      {theirs.error !== undefined && <Notice tone="error">GEOS threw: {theirs.error}</Notice>}
      <ComparisonTable
        titles={['topobench', engine]}
        summaries={summaries}
        more={[['Time', duration(ours.milliseconds), duration(theirs.milliseconds)]]}
      />
      {current && difference && theirs.result?.kind === 'geometry' && (
        <DifferenceOnCanvas
          outline={theirs.result.value}
          outlineTitle="GEOS"
          difference={difference}
          titles={['Only ours', 'Only GEOS']}
        />
      )}
    </>
  );
}

export function OpinionSection(): ReactNode {
  const work = useWork((whole) => whole);
  const { operation } = work;
  const isReady = operation !== undefined && !awaitsReading(work) && missingOperands(work).length === 0;
  const [a, b] = operandsTaken().map((name) => usableGeometry(work[name]));
  const job = useMemo(() => (isReady ? { steps: stepsOf(operation), a, b } : undefined), [isReady, operation, a, b]);
  const { answer, pending, since, cancel, retry } = useTask(askGeos, job);
  const slow = useLasting(pending && since);
  const opinion = answer?.status === 'done' ? answer.value : undefined;
  useEffect(() => {
    useOpinion.setState({ current: pending ? undefined : opinion });
    return () => useOpinion.setState({ current: undefined });
  }, [opinion, pending]);
  const end = useRef<HTMLParagraphElement>(null);
  const isAnswered = answer !== undefined;
  useEffect(() => {
    end.current?.scrollIntoView({ block: isAnswered ? 'nearest' : 'end' });
  }, [isAnswered]);

  const shrink = (): void =>
    void shrinkWork(operandsTaken(), (start, options) => shrinkWhileTheyDisagree(stepsOf(operation), start, options));
  const again = (
    <Button small onClick={retry}>
      Ask again
    </Button>
  );
  const close = (
    <IconButton
      small
      icon={X}
      label="Close the second opinion"
      onClick={() => useOpinion.setState({ wanted: false })}
    />
  );
  const dimming = useDimming(pending);
  return (
    <Section title="Second opinion" actions={close} busy={pending}>
      {!job && <p className="faint">Choose an operation and give it its geometries.</p>}
      {slow && <Busy title="Running in GEOS" since={since} onCancel={cancel} />}
      {!pending && answer?.status === 'cancelled' && <Notice actions={again}>Cancelled.</Notice>}
      {!pending && answer?.status === 'failed' && (
        <Notice tone="error" actions={answer.failure.name !== 'TopobenchError' && again}>
          {explainError(answer.failure.message)}
        </Notice>
      )}
      {opinion && (
        <div className={`stack ${dimming}`}>
          <Verdict opinion={opinion} onShrink={shrink} />
          <Details opinion={opinion} current={!pending} />
        </div>
      )}
      <p className="faint" ref={end}>
        GEOS is separate software, under the{' '}
        <a href={`${GEOS_FOLDER}NOTICE.txt`} target="_blank" rel="noreferrer">
          LGPL
        </a>
        .
      </p>
    </Section>
  );
}
