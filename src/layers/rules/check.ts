import { sentence } from '../../algorithms/validity/report.ts';
import { geoJsonType, readFeatures } from '../../formats/geojson/objects.ts';
import { isList, isRecord } from '../../formats/json/value.ts';
import { attributeOf, type Feature, featureOf, type Layer, type Properties, type Value } from '../../formats/layer.ts';
import { counted } from '../../formats/text/wording.ts';
import type { Geometry } from '../../geometry/types.ts';
import { collectFindings, type Finding, type Findings } from '../finding.ts';
import { readRules } from './read-rules.ts';
import { documentOf, type PropertyRule, type Rules, rangeText, rulesFor } from './rules.ts';
import { type BreachKind, geoJsonTypeOf, isOutside, type ShapeBreach, shapeBreaches } from './shape-breaches.ts';

/** A geometry, a layer, or a parsed GeoJSON document. */
export type RuleSubject = Geometry | Layer | { readonly geoJson: Properties };

/**
 * Every way in which the subject breaks the rules. Only a GeoJSON document can show whether it is of the right kind and
 * has a bbox, and a bare geometry has no properties; the notes say what was left unchecked. Validity is not checked.
 */
export function checkRules(subject: RuleSubject, given: Rules): Findings<BreachKind> {
  const rules = readRules(given);
  const document = documentOf(rules);
  const notes: string[] = [];
  const isBare = 'layout' in subject || ('geoJson' in subject && !geoJsonType(subject.geoJson).startsWith('feature'));
  const features =
    'layout' in subject
      ? [featureOf(subject)]
      : 'geoJson' in subject
        ? readFeatures(subject.geoJson)
        : subject.features;
  if (rules.bbox && !('geoJson' in subject))
    notes.push('The bbox was not checked: only GeoJSON text shows whether there is one.');
  if ('layout' in subject && document !== 'Geometry')
    notes.push('Only the shape was checked: a geometry alone has no properties.');

  function* search(): Generator<Finding<BreachKind>> {
    const whole = 'geoJson' in subject ? [...documentBreaches(subject.geoJson, rules)] : [];
    if (!isBare && document === 'FeatureCollection' && rules.features && isOutside(features.length, rules.features)) {
      whole.push({
        kind: 'features',
        text: `the collection has ${counted(features.length, 'feature')}, but must have ${rangeText(rules.features)}`,
      });
    }
    for (const { kind, text } of whole) yield { kind, message: sentence(text), features: [] };
    for (const [index, feature] of features.entries()) {
      for (const { text, ...breach } of featureBreaches(feature, rules, !isBare && document !== 'Geometry')) {
        yield {
          ...breach,
          message: sentence(isBare ? text : `feature ${index}: ${text}`),
          features: isBare ? [] : [index],
        };
      }
    }
  }
  return collectFindings(search(), notes);
}

function* documentBreaches(geoJson: Properties, rules: Rules): Generator<ShapeBreach> {
  const { type, bbox } = geoJson;
  const [found, wanted] = [type === 'Feature' || type === 'FeatureCollection' ? type : 'Geometry', documentOf(rules)];
  if (found !== wanted) yield { kind: 'document', text: `the document is a ${found}, but must be a ${wanted}` };
  const isBox =
    isList(bbox) && (bbox.length === 4 || bbox.length === 6) && bbox.every((value) => typeof value === 'number');
  if (bbox === undefined ? rules.bbox : !isBox)
    yield { kind: 'bbox', text: 'the document has no bbox of four or six numbers' };
}

function* featureBreaches(feature: Feature, all: Rules, hasProperties: boolean): Generator<ShapeBreach> {
  const { geometry } = feature;
  if (geometry) yield* shapeBreaches(geometry, all);
  else if (all.nonEmpty || !hasProperties) yield { kind: 'nonEmpty', text: 'it has no geometry' };
  if (!hasProperties) return;
  const { properties = [] } = rulesFor(all, geometry ? geoJsonTypeOf(geometry) : undefined);
  const texts = properties.flatMap((rule) => propertyFault(attributeOf(feature, rule.name), rule) ?? []);
  if (all.onlyListedProperties) {
    const unlisted = Object.keys(feature.properties).filter((key) => !properties.some(({ name }) => name === key));
    texts.push(...unlisted.map((name) => `the property "${name}" is not allowed`));
  }
  for (const text of texts) yield { kind: 'properties', text, geometry: geometry ?? undefined };
}

function propertyFault(value: Value, { name, type, required }: PropertyRule): string | undefined {
  if (value === null) return required ? `the property "${name}" is missing or null` : undefined;
  const found = isList(value) ? 'array' : isRecord(value) ? 'object' : typeof value;
  const fits = type === undefined || type === found || (type === 'integer' && Number.isInteger(value));
  return fits ? undefined : `the property "${name}" is of type ${found}, but must be of type ${type}`;
}
