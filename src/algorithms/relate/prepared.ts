import { commonSrid, nonFiniteVertexError } from '../../geometry/operands.ts';
import type { Geometry } from '../../geometry/types.ts';
import { EXTERIOR, INTERIOR, type Location } from '../../kernel/ring-location.ts';
import { Operand } from './operand.ts';
import {
  areEqual,
  doesContain,
  doesContainProperly,
  doesCover,
  doesCross,
  doIntersect,
  doOverlap,
  doTouch,
  matchesPattern,
  matrixOf,
} from './questions.ts';

/** The predicates, with a prepared geometry as their first operand. */
export interface PreparedGeometry {
  readonly geometry: Geometry;
  intersects(other: Geometry): boolean;
  disjoint(other: Geometry): boolean;
  touches(other: Geometry): boolean;
  crosses(other: Geometry): boolean;
  overlaps(other: Geometry): boolean;
  contains(other: Geometry): boolean;
  within(other: Geometry): boolean;
  containsProperly(other: Geometry): boolean;
  covers(other: Geometry): boolean;
  coveredBy(other: Geometry): boolean;
  equalsTopo(other: Geometry): boolean;
  relate(other: Geometry): string;
  relatePattern(other: Geometry, pattern: string): boolean;
  /** Whether the point is in the interior. */
  containsXY(x: number, y: number): boolean;
  /** Whether the point is in the interior or on the boundary. */
  intersectsXY(x: number, y: number): boolean;
}

/**
 * A geometry made ready to be tested against many others. It gives the answers of the plain predicates, and keeps the
 * indexes that it builds on the way. See `relate` for empty and invalid input.
 */
export function prepare(geometry: Geometry): PreparedGeometry {
  const own = new Operand(geometry, 'mod2');
  const operandOf = (other: Geometry): Operand => {
    commonSrid(geometry, other);
    return new Operand(other, 'mod2');
  };
  const locate = (x: number, y: number): Location => {
    if (x * 0 + y * 0 !== 0) throw nonFiniteVertexError(x, y);
    return own.locate(x, y);
  };
  return {
    geometry,
    intersects: (other) => doIntersect(own, operandOf(other)),
    disjoint: (other) => !doIntersect(own, operandOf(other)),
    touches: (other) => doTouch(own, operandOf(other)),
    crosses: (other) => doesCross(own, operandOf(other)),
    overlaps: (other) => doOverlap(own, operandOf(other)),
    contains: (other) => doesContain(own, operandOf(other)),
    within: (other) => doesContain(operandOf(other), own),
    containsProperly: (other) => doesContainProperly(own, operandOf(other)),
    covers: (other) => doesCover(own, operandOf(other)),
    coveredBy: (other) => doesCover(operandOf(other), own),
    equalsTopo: (other) => areEqual(own, operandOf(other)),
    relate: (other) => matrixOf(own, operandOf(other)),
    relatePattern: (other, pattern) => matchesPattern(own, operandOf(other), pattern),
    containsXY: (x, y) => locate(x, y) === INTERIOR,
    intersectsXY: (x, y) => locate(x, y) !== EXTERIOR,
  };
}
