import { requireCount } from '../../geometry/bounds.ts';
import { checkVertexLimit } from '../../geometry/limits.ts';
import { sequenceLength } from '../../geometry/sequence.ts';
import { SequenceBuilder } from '../../geometry/sequence-builder.ts';
import { isEmpty, vertexCount } from '../../geometry/traversal.ts';
import type { Geometry, Sequence } from '../../geometry/types.ts';
import { editPaths, tidy } from './rebuild.ts';

/**
 * Rounds corners by cutting each off a quarter of the way along its edges, `rounds` times over (Chaikin, 1974). Each
 * round doubles the vertices. Lines keep their ends, Z and M are interpolated, and the result is always valid.
 */
export function smooth(g: Geometry, rounds = 3): Geometry {
  requireCount('number of rounds', rounds, 0);
  if (!isEmpty(g)) checkVertexLimit(vertexCount(g) * 2 ** rounds);
  const rounded = editPaths(g, (path, isRing) => {
    let result = path;
    for (let round = 0; round < rounds && sequenceLength(result) > 2; round++) result = cutCorners(result, isRing);
    return result;
  });
  return tidy(g, rounded);
}

function cutCorners(path: Sequence, isRing: boolean): Sequence {
  const last = sequenceLength(path) - 2;
  const builder = new SequenceBuilder(path.layout, 2 * last + 3);
  for (let segment = 0; segment <= last; segment++) {
    builder.interpolate(path, segment, !isRing && segment === 0 ? 0 : 1, 4);
    builder.interpolate(path, segment, !isRing && segment === last ? 4 : 3, 4);
  }
  if (isRing) builder.close();
  return builder.finish();
}
