import type { Layer } from '../../formats/layer.ts';
import { forEachSequence } from '../../geometry/traversal.ts';
import { type Linework, LineworkBuilder } from '../../kernel/linework.ts';

/** The rings of all polygons of a layer, in the order of a traversal, and the feature that each belongs to. */
export function ringsOf({ features }: Layer, carriesZm = false): { rings: Linework; owners: number[] } {
  const rings = new LineworkBuilder(0, carriesZm);
  const owners: number[] = [];
  features.forEach(({ geometry }, index) => {
    if (!geometry) return;
    forEachSequence(geometry, (coordinates, part) => {
      if (part.type !== 'Polygon') return;
      rings.addPath(coordinates, true);
      owners.push(index);
    });
  });
  return { rings, owners };
}
