import { requirePositive } from '../../geometry/bounds.ts';
import { editGeometry } from '../../geometry/editor.ts';
import { checkVertexLimit } from '../../geometry/limits.ts';
import { requireFiniteVertices } from '../../geometry/operands.ts';
import { sequenceLength } from '../../geometry/sequence.ts';
import { SequenceBuilder } from '../../geometry/sequence-builder.ts';
import { forEachSequence } from '../../geometry/traversal.ts';
import type { Geometry, Sequence } from '../../geometry/types.ts';
import { norm } from '../measure/length.ts';
import { keepValid } from './valid-area.ts';

/**
 * Cuts each segment into the fewest equal pieces that are no longer than `maxLength`, interpolating Z and M. Points and
 * empty geometries stay as they are. Valid input gives a valid result, even where rounding moves an edge across a touch.
 */
export function densify(g: Geometry, maxLength: number): Geometry {
  requirePositive('longest segment', maxLength);
  requireFiniteVertices(g);
  const pieces = ({ values, dimension }: Sequence, segment: number): number => {
    const i = segment * dimension;
    const length = norm(values[i + dimension] - values[i], values[i + dimension + 1] - values[i + 1]);
    return Math.max(1, Math.ceil(length / maxLength));
  };
  const countFor = (path: Sequence): number => {
    let count = 1;
    for (let i = 0; i + 1 < sequenceLength(path); i++) count += pieces(path, i);
    return count;
  };
  let total = 0;
  forEachSequence(g, (path) => {
    total += countFor(path);
  });
  checkVertexLimit(total);
  const dense = editGeometry(g, (path) => {
    const count = countFor(path);
    if (count === sequenceLength(path)) return path;
    const builder = new SequenceBuilder(path.layout, count);
    builder.copy(path, 0);
    for (let i = 0; i + 1 < sequenceLength(path); i++) {
      for (let step = 1, steps = pieces(path, i); step <= steps; step++) builder.interpolate(path, i, step, steps);
    }
    return builder.finish();
  });
  return keepValid(g, dense);
}
