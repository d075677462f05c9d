import { editGeometry } from '../../geometry/editor.ts';
import { reverseSequence } from '../../geometry/sequence.ts';
import type { Geometry } from '../../geometry/types.ts';

/** Every line and ring run the other way. The order of parts stays. Takes any input, valid or not. */
export function reverse(g: Geometry): Geometry {
  return editGeometry(g, reverseSequence);
}
