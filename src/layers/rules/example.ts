import { writeGeoJson } from '../../formats/geojson/write.ts';
import type { Properties, Value } from '../../formats/layer.ts';
import { envelope, isEmptyEnvelope } from '../../geometry/envelope.ts';
import { TopobenchError } from '../../geometry/errors.ts';
import type { Geometry } from '../../geometry/types.ts';
import { checkRules } from './check.ts';
import { documentOf, type PropertyRule, type Rules, rulesFor } from './rules.ts';
import { geoJsonTypeOf } from './shape-breaches.ts';

const PLACEHOLDERS: Record<NonNullable<PropertyRule['type']>, Value> = {
  string: 'text',
  number: 0,
  integer: 0,
  boolean: false,
  array: [],
  object: {},
};

/** A document that holds the geometry and keeps the rules, with placeholders for the properties. A breach is refused. */
export function exampleDocument(g: Geometry, rules: Rules): Properties {
  const geometry: Properties = JSON.parse(writeGeoJson(g));
  const listed = rulesFor(rules, geoJsonTypeOf(g)).properties ?? [];
  const properties = Object.fromEntries(listed.map(({ name, type }) => [name, PLACEHOLDERS[type ?? 'string']]));
  const feature = { type: 'Feature', properties, geometry };
  const features = Array.from({ length: Math.min(Math.max(rules.features?.min ?? 1, 1), 1000) }, () => feature);
  const document = { Geometry: geometry, Feature: feature, FeatureCollection: { type: 'FeatureCollection', features } }[
    documentOf(rules)
  ];
  const box = envelope(g);
  const geoJson =
    rules.bbox && !isEmptyEnvelope(box) ? { ...document, bbox: [box.minX, box.minY, box.maxX, box.maxY] } : document;
  const [breach] = checkRules({ geoJson }, rules).findings;
  if (breach) throw new TopobenchError(`The example breaks the rules. ${breach.message}`);
  return geoJson;
}
