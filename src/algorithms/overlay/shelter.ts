import { emptyEnvelope, extendEnvelope } from '../../geometry/envelope.ts';
import type { Polygon, Sequence } from '../../geometry/types.ts';
import { WeightedPaths } from '../../kernel/weighted-paths.ts';
import { WindingLocator } from '../../kernel/winding-locator.ts';

/** A test of whether the box round some rings lies well inside valid polygons. It may say no when unsure. */
export function shelterOf(polygons: readonly Polygon[]): (rings: readonly Sequence[]) => boolean {
  const paths = new WeightedPaths(0);
  paths.addPolygons(polygons);
  const locator = new WindingLocator(paths, paths.weights);
  return (rings) => {
    const { minX, minY, maxX, maxY } = rings.reduce(extendEnvelope, emptyEnvelope());
    return !locator.tree.search(minX, minY, maxX, maxY, () => true) && locator.winding(minX, minY) !== 0;
  };
}
