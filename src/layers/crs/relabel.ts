// Changes of a layer that need no projection. They apply as the features are read.
import { type FeatureSource, withGeometries } from '../../formats/files/stream.ts';
import { withSrid } from '../../geometry/constructors.ts';
import { mapVertices } from '../../geometry/editor.ts';

/** The layer declared to be in another system, or in none. Coordinates do not change. */
export function assigned<L extends FeatureSource>(
  layer: L,
  srid: number | undefined,
): Omit<L, 'features'> & FeatureSource {
  return { ...withGeometries(layer, (g) => withSrid(g, srid)), srid, prj: undefined };
}

export function swapped<L extends FeatureSource>(layer: L): Omit<L, 'features'> & FeatureSource {
  return withGeometries(layer, (g) => mapVertices(g, (x, y) => [y, x]));
}
