import { collect } from '../../geometry/constructors.ts';
import { editGeometry } from '../../geometry/editor.ts';
import { requireFiniteVertices } from '../../geometry/operands.ts';
import { closeSequence, sequenceLength } from '../../geometry/sequence.ts';
import { withoutRepeats } from '../../geometry/sequence-builder.ts';
import { transformGeometry } from '../../geometry/transformer.ts';
import { isCollection, isEmpty } from '../../geometry/traversal.ts';
import type { Collection, Geometry, Sequence } from '../../geometry/types.ts';
import { mendAreas } from '../edit/valid-area.ts';

/** Passes each line and ring, closed and without repeated vertices, through `change`. What collapses is deleted. */
export function editPaths(g: Geometry, change: (path: Sequence, isRing: boolean) => Sequence): Geometry {
  requireFiniteVertices(g);
  return editGeometry(g, (coordinates, { part }) => {
    if (part.type === 'Point') return coordinates;
    const isRing = part.type !== 'LineString';
    const changed = change(withoutRepeats(isRing ? closeSequence(coordinates) : coordinates), isRing);
    return sequenceLength(changed) < (isRing ? 4 : 2) ? null : changed;
  });
}

/** Makes a generalised geometry valid, and drops its empty parts. A Multi type that is down to one part gives that. */
export function tidy(input: Geometry, generalised: Geometry): Geometry {
  const unlessEmpty = (part: Geometry): Geometry | null => (isEmpty(part) ? null : part);
  const inner = (_: Collection, transformParts: () => Geometry | null): Geometry | null => {
    const result = transformParts();
    return result && unlessEmpty(result);
  };
  const result = transformGeometry(mendAreas(generalised), {
    point: unlessEmpty,
    lineString: unlessEmpty,
    polygon: unlessEmpty,
    multiPoint: inner,
    multiLineString: inner,
    multiPolygon: inner,
    geometryCollection: inner,
  });
  const hadSeveral = isCollection(input) && input.type !== 'GeometryCollection' && input.parts.length > 1;
  return hadSeveral && isCollection(result) && result.parts.length === 1 ? collect(result.parts, input) : result;
}
