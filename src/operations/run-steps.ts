import { TopobenchError } from '../geometry/errors.ts';
import { chainInputs } from './chain-inputs.ts';
import { describeOperation, runOperation } from './registry.ts';
import { checkSteps, parseSteps, type Step } from './steps.ts';
import type { Input, Operands, OperationDescription, OperationResult } from './types.ts';

/** Operands with a chain of one or more operations to run on them. */
export interface Job extends Operands {
  readonly steps: readonly Step[];
}

/** The result of each step in turn. An error says in which step it arose, if there are several. */
function* stepResults({ steps, ...operands }: Job): Generator<OperationResult> {
  checkSteps(steps, describeOperation);
  let { a } = operands;
  for (const [index, { name, parameters, other = 'b' }] of steps.entries()) {
    let result: OperationResult;
    try {
      result = runOperation(name, { a, b: operands[other] }, parameters);
    } catch (error) {
      if (steps.length > 1 && error instanceof TopobenchError) error.message = `Step ${index + 1}: ${error.message}`;
      throw error;
    }
    if (result.kind === 'geometry') a = result.value;
    yield result;
  }
}

/**
 * Runs a chain, given as steps or as text such as `makeValid | buffer 10 | intersection B`, and gives the last result.
 * Each step works on the result of the one before, and the first on A. An empty chain is refused.
 */
export function runSteps(steps: string | readonly Step[], operands: Operands): OperationResult {
  let last: OperationResult | undefined;
  const chain = typeof steps === 'string' ? parseSteps(steps, describeOperation) : steps;
  for (last of stepResults({ ...operands, steps: chain }));
  if (!last) throw new TopobenchError('There is no step to run.');
  return last;
}

function inputsOf(steps: readonly Step[]): Input[] {
  return chainInputs(steps.map(({ name, other }) => ({ other, inputs: describeOperation(name).inputs })));
}

/** The operands that some step takes. */
export function operandsUsed({ steps, a, b }: Job): Operands {
  return { a, b: inputsOf(steps).length > 1 ? b : undefined };
}

/** A chain as one operation, without parameters. It goes by the name of its last step. */
export function describeChain(steps: readonly Step[]): OperationDescription {
  const { acceptsInvalid } = describeOperation(steps[0].name);
  return {
    ...describeOperation(steps[steps.length - 1].name),
    inputs: inputsOf(steps),
    parameters: [],
    acceptsInvalid,
  };
}
