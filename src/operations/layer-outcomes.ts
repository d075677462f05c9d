import type { Feature, Field, Layer, Value } from '../formats/layer.ts';
import { counted } from '../formats/text/wording.ts';
import type { Geometry } from '../geometry/types.ts';
import { derivedLayer, newFields, withAttributes } from '../layers/columns.ts';
import type { OperationDescription } from './types.ts';

/** What became of one feature: a new geometry, a value, or a refusal. It is empty for a feature without a shape. */
export interface FeatureOutcome {
  readonly geometry?: Geometry;
  readonly value?: Value;
  readonly error?: string;
}

/** The layer with an operation's outcome in each feature. */
export function withOutcomes(
  layer: Layer,
  { name, result }: OperationDescription,
  outcomes: readonly FeatureOutcome[],
): Layer {
  const refused = outcomes.flatMap(({ error }, index) => (error === undefined ? [] : [{ error, index }]));
  const wanted: (Field & { readonly from: 'value' | 'error' })[] = [];
  if (result !== 'geometry') wanted.push({ name, type: result, from: 'value' });
  if (refused.length > 0) wanted.push({ name: 'error', type: 'text', from: 'error' });
  const added = newFields(layer.fields, wanted);
  const features = layer.features.map((feature, i): Feature => {
    const values = added.map((field, column) => [field.name, outcomes[i][wanted[column].from] ?? null]);
    return {
      ...(added.length === 0 ? feature : withAttributes(feature, Object.fromEntries(values))),
      geometry: result === 'geometry' ? (outcomes[i].geometry ?? null) : feature.geometry,
    };
  });
  const notes = refused
    .slice(0, 1)
    .map(({ error, index }) => `No result for ${counted(refused.length, 'feature')}. Feature ${index}: ${error}`);
  return derivedLayer(layer, { features, fields: [...layer.fields, ...added], notes });
}
