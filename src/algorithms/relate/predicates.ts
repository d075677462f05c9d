import { commonSrid } from '../../geometry/operands.ts';
import type { Geometry } from '../../geometry/types.ts';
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
} from './questions.ts';

function ask(question: (a: Operand, b: Operand) => boolean, a: Geometry, b: Geometry): boolean {
  commonSrid(a, b);
  return question(new Operand(a, 'mod2'), new Operand(b, 'mod2'));
}

/**
 * Whether they share a point. Like all the predicates but `disjoint` and `equalsTopo`, it is false if either is
 * empty. See `relate` for collections and invalid input.
 */
export function intersects(a: Geometry, b: Geometry): boolean {
  return ask(doIntersect, a, b);
}

/** Whether they share no point; true if either is empty. */
export function disjoint(a: Geometry, b: Geometry): boolean {
  return !ask(doIntersect, a, b);
}

/** Whether they share a point, but their interiors do not. */
export function touches(a: Geometry, b: Geometry): boolean {
  return ask(doTouch, a, b);
}

/** Whether the one of lower dimension is partly inside the other and partly outside; or two lines meet in points. */
export function crosses(a: Geometry, b: Geometry): boolean {
  return ask(doesCross, a, b);
}

/** Whether they have one dimension, share a part of that dimension, and neither covers the other. */
export function overlaps(a: Geometry, b: Geometry): boolean {
  return ask(doOverlap, a, b);
}

/** Whether no point of B is outside A, and their interiors meet. A polygon does not contain its own boundary. */
export function contains(a: Geometry, b: Geometry): boolean {
  return ask(doesContain, a, b);
}

/** Whether B contains A. */
export function within(a: Geometry, b: Geometry): boolean {
  return ask(doesContain, b, a);
}

/** Whether all of B is in the interior of A. */
export function containsProperly(a: Geometry, b: Geometry): boolean {
  return ask(doesContainProperly, a, b);
}

/** Whether no point of B is outside A. */
export function covers(a: Geometry, b: Geometry): boolean {
  return ask(doesCover, a, b);
}

/** Whether B covers A. */
export function coveredBy(a: Geometry, b: Geometry): boolean {
  return ask(doesCover, b, a);
}

/** Whether they are the same set of points, however written. Any two empty geometries are equal. */
export function equalsTopo(a: Geometry, b: Geometry): boolean {
  return ask(areEqual, a, b);
}
