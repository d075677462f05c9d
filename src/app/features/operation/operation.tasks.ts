import { area } from '../../../algorithms/measure/area.ts';
import { length } from '../../../algorithms/measure/length.ts';
import { validate } from '../../../algorithms/validity/validate.ts';
import { vertexCount } from '../../../geometry/traversal.ts';
import type { Geometry } from '../../../geometry/types.ts';
import { listOperations } from '../../../operations/registry.ts';
import { runSteps } from '../../../operations/run-steps.ts';
import { isChain } from '../../../operations/steps.ts';
import type { Operands, OperationDescription, OperationResult } from '../../../operations/types.ts';
import { type WrittenText, writeSummary } from '../../state/geometry-text.ts';
import type { ChosenOperation, TextFormat } from '../../state/work.ts';
import { stepsOf } from './chain.ts';

export function list(): OperationDescription[] {
  return listOperations();
}

export interface Request extends Operands {
  readonly operation: ChosenOperation;
  readonly format: TextFormat;
}

/** What is shown of a result that is a geometry. */
export interface Facts {
  readonly written: WrittenText;
  readonly vertices: number;
  readonly area: number;
  readonly length: number;
  readonly problems: number;
}

export interface Outcome {
  readonly result: OperationResult;
  /** The time that the operation itself took. */
  readonly milliseconds: number;
  readonly facts?: Facts;
}

function factsOf(g: Geometry, format: TextFormat): Facts {
  const written = writeSummary(g, format);
  return { written, vertices: vertexCount(g), area: area(g), length: length(g), problems: validate(g).length };
}

export function run({ operation, a, b, format }: Request): Outcome {
  const start = performance.now();
  const result = runSteps(isChain(operation.name) ? operation.name : stepsOf(operation), { a, b });
  const milliseconds = performance.now() - start;
  return { result, milliseconds, facts: result.kind === 'geometry' ? factsOf(result.value, format) : undefined };
}
