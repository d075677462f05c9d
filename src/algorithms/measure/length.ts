import { forEachSequence } from '../../geometry/traversal.ts';
import type { Geometry, Sequence } from '../../geometry/types.ts';

/** The length of a vector. `Math.hypot` is slow, and needed only where the squares overflow or underflow. */
export function norm(dx: number, dy: number): number {
  const squared = dx * dx + dy * dy;
  return squared > 1e-280 && squared < 1e280 ? Math.sqrt(squared) : Math.hypot(dx, dy);
}

/** The length in the plane of the path through the vertices. */
export function sequencePathLength({ values, dimension }: Sequence): number {
  let sum = 0;
  for (let i = 0, j = dimension; j < values.length; i = j, j += dimension) {
    sum += norm(values[j] - values[i], values[j + 1] - values[i + 1]);
  }
  return sum;
}

/** The length in the plane of all lines and rings, as they stand; 0 for points and empty geometries. */
export function length(g: Geometry): number {
  let sum = 0;
  forEachSequence(g, (coordinates) => {
    sum += sequencePathLength(coordinates);
  });
  return sum;
}
