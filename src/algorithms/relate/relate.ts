import { commonSrid } from '../../geometry/operands.ts';
import type { Geometry } from '../../geometry/types.ts';
import { type BoundaryOptions, boundaryRuleOf } from '../validity/boundary-rule.ts';
import { Operand } from './operand.ts';
import { matchesPattern, matrixOf } from './questions.ts';

/**
 * The DE-9IM matrix, row by row: the dimension (F, 0, 1 or 2) in which the interior, boundary and exterior of A meet
 * those of B. It is exact. A collection stands for the union of its members, and an empty geometry has only an
 * exterior. A Polygon or MultiPolygon is taken to be valid; put an invalid one in a GeometryCollection to have it
 * stand for the places that its rings wind round. A NaN is refused.
 */
export function relate(a: Geometry, b: Geometry, options?: BoundaryOptions): string {
  commonSrid(a, b);
  const rule = boundaryRuleOf(options);
  return matrixOf(new Operand(a, rule), new Operand(b, rule));
}

/** Whether the matrix of `relate` fits nine characters: a dimension, F for empty, T for not empty, or * for any. */
export function relatePattern(a: Geometry, b: Geometry, pattern: string, options?: BoundaryOptions): boolean {
  commonSrid(a, b);
  const rule = boundaryRuleOf(options);
  return matchesPattern(new Operand(a, rule), new Operand(b, rule), pattern);
}
