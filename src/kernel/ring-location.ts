import type { Sequence } from '../geometry/types.ts';
import { orient } from './orientation.ts';

/** The three places a point can have in a geometry, numbered as the rows and columns of the DE-9IM. */
export const INTERIOR = 0;
export const BOUNDARY = 1;
export const EXTERIOR = 2;
export type Location = typeof INTERIOR | typeof BOUNDARY | typeof EXTERIOR;

/** What `rayCrossing` gives for a point on the segment. */
export const ON_SEGMENT = 2;

/**
 * What the segment from a to b adds to the winding number of (x, y): 1 if it passes west of the point going down, -1
 * going up, 0 if it does not, or `ON_SEGMENT`. The ray runs a hair above y, so it never meets a vertex.
 */
export function rayCrossing(ax: number, ay: number, bx: number, by: number, x: number, y: number): number {
  if (ay > y === by > y) {
    if (ay === y) return ax === x || (by === y && (bx === x || ax < x !== bx < x)) ? ON_SEGMENT : 0;
    return by === y && bx === x ? ON_SEGMENT : 0;
  }
  const side = orient(ax, ay, bx, by, x, y);
  if (side === 0) return ON_SEGMENT;
  if (ay > y) return side > 0 ? 1 : 0;
  return side < 0 ? -1 : 0;
}

/** Where a point lies in a ring, by the even-odd rule. An open ring counts as closed. */
export function locateInRing({ values, dimension }: Sequence, x: number, y: number): Location {
  let winding = 0;
  for (let i = 0, j = values.length - dimension; i < values.length; j = i, i += dimension) {
    const crossing = rayCrossing(values[j], values[j + 1], values[i], values[i + 1], x, y);
    if (crossing === ON_SEGMENT) return BOUNDARY;
    winding += crossing;
  }
  return winding & 1 ? INTERIOR : EXTERIOR;
}
