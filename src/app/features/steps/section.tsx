import { ChevronDown, ChevronRight, X } from 'lucide-react';
import { type ReactNode, useEffect, useMemo, useRef, useState } from 'react';
import { TopobenchError } from '../../../geometry/errors.ts';
import type { Step } from '../../../operations/steps.ts';
import { useWork } from '../../state/store.ts';
import { IconButton } from '../../ui/button.tsx';
import { TextInput } from '../../ui/controls.tsx';
import { Notice } from '../../ui/notice.tsx';
import { Section } from '../../ui/section.tsx';
import { descriptionOf, useCatalogue } from '../operation/catalogue.ts';
import { stepsOf } from '../operation/chain.ts';
import { changeSteps, stepsText, typeSteps } from './actions.ts';
import { InspectedStep } from './inspected.tsx';
import { useStepsView } from './state.ts';
import './steps.css';

/** What is typed stays as it is while the field has the focus, or while it cannot be read. */
function StepsField({ steps }: { steps: readonly Step[] }): ReactNode {
  const [draft, setDraft] = useState<{ text: string; error?: string; settled?: boolean }>();
  const field = useRef<HTMLInputElement>(null);
  useEffect(() => {
    if (useStepsView.getState().typing) field.current?.focus();
  }, []);
  const type = (text: string): void => {
    useStepsView.setState({ typing: true, inspected: undefined });
    try {
      typeSteps(text);
      setDraft({ text });
    } catch (error) {
      if (!(error instanceof TopobenchError)) throw error;
      setDraft({ text, error: error.message });
    }
  };
  const settle = (): void => setDraft(draft?.error ? { ...draft, settled: true } : undefined);
  return (
    <>
      <TextInput
        ref={field}
        className="mono steps-field"
        label="Steps as text"
        placeholder="makeValid | buffer 10 | intersection B"
        value={draft?.text ?? stepsText(steps)}
        aria-invalid={draft?.error !== undefined}
        onChange={type}
        onBlur={settle}
        onKeyDown={(event) => event.key === 'Enter' && settle()}
      />
      {draft?.settled && <Notice tone="error">{draft.error}</Notice>}
    </>
  );
}

function StepRow({ steps, index }: { steps: readonly Step[]; index: number }): ReactNode {
  const open = useStepsView((view) => view.inspected === index);
  const step = steps[index];
  const title = descriptionOf(step.name)?.title ?? step.name;
  const remove = (): void => {
    useStepsView.setState({ inspected: undefined });
    changeSteps(`Remove ${title}`, (all) => all.toSpliced(index, 1));
  };
  const Chevron = open ? ChevronDown : ChevronRight;
  return (
    <li>
      <div className="row">
        <button
          type="button"
          className="list-row step-row grow"
          aria-expanded={open}
          onClick={() => useStepsView.setState({ inspected: open ? undefined : index })}
        >
          <Chevron aria-hidden />
          <span className="truncate">
            {index + 1}. {title}{' '}
          </span>
          <span className="faint mono truncate grow">{stepsText([step]).replace(/^\S+/, '')}</span>
        </button>
        <IconButton small icon={X} label={`Remove step ${index + 1}`} onClick={remove} />
      </div>
      {open && <InspectedStep {...{ steps, index }} />}
    </li>
  );
}

export function StepsSection(): ReactNode {
  const operation = useWork((work) => work.operation);
  const steps = useMemo(() => stepsOf(operation), [operation]);
  const loaded = useCatalogue(({ operations }) => operations !== undefined);
  const close = steps.length < 2 && (
    <IconButton small icon={X} label="Close the steps" onClick={() => useStepsView.setState({ typing: false })} />
  );
  return (
    <Section title="Steps" actions={close}>
      {loaded && <StepsField steps={steps} />}
      {loaded && steps.length > 1 && (
        <ol className="steps" aria-label="Steps">
          {[...steps.keys()].map((index) => (
            <StepRow key={index} {...{ steps, index }} />
          ))}
        </ol>
      )}
    </Section>
  );
}
