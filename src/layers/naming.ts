import type { Feature, Layer } from '../formats/layer.ts';
import { TopobenchError } from '../geometry/errors.ts';

/** A callback for the features of a layer whose refusals say which feature it was. */
export function naming<T>(
  { name }: Pick<Layer, 'name'>,
  work: (feature: Feature, index: number) => T,
): (feature: Feature, index: number) => T {
  return (feature, index) => {
    try {
      return work(feature, index);
    } catch (error) {
      if (error instanceof TopobenchError) error.message = `Feature ${index} of ${name}: ${error.message}`;
      throw error;
    }
  };
}
