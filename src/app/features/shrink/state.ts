import { create } from 'zustand';
import type { Operands } from '../../../cases/shrink/trial.ts';
import type { OperandName } from '../../state/work.ts';
import { currentOutcome, operating } from '../operation/outcome.ts';
import type { SoFar } from './watched.ts';

export interface Shrinking extends SoFar {
  readonly names: readonly OperandName[];
  readonly start: Operands;
  stop(): void;
}

export const useShrinking = create<{ running?: Shrinking }>(() => ({}));

/** What of the operation's outcome shrinking would keep, in words. A valid geometry or a number shows nothing. */
export function outcomeToKeep(): string | undefined {
  const { answer, pending } = operating.store.getState();
  if (answer?.status === 'failed' && !pending) return 'it fails';
  const outcome = currentOutcome();
  if (outcome?.facts) return outcome.facts.problems > 0 ? 'the result is invalid' : undefined;
  return outcome && outcome.result.kind !== 'number' ? `the result is ${outcome.result.value}` : undefined;
}
