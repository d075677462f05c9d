import { makeValid } from '../../algorithms/repair/make-valid.ts';
import { isValid, validate } from '../../algorithms/validity/validate.ts';
import { editGeometry } from '../../geometry/editor.ts';
import { TopobenchError } from '../../geometry/errors.ts';
import { closeSequence } from '../../geometry/sequence.ts';
import { isEmpty } from '../../geometry/traversal.ts';
import type { Geometry } from '../../geometry/types.ts';
import type { BadShapes } from './options.ts';
import type { ReadLog } from './read-log.ts';
import { type LayerStream, repeatable } from './stream.ts';

/** Fails, or notes that the feature is skipped. */
export function rejectShape(index: number, reason: string, choice: 'fail' | 'skip', log: ReadLog): undefined {
  if (choice === 'fail') throw new TopobenchError(`Feature ${index} has a bad shape. ${reason}`);
  log.tally('Skipped the bad shape and attributes of', index);
}

/** The geometry as the user's choice leaves it, or undefined if its feature is skipped. */
export function treatShape(g: Geometry, index: number, choice: BadShapes, log: ReadLog): Geometry | undefined {
  if (choice === 'keep' || isValid(g)) return g;
  if (choice === 'fail' || choice === 'skip') return rejectShape(index, validate(g)[0].message, choice, log);
  const closed = editGeometry(g, (coordinates, { part }) =>
    part.type === 'Polygon' || part.type === 'LinearRing' ? closeSequence(coordinates) : coordinates,
  );
  if (closed !== g) log.tally('Closed the open rings of', index);
  if (choice === 'quick-fix' || isValid(closed)) return closed;
  const repaired = makeValid(closed);
  log.tally(isEmpty(repaired) ? 'The repair left nothing of' : 'Repaired', index);
  return repaired;
}

export function withShapesTreated(stream: LayerStream, choice: BadShapes = 'keep'): LayerStream {
  if (choice === 'keep') return stream;
  const features = repeatable(function* () {
    let index = 0;
    for (const feature of stream.features) {
      const geometry = feature.geometry && treatShape(feature.geometry, index, choice, stream.log);
      if (geometry !== undefined) yield { ...feature, geometry };
      index++;
    }
  });
  return { ...stream, features };
}
