// What shrinking keeps true. Each condition is made from the input, and then asked about candidates.
import type { Problem } from '../../algorithms/validity/problem.ts';
import { isValid, type ValidityOptions, validate } from '../../algorithms/validity/validate.ts';
import { TopobenchError } from '../../geometry/errors.ts';
import { runSteps } from '../../operations/run-steps.ts';
import type { Step } from '../../operations/steps.ts';
import type { OperationResult } from '../../operations/types.ts';
import type { Operands } from './trial.ts';

export type Condition = (operands: Operands) => boolean;

/** Operands that were valid stay valid. A fault on invalid input would be another fault. */
export function staysValid(start: Operands): Condition {
  const wasValid = start.map((g) => isValid(g));
  return (operands) => operands.every((g, i) => !wasValid[i] || isValid(g));
}

/**
 * Two conditions, to shrink under in turn. The first holds the problem to its very place, so that it is this one that
 * survives and not one that shrinking makes. The second asks only for its kind, so that digits can go.
 */
export function problemConditions({ kind, at }: Pick<Problem, 'kind' | 'at'>, options?: ValidityOptions): Condition[] {
  const ofKind = ([g]: Operands): Problem[] => validate(g, options).filter((problem) => problem.kind === kind);
  return [
    (operands) =>
      ofKind(operands).some((problem) => Object.is(problem.at[0], at[0]) && Object.is(problem.at[1], at[1])),
    (operands) => ofKind(operands).length > 0,
  ];
}

/** What is to be seen of a run: its result, or the error that it ended in. */
function outcomeOf(steps: readonly Step[], [a, b]: Operands): OperationResult | Error {
  try {
    return runSteps(steps, { a, b });
  } catch (error) {
    if (error instanceof Error) return error;
    throw error;
  }
}

/** A message without its numbers, which change as the geometry does. */
export function gistOf(message: string): string {
  return message.replace(/[-+]?\d[\d.]*(?:e[-+]?\d+)?/gi, '#');
}

/** The steps give the same verdict or matrix, an invalid result, or the same error, whichever they do at the start. */
export function outcomeCondition(steps: readonly Step[], start: Operands): Condition {
  const signOf = (operands: Operands): string | undefined => {
    const outcome = outcomeOf(steps, operands);
    if (outcome instanceof Error) return gistOf(String(outcome));
    if (outcome.kind === 'geometry') return isValid(outcome.value) ? undefined : 'invalid';
    return String(outcome.value);
  };
  const sign = signOf(start);
  if (sign === undefined)
    throw new TopobenchError('The result is a valid geometry, so there is nothing to keep true while shrinking.');
  const valid = staysValid(start);
  return (operands) => valid(operands) && signOf(operands) === sign;
}
