import { TopobenchError } from '../geometry/errors.ts';
import { affineOperations } from './catalogue/affine.ts';
import { bufferOperations } from './catalogue/buffer.ts';
import { constructOperations } from './catalogue/construct.ts';
import { editOperations } from './catalogue/edit.ts';
import { ellipsoidOperations } from './catalogue/ellipsoid.ts';
import { encloseOperations } from './catalogue/enclose.ts';
import { generaliseOperations } from './catalogue/generalise.ts';
import { generateOperations } from './catalogue/generate.ts';
import { lineOperations } from './catalogue/lines.ts';
import { measureOperations } from './catalogue/measure.ts';
import { overlayOperations } from './catalogue/overlay.ts';
import { predicateOperations } from './catalogue/predicates.ts';
import { triangulateOperations } from './catalogue/triangulate.ts';
import { validityOperations } from './catalogue/validity.ts';
import { foldName } from './parameters.ts';
import type { Operands, Operation, OperationDescription, OperationResult } from './types.ts';

const operations: readonly Operation[] = [
  overlayOperations,
  bufferOperations,
  validityOperations,
  predicateOperations,
  measureOperations,
  constructOperations,
  encloseOperations,
  generaliseOperations,
  editOperations,
  lineOperations,
  triangulateOperations,
  affineOperations,
  ellipsoidOperations,
  generateOperations,
].flat();

const byName = new Map(operations.map((operation) => [foldName(operation.description.name), operation]));

/** Every operation's description, group by group. */
export function listOperations(): OperationDescription[] {
  return operations.map((operation) => operation.description);
}

/** The description of the operation with this name, ignoring case and hyphens. An unknown name is refused. */
export function describeOperation(name: string): OperationDescription {
  return operationNamed(name).description;
}

/** Runs an operation by name. Parameters may be values or text; those left out take their defaults. */
export function runOperation(
  name: string,
  operands: Operands,
  parameters?: Readonly<Record<string, unknown>>,
): OperationResult {
  return operationNamed(name).run(operands, parameters);
}

function operationNamed(name: string): Operation {
  const found = byName.get(foldName(name));
  if (found) return found;
  const similar = similarNames(foldName(name));
  const hint = similar.length > 0 ? ` Did you mean ${similar.join(' or ')}?` : '';
  throw new TopobenchError(`There is no operation "${name}".${hint}`);
}

/** The names that share most of their pairs of letters with this one. */
function similarNames(wanted: string): string[] {
  const pairs = Array.from(wanted.slice(1), (letter, i) => wanted[i] + letter);
  return [...byName]
    .map(([key, { description }]) => ({
      name: description.name,
      score: (2 * pairs.filter((pair) => key.includes(pair)).length) / (pairs.length + key.length - 1),
    }))
    .filter(({ score }) => score >= 0.5)
    .sort((a, b) => b.score - a.score)
    .slice(0, 3)
    .map(({ name }) => name);
}
