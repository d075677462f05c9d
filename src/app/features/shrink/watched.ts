import type { Condition } from '../../../cases/shrink/conditions.ts';
import { shrinkOperands } from '../../../cases/shrink/shrink.ts';
import type { Operands } from '../../../cases/shrink/trial.ts';
import type { Report } from '../../workers/task.ts';

/** How far shrinking has come. */
export interface SoFar {
  readonly best: Operands;
  readonly tries: number;
}

/** Shrinks under each condition in turn, in a worker, and reports the smallest so far after every try. */
export function shrinkWatched(start: Operands, conditions: readonly Condition[], report: Report): SoFar {
  let best = start;
  let tries = 0;
  for (const condition of conditions) {
    shrinkOperands(best, (candidate) => {
      const holds = condition(candidate);
      if (holds) best = candidate;
      report({ detail: { best, tries: ++tries } satisfies SoFar });
      return holds;
    });
  }
  return { best, tries };
}
