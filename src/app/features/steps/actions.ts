import { TopobenchError } from '../../../geometry/errors.ts';
import { formatSteps, parseSteps, type Step } from '../../../operations/steps.ts';
import type { OperationDescription } from '../../../operations/types.ts';
import { amend, change, getWork } from '../../state/store.ts';
import { descriptionOf, loadCatalogue } from '../operation/catalogue.ts';
import { operationOf, stepsOf } from '../operation/chain.ts';
import { firstValues, sizeOf } from '../operation/scaling.ts';

function describe(name: string): OperationDescription {
  const description = descriptionOf(name);
  if (!description) throw new TopobenchError(`There is no operation "${name}".`);
  return description;
}

/** The one-line form. A step that is not known, as from a mistyped link, shows as its name. */
export function stepsText(steps: readonly Step[]): string {
  return steps.map((step) => (descriptionOf(step.name) ? formatSteps([step], describe) : step.name)).join(' | ');
}

export function changeSteps(label: string, edit: (steps: Step[]) => readonly Step[], merge?: string): void {
  change(label, (work) => ({ ...work, operation: operationOf(edit(stepsOf(work.operation))) }), merge);
}

/** A step with first values that suit the size of A. */
export function newStep(description: OperationDescription): Step {
  return { name: description.name, parameters: firstValues(description, sizeOf([getWork().a.geometry])) };
}

/** Makes a text the chain, or throws if it is not one. */
export function typeSteps(text: string): void {
  const steps = text.trim() === '' ? [] : parseSteps(text, describe);
  changeSteps('Type the steps', () => steps, 'type the steps');
}

/** A link may give a whole chain as the operation's name. If that cannot be read, the result says why. */
export async function unfoldLinkedSteps(): Promise<void> {
  const { operation } = getWork();
  await loadCatalogue();
  if (!operation || operation !== getWork().operation) return;
  try {
    const steps = parseSteps(operation.name, describe);
    amend((work) => ({ ...work, operation: operationOf(steps) }));
  } catch (error) {
    if (!(error instanceof TopobenchError)) throw error;
  }
}
