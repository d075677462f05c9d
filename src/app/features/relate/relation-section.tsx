import { Check, X } from 'lucide-react';
import { memo, type ReactNode, useMemo } from 'react';
import { vertexCount } from '../../../geometry/traversal.ts';
import { useFindings } from '../../state/inspection.ts';
import { explainError } from '../../ui/boundary.tsx';
import { Button } from '../../ui/button.tsx';
import { Notice } from '../../ui/notice.tsx';
import { Busy } from '../../ui/progress.tsx';
import { Section } from '../../ui/section.tsx';
import { useDimming } from '../../ui/use-dimming.ts';
import { useLasting } from '../../ui/use-lasting.ts';
import { useThrottled } from '../../ui/use-throttled.ts';
import { useTask } from '../../workers/live.ts';
import { workerTasks } from '../../workers/pool.ts';
import { isRefusal } from '../../workers/task.ts';
import { Matrix } from './matrix.tsx';
import type { Pair, Relation } from './relate.tasks.ts';
import './relate.css';

const tasks = workerTasks<typeof import('./relate.tasks.ts')>('relate');

/** With more vertices than this, the problems and the result go first. */
const MANY_VERTICES = 500;

const Verdicts = memo(function Verdicts({ verdicts }: Relation): ReactNode {
  return (
    <ul className="verdicts" aria-label="Predicates">
      {verdicts.map(([name, holds]) => (
        <li key={name} className="row" data-holds={holds} title={`${name}(A, B) is ${holds}`}>
          {holds ? <Check aria-hidden /> : <X aria-hidden />}
          {name}
          <span className="visually-hidden">: {String(holds)}</span>
        </li>
      ))}
    </ul>
  );
});

/** How A lies to B: the matrix, and every predicate. */
export function RelationSection({ a, b, reading }: Pair & { reading: boolean }): ReactNode {
  const latest = useMemo(() => ({ a, b }), [a, b]);
  const large = useMemo(() => vertexCount(a) + vertexCount(b) > MANY_VERTICES, [a, b]);
  const pair = useThrottled(latest, large ? 80 : 0);
  const { answer, pending, since, cancel, retry } = useTask(tasks.describeRelation, pair);
  const slow = useLasting(pending && since > 0 && since);
  const invalid = [useFindings('a'), useFindings('b')].some(({ inspection }) => inspection?.problems.length);
  const relation = answer?.status === 'done' ? answer.value : undefined;
  const behind = pending || reading || pair !== latest;
  const outdated = useDimming(behind);
  const again = (
    <Button small onClick={retry}>
      Run again
    </Button>
  );
  return (
    <Section
      title="Relation"
      busy={behind}
      actions={relation && <code className={`matrix-text ${outdated}`}>{relation.matrix}</code>}
    >
      {slow && <Busy title="Relating A and B" since={since} onCancel={cancel} />}
      {!pending && answer?.status === 'cancelled' && <Notice actions={again}>Cancelled.</Notice>}
      {!pending && answer?.status === 'failed' && (
        <Notice tone="error" actions={!isRefusal(answer.failure) && again}>
          {explainError(answer.failure.message)}
        </Notice>
      )}
      {relation && answer && (
        <div className={`stack ${outdated}`}>
          <Verdicts {...relation} />
          <div>
            <Matrix pair={answer.input} matrix={relation.matrix} />
          </div>
          {invalid && <Notice tone="warning">An input is invalid, so these answers may not hold for it.</Notice>}
        </div>
      )}
    </Section>
  );
}
