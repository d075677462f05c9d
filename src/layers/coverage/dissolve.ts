import { unaryUnion } from '../../algorithms/overlay/unary-union.ts';
import { attributeOf, type Feature, type Layer } from '../../formats/layer.ts';
import { geometryCollection } from '../../geometry/constructors.ts';
import { derivedLayer, newFields, requireField } from '../columns.ts';
import { repairedForUse } from './repaired.ts';

/**
 * One feature for each value of a field, null included, or one for the whole layer: the union of the features that have
 * it, and their count. Invalid features are repaired first, and the notes say so.
 */
export function dissolveLayer(layer: Layer, field?: string): Layer {
  const kept = field === undefined ? [] : [requireField(layer, field)];
  const [count] = newFields(kept, [{ name: 'count', type: 'integer' }]);
  const { features: sound, notes } = repairedForUse(layer);
  const groups = new Map<string, Feature[]>();
  for (const feature of sound) {
    const key = field === undefined ? '' : JSON.stringify(attributeOf(feature, field));
    const group = groups.get(key);
    if (group) group.push(feature);
    else groups.set(key, [feature]);
  }
  const features = Array.from(groups.values(), (group): Feature => {
    const shapes = group.flatMap(({ geometry }) => geometry ?? []);
    const values = kept.map(({ name }) => [name, attributeOf(group[0], name)]);
    return {
      geometry: shapes.length === 0 ? null : unaryUnion(geometryCollection(shapes, { srid: layer.srid })),
      properties: Object.fromEntries([...values, [count.name, group.length]]),
    };
  });
  return derivedLayer(layer, { features, fields: [...kept, count], notes });
}
