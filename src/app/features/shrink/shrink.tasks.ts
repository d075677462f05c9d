import type { Problem } from '../../../algorithms/validity/problem.ts';
import type { ValidityOptions } from '../../../algorithms/validity/validate.ts';
import { outcomeCondition, problemConditions } from '../../../cases/shrink/conditions.ts';
import type { Operands } from '../../../cases/shrink/trial.ts';
import type { Step } from '../../../operations/steps.ts';
import type { Report } from '../../workers/task.ts';
import { type SoFar, shrinkWatched } from './watched.ts';

export function keepingProblem(
  { start, problem, ...options }: ValidityOptions & { start: Operands; problem: Pick<Problem, 'kind' | 'at'> },
  report: Report,
): SoFar {
  return shrinkWatched(start, problemConditions(problem, options), report);
}

export function keepingOutcome({ start, steps }: { start: Operands; steps: readonly Step[] }, report: Report): SoFar {
  return shrinkWatched(start, [outcomeCondition(steps, start)], report);
}
