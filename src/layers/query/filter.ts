import type { Feature, Layer } from '../../formats/layer.ts';
import { requireFinite, TopobenchError } from '../../geometry/errors.ts';
import type { Geometry } from '../../geometry/types.ts';
import { derivedLayer, newFields, requireField, withAttributes } from '../columns.ts';
import { naming } from '../naming.ts';
import { type AttributeCondition, attributeTest } from './attribute-condition.ts';
import {
  type DistanceCondition,
  distanceTest,
  measurer,
  type RelationCondition,
  relationTest,
  type ToDegrees,
} from './spatial-condition.ts';

export type Condition = AttributeCondition | RelationCondition | DistanceCondition;

interface MetreOptions {
  /** Brings projected geometries into longitude and latitude, to measure metres. Without it they must be there. */
  readonly toDegrees?: ToDegrees;
}

export interface FilterOptions extends MetreOptions {
  /** Keep a feature that passes any of the conditions, rather than all. */
  readonly any?: boolean;
}

export interface NearOptions extends MetreOptions {
  /** The name of the new column; `distance_m` by default. */
  readonly field?: string;
}

/**
 * The features that pass the conditions, in their order; with no condition, all. Each geometry of a condition is indexed
 * once. An unknown field, another SRID and a NaN vertex are refused.
 */
export function filterLayer(layer: Layer, conditions: readonly Condition[], options: FilterOptions = {}): Layer {
  const { any = false, toDegrees = (g) => g } = options;
  // Attributes are cheaper to test, so they go first.
  const tests = conditions
    .toSorted((p, q) => +('geometry' in p) - +('geometry' in q))
    .map((condition): ((feature: Feature) => boolean) => {
      if ('field' in condition) return attributeTest(condition, requireField(layer, condition.field));
      const test = 'relation' in condition ? relationTest(condition, toDegrees) : distanceTest(condition, toDegrees);
      return ({ geometry }) => geometry !== null && test(geometry);
    });
  const passes = (feature: Feature): boolean =>
    any && tests.length > 0 ? tests.some((test) => test(feature)) : tests.every((test) => test(feature));
  return derivedLayer(layer, { features: layer.features.filter(naming(layer, passes)) });
}

/**
 * The features within so many metres of a geometry, on the WGS 84 ellipsoid, nearest first and with that distance as a
 * new column. Empty features are left out.
 */
export function featuresNear(layer: Layer, geometry: Geometry, metres: number, options: NearOptions = {}): Layer {
  requireFinite('distance', metres);
  if (metres < 0) throw new TopobenchError(`The distance must be 0 or more, but it is ${metres}.`);
  const measure = measurer({ geometry, metres: true }, options.toDegrees ?? ((g) => g));
  const [field] = newFields(layer.fields, [{ name: options.field ?? 'distance_m', type: 'number' }]);
  const features = layer.features
    .map(
      naming(layer, (feature) => ({
        feature,
        gap: feature.geometry ? measure(feature.geometry, metres + 1) : Infinity,
      })),
    )
    .filter(({ gap }) => gap <= metres)
    .sort((p, q) => p.gap - q.gap)
    .map(({ feature, gap }) => withAttributes(feature, { [field.name]: gap }));
  return derivedLayer(layer, { features, fields: [...layer.fields, field] });
}
