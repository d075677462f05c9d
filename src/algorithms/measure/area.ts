import { forEachSequence } from '../../geometry/traversal.ts';
import type { Geometry, Sequence } from '../../geometry/types.ts';

/** The area of a ring, positive when it runs anticlockwise. An open ring counts as closed. */
export function signedRingArea({ values, dimension }: Sequence): number {
  // Measuring from the first vertex keeps the digits that matter when the ring is far from the origin.
  let sum = 0;
  for (let i: number = dimension, j = 2 * dimension; j < values.length; i = j, j += dimension) {
    sum +=
      (values[i] - values[0]) * (values[j + 1] - values[1]) - (values[j] - values[0]) * (values[i + 1] - values[1]);
  }
  return sum / 2;
}

/**
 * The area of all shells less that of their holes; 0 for points, lines and empty geometries. Invalid input is measured
 * as it stands: overlaps count twice, and the two halves of a bow tie cancel.
 */
export function area(g: Geometry): number {
  let sum = 0;
  forEachSequence(g, (coordinates, part, ring) => {
    if (part.type === 'Polygon') sum += (ring === 0 ? 1 : -1) * Math.abs(signedRingArea(coordinates));
  });
  return sum;
}
