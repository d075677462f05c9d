import { relateCell } from '../../../algorithms/relate/cell.ts';
import {
  contains,
  containsProperly,
  coveredBy,
  covers,
  crosses,
  disjoint,
  equalsTopo,
  intersects,
  overlaps,
  touches,
  within,
} from '../../../algorithms/relate/predicates.ts';
import { relate } from '../../../algorithms/relate/relate.ts';
import type { Geometry } from '../../../geometry/types.ts';

export interface Pair {
  readonly a: Geometry;
  readonly b: Geometry;
}

export interface Relation {
  readonly matrix: string;
  /** Each predicate's name, and whether it holds for A and B in that order. */
  readonly verdicts: readonly (readonly [name: string, holds: boolean])[];
}

const PREDICATES = {
  intersects,
  disjoint,
  touches,
  crosses,
  overlaps,
  equalsTopo,
  contains,
  within,
  covers,
  coveredBy,
  containsProperly,
};

export function describeRelation({ a, b }: Pair): Relation {
  return { matrix: relate(a, b), verdicts: Object.entries(PREDICATES).map(([name, holds]) => [name, holds(a, b)]) };
}

/** The points of a cell, which is counted row by row. */
export function pointsOfCell({ a, b, cell }: Pair & { readonly cell: number }): Geometry {
  return relateCell(a, b, Math.floor(cell / 3), cell % 3);
}
