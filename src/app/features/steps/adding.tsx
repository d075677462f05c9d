import { ListOrdered, Plus } from 'lucide-react';
import { type ReactElement, type ReactNode, useState } from 'react';
import type { OperationDescription } from '../../../operations/types.ts';
import { runCommand } from '../../shell/registry.ts';
import { useWork } from '../../state/store.ts';
import { Button } from '../../ui/button.tsx';
import { Popover } from '../../ui/popover.tsx';
import { useCatalogue, useDescription } from '../operation/catalogue.ts';
import { OperationPicker } from '../operation/picker.tsx';
import { changeSteps, newStep } from './actions.ts';
import { useStepsView } from './state.ts';
import './steps.css';

interface PickProps {
  trigger: ReactElement;
  /** Offers only what another step can follow. */
  geometryOnly?: boolean;
  onChoose(description: OperationDescription): void;
}

export function PickOperation({ trigger, geometryOnly, onChoose }: PickProps): ReactNode {
  const operations = useCatalogue((catalogue) => catalogue.operations) ?? [];
  const [open, setOpen] = useState(false);
  return (
    <Popover label="Operations" className="operation-list" align="end" {...{ trigger, open }} onOpenChange={setOpen}>
      <OperationPicker
        operations={operations.filter(({ result }) => !geometryOnly || result === 'geometry')}
        onChoose={(description) => {
          setOpen(false);
          onChoose(description);
        }}
      />
    </Popover>
  );
}

export function StepButtons(): ReactNode {
  const canFollow = useDescription()?.result === 'geometry';
  const isChain = useWork((work) => work.operation?.earlier !== undefined);
  const canType = !useStepsView((view) => view.typing) && !isChain;
  if (!canFollow && !canType) return null;
  const add = (description: OperationDescription): void =>
    changeSteps(`Add ${description.title}`, (steps) => [...steps, newStep(description)]);
  return (
    <div className="row step-buttons">
      {canFollow && (
        <PickOperation
          onChoose={add}
          trigger={
            <Button small variant="quiet" icon={Plus}>
              Add a step
            </Button>
          }
        />
      )}
      {canType && (
        <Button small variant="quiet" icon={ListOrdered} onClick={() => void runCommand('type-steps')}>
          Type steps
        </Button>
      )}
    </div>
  );
}
