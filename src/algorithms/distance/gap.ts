import { lineString } from '../../geometry/constructors.ts';
import { commonSrid } from '../../geometry/operands.ts';
import { isEmpty } from '../../geometry/traversal.ts';
import type { Geometry, LineString, Position } from '../../geometry/types.ts';

/** A distance, with the two places that give it, if there are any. */
export interface Gap {
  readonly distance: number;
  readonly ends?: readonly [Position, Position];
}

/** The line between the places, which has no length if they are one; empty if there are none. */
export function gapLine({ ends }: Gap, srid: number | undefined): LineString {
  return lineString(ends ?? [], { srid });
}

/** How unlike two geometries are if either is empty: not at all if both are, and else endlessly. */
export function emptyGap(a: Geometry, b: Geometry): Gap | undefined {
  commonSrid(a, b);
  if (!isEmpty(a) && !isEmpty(b)) return undefined;
  return { distance: isEmpty(a) && isEmpty(b) ? 0 : Infinity };
}
