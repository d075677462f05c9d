import { partsOfDimension } from '../algorithms/edit/extract.ts';
import { difference } from '../algorithms/overlay/overlay.ts';
import { collect, withSrid } from '../geometry/constructors.ts';
import { TopobenchError } from '../geometry/errors.ts';
import { primitives } from '../geometry/traversal.ts';
import type { Geometry } from '../geometry/types.ts';

/** What each of two results has that the other lacks. */
export interface ResultDifference {
  readonly onlyFirst: Geometry;
  readonly onlySecond: Geometry;
}

/** Points, lines and areas are compared apart, so that a stray line shows even where it lies on an area. */
function onlyIn(g: Geometry, other: Geometry): Geometry {
  const [own, others] = [withSrid(g, undefined), withSrid(other, undefined)];
  return collect(
    [0, 1, 2].flatMap((d) => primitives(difference(partsOfDimension(own, d), partsOfDimension(others, d)))),
  );
}

/** Undefined if it cannot be worked out, as when a result holds a NaN. */
export function resultDifference(first: Geometry, second: Geometry): ResultDifference | undefined {
  try {
    return { onlyFirst: onlyIn(first, second), onlySecond: onlyIn(second, first) };
  } catch (error) {
    if (error instanceof TopobenchError) return undefined;
    throw error;
  }
}
