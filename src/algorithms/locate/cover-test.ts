import type { Components } from '../../kernel/components.ts';
import { WeightedPaths } from '../../kernel/weighted-paths.ts';
import { WindingLocator } from '../../kernel/winding-locator.ts';

/**
 * A test of whether a point lies on the lines or in the polygons, boundaries included. Points are not looked at.
 * `foreseen` has X and Y of the points that will be tested, if they are known.
 */
export function coverTest(
  { lines, polygons, pathVertices }: Components,
  foreseen: readonly number[] = [],
): (x: number, y: number) => boolean {
  if (pathVertices === 0) return () => false;
  const paths = new WeightedPaths(pathVertices);
  paths.addLines(lines);
  paths.addPolygons(polygons);
  const locator = new WindingLocator(paths, paths.weights);
  locator.foresee(foreseen);
  return (x, y) => locator.winding(x, y) !== 0 || locator.touched;
}
