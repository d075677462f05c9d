import type { Step } from '../../../operations/steps.ts';
import type { ChosenOperation } from '../../state/work.ts';

/** The chosen operation as steps, itself the last. */
export function stepsOf(operation: ChosenOperation | undefined): Step[] {
  if (!operation) return [];
  const { earlier = [], ...last } = operation;
  return [...earlier, last];
}

export function operationOf(steps: readonly Step[]): ChosenOperation | undefined {
  return steps.length > 1 ? { ...steps[steps.length - 1], earlier: steps.slice(0, -1) } : steps.at(0);
}
