import type { Components } from '../../kernel/components.ts';
import { WeightedPaths } from '../../kernel/weighted-paths.ts';
import { WindingLocator } from '../../kernel/winding-locator.ts';

/** A test of whether a point lies on the lines or in the polygons, boundaries included. Points are not looked at. */
export function coverTest({ lines, polygons, pathVertices }: Components): (x: number, y: number) => boolean {
  if (pathVertices === 0) return () => false;
  const paths = new WeightedPaths(pathVertices);
  paths.addLines(lines);
  paths.addPolygons(polygons);
  const locator = new WindingLocator(paths, paths.weights);
  return (x, y) => locator.winding(x, y) !== 0 || locator.touched;
}
