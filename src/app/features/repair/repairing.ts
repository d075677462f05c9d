import { create } from 'zustand';
import { foldPane } from '../../shell/layout.ts';
import { chooseProblem } from '../../state/pointing.ts';
import type { OperandName } from '../../state/work.ts';

/** The operand whose repairs are being previewed. */
export const useRepairing = create<{ name?: OperandName }>(() => ({}));

export function previewRepairs(name: OperandName | undefined): void {
  useRepairing.setState({ name });
  if (!name) return;
  chooseProblem(undefined);
  foldPane('side', false);
}
