import { requireAtLeast } from '../../geometry/bounds.ts';
import { commonSrid } from '../../geometry/operands.ts';
import { sequenceLength } from '../../geometry/sequence.ts';
import { isCollection, isEmpty } from '../../geometry/traversal.ts';
import type { Geometry, Sequence } from '../../geometry/types.ts';
import { normalize, ownSequences } from './normalize.ts';

/**
 * Whether the two have the same types and structure, and vertices in the same order that are at most `tolerance`
 * apart in X and Y. Takes any input; a NaN matches a NaN.
 */
export function equalsExact(a: Geometry, b: Geometry, tolerance = 0): boolean {
  commonSrid(a, b);
  requireAtLeast('tolerance', tolerance, 0);
  return sameStructure(a, b, tolerance);
}

/** Like `equalsExact`, whatever the order of parts and holes, the direction of lines and the start of rings. */
export function equalsNormalized(a: Geometry, b: Geometry, tolerance = 0): boolean {
  return equalsExact(normalize(a), normalize(b), tolerance);
}

function sameStructure(a: Geometry, b: Geometry, tolerance: number): boolean {
  if (a.type !== b.type) return false;
  if (isCollection(a) && isCollection(b)) {
    return a.parts.length === b.parts.length && a.parts.every((part, i) => sameStructure(part, b.parts[i], tolerance));
  }
  if (isEmpty(a) && isEmpty(b)) return true;
  const ours = ownSequences(a);
  const theirs = ownSequences(b);
  return ours.length === theirs.length && ours.every((path, i) => sameVertices(path, theirs[i], tolerance));
}

function sameVertices(a: Sequence, b: Sequence, tolerance: number): boolean {
  if (sequenceLength(a) !== sequenceLength(b)) return false;
  for (let i = 0, j = 0; i < a.values.length; i += a.dimension, j += b.dimension) {
    const dx = gap(a.values[i], b.values[j]);
    const dy = gap(a.values[i + 1], b.values[j + 1]);
    if ((dx !== 0 || dy !== 0) && !(Math.hypot(dx, dy) <= tolerance)) return false;
  }
  return true;
}

function gap(a: number, b: number): number {
  return Object.is(a, b) ? 0 : a - b;
}
