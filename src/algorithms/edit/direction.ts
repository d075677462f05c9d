import { editGeometry } from '../../geometry/editor.ts';
import { requireOneOf } from '../../geometry/errors.ts';
import { reverseSequence } from '../../geometry/sequence.ts';
import type { Geometry } from '../../geometry/types.ts';
import { ringOrientation } from '../../kernel/orientation.ts';

/** Every line and ring run the other way. The order of parts stays. Takes any input, valid or not. */
export function reverse(g: Geometry): Geometry {
  return editGeometry(g, reverseSequence);
}

export const RING_DIRECTIONS = ['anticlockwise', 'clockwise'] as const;

export interface OrientOptions {
  /** How shells run; holes run the other way. By default anticlockwise, as GeoJSON wants. */
  readonly shells?: (typeof RING_DIRECTIONS)[number];
}

/** Every polygon's shell run one way and its holes the other. Lines, and rings of no area, stay. Takes any input. */
export function orientPolygons(g: Geometry, { shells = 'anticlockwise' }: OrientOptions = {}): Geometry {
  requireOneOf('direction of shells', shells, RING_DIRECTIONS);
  return editGeometry(g, (coordinates, { part, ring }) => {
    const wrong = (ring === 0) === (shells === 'anticlockwise') ? -1 : 1;
    return part.type === 'Polygon' && ringOrientation(coordinates) === wrong
      ? reverseSequence(coordinates)
      : coordinates;
  });
}
