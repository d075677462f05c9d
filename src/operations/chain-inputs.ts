import type { Step } from './steps.ts';
import type { Input } from './types.ts';

/** What a chain takes as A, and as B if any step takes that. */
export function chainInputs(steps: readonly (Pick<Step, 'other'> & { readonly inputs: readonly Input[] })[]): Input[] {
  const seconds = steps.flatMap(({ other, inputs }) => (other === 'a' ? [] : inputs.slice(1)));
  const b = seconds.find(({ optional }) => !optional) ?? seconds.at(0);
  return [...(steps.at(0)?.inputs.slice(0, 1) ?? []), ...(b ? [b] : [])];
}
