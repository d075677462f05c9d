import type { Feature, Layer } from '../formats/layer.ts';
import { TopobenchError } from '../geometry/errors.ts';

/** Some neighbouring features of a layer, and the number that the first has in the whole. */
export interface LayerShare extends Layer {
  readonly offset?: number;
}

/** A callback for the features of a layer whose refusals say which feature it was. */
export function naming<T>(
  { name, offset = 0 }: Pick<LayerShare, 'name' | 'offset'>,
  work: (feature: Feature, index: number) => T,
): (feature: Feature, index: number) => T {
  return (feature, index) => {
    try {
      return work(feature, index);
    } catch (error) {
      if (error instanceof TopobenchError) error.message = `Feature ${offset + index} of ${name}: ${error.message}`;
      throw error;
    }
  };
}
