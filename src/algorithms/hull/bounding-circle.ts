import { incircle } from 'robust-predicates';
import { sequenceLength } from '../../geometry/sequence.ts';
import type { Geometry, Position } from '../../geometry/types.ts';
import { positionAt } from '../../geometry/vertices.ts';
import { orient } from '../../kernel/orientation.ts';
import { atUnitScale } from '../affine/unit-scale.ts';
import { shuffledIndices } from '../generate/random.ts';
import { type Circle, circleAt, circumcentre } from './circle.ts';
import { hullCorners } from './convex-hull.ts';

/** The smallest circle that holds every vertex. Its outline is drawn round the circle, so it covers the geometry. */
export function minimumBoundingCircle(g: Geometry): Circle {
  const { scaled, factor } = atUnitScale(g);
  const hull = hullCorners(scaled, 'XY');
  const corners = Array.from(shuffledIndices(sequenceLength(hull)), (i) => positionAt(hull, i));
  if (corners.length === 0) return circleAt(undefined, 0, g.srid);
  const [a, b = a, c] = support(corners, corners.length, []);
  const centre: Position = c ? circumcentre(a, b, c) : [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];
  const radius = corners.reduce((most, [x, y]) => Math.max(most, Math.hypot(x - centre[0], y - centre[1])), 0);
  return circleAt([centre[0] / factor, centre[1] / factor], radius / factor, g.srid, true);
}

/**
 * Welzl's algorithm, in expected linear time for shuffled corners: those that define the smallest circle which holds
 * the first `count` and passes through the `fixed` ones. It recurses three levels at most.
 */
function support(corners: readonly Position[], count: number, fixed: readonly Position[]): readonly Position[] {
  let found = fixed;
  for (let i = 0; i < count && fixed.length < 3; i++) {
    if (!holds(found, corners[i])) found = support(corners, i, [...fixed, corners[i]]);
  }
  return found;
}

function holds([a, b, c]: readonly Position[], [x, y]: Position): boolean {
  if (!b) return false;
  if (c) return orient(...a, ...b, ...c) * incircle(...a, ...b, ...c, x, y) >= 0;
  // A corner that is on the circle to within rounding is left in: the radius is measured again at the end.
  const [alongX, alongY] = [(x - a[0]) * (x - b[0]), (y - a[1]) * (y - b[1])];
  return alongX + alongY <= 4 * Number.EPSILON * (Math.abs(alongX) + Math.abs(alongY));
}
