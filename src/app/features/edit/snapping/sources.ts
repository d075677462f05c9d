import type { Geometry } from '../../../../geometry/types.ts';
import { featuresNear } from '../../../canvas/feature-search.ts';
import type { Lens } from '../../../canvas/lens.ts';
import { pickableShapes } from '../../../canvas/picking.ts';
import { currentScene } from '../../../canvas/scene.ts';
import type { Pointer } from '../../../canvas/tool.ts';
import { lensOf, projectionOf, type Space, useView } from '../../../canvas/view.ts';
import type { Highlight } from '../../../state/pointing.ts';
import type { OperandName } from '../../../state/work.ts';
import { type Chosen, chooser } from '../edits/sites.ts';

/** A geometry that can be snapped to. */
export interface Source {
  readonly geometry: Geometry;
  readonly lens: Lens;
  /** Whether its coordinates are in the system of the operand that is being edited. */
  readonly sameSystem: boolean;
  /** The vertices that are being moved. They, and their edges, do not attract. */
  readonly moving?: Chosen;
}

const MOST_FEATURES = 40;

/**
 * A, B and the layers' features round the pointer. The result is left out, since it follows the edit. `moving` stands
 * in for its operand: the geometry as it was before the drag.
 */
export function sourcesNear(pointer: Pointer, name: OperandName, moving?: Highlight): Source[] {
  const sourceOf = (geometry: Geometry | null, space: Space, chosen?: Chosen): Source[] => {
    const lens = lensOf(space);
    const sameSystem = useView.getState().mode === 'plane' || projectionOf(space) === projectionOf(name);
    return geometry && lens ? [{ geometry, lens, sameSystem, moving: chosen }] : [];
  };
  const shapes = pickableShapes().flatMap(({ subject, geometry, space }) => {
    if (subject === moving?.subject) return sourceOf(moving.geometry, space, chooser(moving.sites));
    return subject === 'result' ? [] : sourceOf(geometry, space);
  });
  const features = currentScene().layers.flatMap((shown) =>
    featuresNear(shown, pointer)
      .slice(0, MOST_FEATURES)
      .flatMap((index) => sourceOf(shown.layer.features[index].geometry, shown.space)),
  );
  return [...shapes, ...features];
}
