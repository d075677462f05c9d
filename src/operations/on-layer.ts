import type { Layer } from '../formats/layer.ts';
import { withSrid } from '../geometry/constructors.ts';
import { TopobenchError } from '../geometry/errors.ts';
import type { Geometry } from '../geometry/types.ts';
import { type FeatureOutcome, withOutcomes } from './layer-outcomes.ts';
import { readParameters } from './parameters.ts';
import { describeOperation, runOperation } from './registry.ts';

export interface LayerOperationOptions {
  /** The second operand, the same for every feature. */
  readonly b?: Geometry;
  readonly parameters?: Readonly<Record<string, unknown>>;
}

/**
 * Runs an operation of the registry with each feature as A. A geometry takes the feature's place, and any other result
 * becomes a new column. A feature that the operation refuses stays in the layer, without a result and with the reason in
 * a column `error`. Wrong parameters are refused outright.
 */
export function runOnLayer(layer: Layer, name: string, options: LayerOperationOptions = {}): Layer {
  const geometries = layer.features.map(({ geometry }) => geometry);
  return withOutcomes(layer, describeOperation(name), outcomesOf(geometries, name, options));
}

export function outcomesOf(
  geometries: readonly (Geometry | null)[],
  name: string,
  { b, parameters }: LayerOperationOptions,
  onProgress?: (fraction: number) => void,
): FeatureOutcome[] {
  const description = describeOperation(name);
  const [first, second] = description.inputs;
  readParameters(description, parameters);
  if (!first) throw new TopobenchError(`${description.name} takes no geometry, so it cannot be run on features.`);
  if (second && !second.optional && !b)
    throw new TopobenchError(`${description.name} needs geometry B (${second.label.toLowerCase()}).`);
  return geometries.map((a, i) => {
    onProgress?.(i / geometries.length);
    if (!a) return {};
    try {
      const result = runOperation(name, { a, b }, parameters);
      if (result.kind === 'geometry') return { geometry: withSrid(result.value, result.value.srid ?? a.srid) };
      return { value: typeof result.value === 'number' && !Number.isFinite(result.value) ? null : result.value };
    } catch (error) {
      if (error instanceof TopobenchError) return { error: error.message };
      throw error;
    }
  });
}
