import { area } from '../../../algorithms/measure/area.ts';
import { length } from '../../../algorithms/measure/length.ts';
import { isValid } from '../../../algorithms/validity/validate.ts';
import { vertexCount } from '../../../geometry/traversal.ts';
import type { OperationResult } from '../../../operations/types.ts';

/** The figures by which two results are compared, under their names. */
export type ResultSummary = Readonly<Record<string, string | number>>;

export function summarise({ kind, value }: OperationResult): ResultSummary {
  if (kind !== 'geometry') return { Value: String(value) };
  return {
    Type: value.type,
    Vertices: vertexCount(value),
    Area: area(value),
    Length: length(value),
    Validity: isValid(value) ? 'Valid' : 'Invalid',
  };
}
