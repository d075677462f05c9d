import { type ReactNode, useMemo } from 'react';
import type { Step } from '../../../operations/steps.ts';
import type { OperationDescription } from '../../../operations/types.ts';
import { type Preview, usePreviews } from '../../canvas/scene.ts';
import { useWork } from '../../state/store.ts';
import { usableGeometry } from '../../state/work.ts';
import { Button } from '../../ui/button.tsx';
import { Field, Segmented } from '../../ui/controls.tsx';
import { Notice } from '../../ui/notice.tsx';
import { useDimming } from '../../ui/use-dimming.ts';
import { useTask } from '../../workers/live.ts';
import { descriptionOf, operationTasks } from '../operation/catalogue.ts';
import { operationOf } from '../operation/chain.ts';
import { ParameterForm } from '../operation/parameter-form.tsx';
import { ResultView } from '../operation/result-view.tsx';
import { changeSteps, newStep } from './actions.ts';
import { PickOperation } from './adding.tsx';

const OTHERS = [
  { value: 'a', label: 'A' },
  { value: 'b', label: 'B' },
] as const;

interface Props {
  steps: readonly Step[];
  index: number;
}

/** What the chain has made by the end of a step, here and on the canvas. */
function ResultSoFar({ steps, index }: Props): ReactNode {
  const [a, b] = [useWork((work) => usableGeometry(work.a)), useWork((work) => usableGeometry(work.b))];
  const format = useWork((work) => work.a.format);
  const request = useMemo(() => {
    const operation = operationOf(steps.slice(0, index + 1));
    return operation && { operation, a, b, format };
  }, [steps, index, a, b, format]);
  const { answer, pending } = useTask(operationTasks.run, request);
  const result = answer?.status === 'done' ? answer.value.result : undefined;
  usePreviews(
    useMemo(
      (): Preview[] | undefined =>
        result?.kind === 'geometry'
          ? [{ geometry: result.value, color: 'highlight', fill: 0.12, width: 2, dashed: true, faded: pending }]
          : undefined,
      [result, pending],
    ),
  );
  const dimming = useDimming(pending);
  return (
    <div className={`stack ${dimming}`} aria-busy={pending}>
      {answer?.status === 'failed' && <Notice tone="error">{answer.failure.message}</Notice>}
      {answer?.status === 'done' && <ResultView outcome={answer.value} />}
    </div>
  );
}

/** The last step is the chosen operation, whose parameters and result have their own sections. */
export function InspectedStep({ steps, index }: Props): ReactNode {
  const step = steps[index];
  const description = descriptionOf(step.name);
  const isLast = index === steps.length - 1;
  const edit = (label: string, next: Step): void =>
    changeSteps(label, (all) => all.with(index, next), `${label} ${index}`);
  const replace = (next: OperationDescription): void => edit(`Choose ${next.title}`, newStep(next));
  return (
    <div className="stack step-details">
      {description && description.inputs.length > 1 && (
        <Field label="With">
          <Segmented
            label="Second geometry"
            value={step.other ?? 'b'}
            options={OTHERS}
            onChange={(other) => edit('Change a step', { ...step, other })}
          />
        </Field>
      )}
      {description && !isLast && (
        <ParameterForm
          description={description}
          values={step.parameters}
          onChange={(name, value) =>
            edit(`Set ${name}`, { ...step, parameters: { ...step.parameters, [name]: value } })
          }
        />
      )}
      {isLast ? (
        <p className="faint">Its parameters and its result are below.</p>
      ) : (
        <ResultSoFar {...{ steps, index }} />
      )}
      <PickOperation geometryOnly={!isLast} onChoose={replace} trigger={<Button small>Change the operation</Button>} />
    </div>
  );
}
