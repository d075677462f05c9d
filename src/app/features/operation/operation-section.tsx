import { ChevronsUpDown, Search, X } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import type { OperationDescription } from '../../../operations/types.ts';
import { Slot } from '../../shell/slot.tsx';
import { useWork } from '../../state/store.ts';
import { explainError } from '../../ui/boundary.tsx';
import { Button, IconButton } from '../../ui/button.tsx';
import { Notice, SubjectMark } from '../../ui/notice.tsx';
import { Popover } from '../../ui/popover.tsx';
import { Section } from '../../ui/section.tsx';
import { chooseOperation, clearOperation, loadOperationExample, setParameter } from './actions.ts';
import { descriptionOf, loadCatalogue, useCatalogue, useDescription } from './catalogue.ts';
import { ParameterForm } from './parameter-form.tsx';
import { OperationPicker } from './picker.tsx';
import { usePicking } from './picking.ts';
import './operation.css';

const COMMON = ['intersection', 'union', 'difference', 'buffer', 'simplifyPreserveTopology', 'convexHull'];

function Chooser({ title }: { title: string | undefined }): ReactNode {
  const operations = useCatalogue((catalogue) => catalogue.operations);
  const { open } = usePicking();
  const choose = (operation: OperationDescription): void => {
    usePicking.setState({ open: false });
    chooseOperation(operation);
  };
  const trigger = (
    <button
      type="button"
      className="input operation-chooser row"
      aria-label="Choose an operation"
      // On a phone it may be scrolled away when a key or the palette opens its list.
      ref={open ? bringIntoView : undefined}
      disabled={!operations}
    >
      {!title && <Search aria-hidden />}
      {title ? <strong className="grow truncate">{title}</strong> : <span className="grow">Choose an operation</span>}
      {title ? <ChevronsUpDown aria-hidden /> : <kbd aria-hidden>O</kbd>}
    </button>
  );
  return (
    <Popover
      label="Operations"
      className="operation-list"
      align="end"
      trigger={trigger}
      open={open && operations !== undefined}
      onOpenChange={(next) => usePicking.setState({ open: next })}
    >
      <OperationPicker operations={operations ?? []} onChoose={choose} />
    </Popover>
  );
}

function bringIntoView(element: HTMLElement | null): void {
  element?.scrollIntoView({ block: 'nearest' });
}

function CommonOperations(): ReactNode {
  useCatalogue();
  return (
    <div className="row wrap">
      {COMMON.flatMap((name) => descriptionOf(name) ?? []).map((operation) => (
        <Button small key={operation.name} title={operation.summary} onClick={() => chooseOperation(operation)}>
          {operation.title}
        </Button>
      ))}
    </div>
  );
}

/** Which operand plays which part, where they play different ones. */
function Roles({ inputs }: OperationDescription): ReactNode {
  if (inputs.length < 2 || inputs.every(({ label }) => /^(other )?geometry$/i.test(label))) return null;
  return (
    <div className="row wrap operation-roles soft">
      {inputs.map(({ label, optional }, i) => (
        <span className="row" key={'ab'[i]}>
          <SubjectMark subject={i === 0 ? 'a' : 'b'} />
          {label}
          {optional && ' (optional)'}
        </span>
      ))}
    </div>
  );
}

export function OperationSection(): ReactNode {
  const operation = useWork((work) => work.operation);
  const description = useDescription();
  const loaded = useCatalogue(({ operations }) => operations !== undefined);
  const [failure, setFailure] = useState<string>();
  useEffect(() => {
    if (failure === undefined) loadCatalogue().catch((error) => setFailure(explainError(error)));
  }, [failure]);

  const actions = (
    <>
      {description && (
        <Button small variant="quiet" onClick={() => loadOperationExample(description)}>
          Load example
        </Button>
      )}
      {operation && <IconButton small icon={X} label="Clear the operation" onClick={clearOperation} />}
    </>
  );
  return (
    <Section title="Operation" actions={actions}>
      <Chooser title={description?.title ?? operation?.name} />
      {failure && !loaded && (
        <Notice
          tone="error"
          actions={
            <Button small onClick={() => setFailure(undefined)}>
              Try again
            </Button>
          }
        >
          {failure}
        </Notice>
      )}
      {!operation && <CommonOperations />}
      {operation && description && (
        <>
          <p className="faint">{description.summary}</p>
          <Roles {...description} />
          <ParameterForm description={description} values={operation.parameters} onChange={setParameter} />
        </>
      )}
      <Slot name="operation" props={{}} />
    </Section>
  );
}
