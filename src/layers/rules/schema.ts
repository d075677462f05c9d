import type { Properties, Value } from '../../formats/layer.ts';
import { TopobenchError } from '../../geometry/errors.ts';
import type { Geometry } from '../../geometry/types.ts';
import { exampleDocument } from './example.ts';
import { readRules } from './read-rules.ts';
import { allowedTypes, documentOf, type GeoJsonType, type Rules, rulesFor } from './rules.ts';
import { arrayOf, BBOX, geometrySchema, schema } from './shape-schema.ts';

export interface SchemaOptions {
  /** The schema's title, and in OpenAPI its key; by default the kind of document with "Input" after it. */
  readonly name?: string;
  /** Shown as the example. It is refused if it breaks the rules. */
  readonly example?: Geometry;
  /** Given as the default. It is refused if it breaks the rules. */
  readonly default?: Geometry;
}

/**
 * The rules as a JSON Schema of draft 2020-12. What a schema cannot express (closed rings, their direction, the points
 * in all) is in its descriptions.
 */
export function jsonSchema(rules: Rules, options: SchemaOptions = {}): Properties {
  const { root, definitions } = build(readRules(rules), options, (key) => `#/$defs/${key}`);
  return { $schema: 'https://json-schema.org/draft/2020-12/schema', ...root, $defs: definitions };
}

/** The same schemas as the components of an OpenAPI 3.1 document. */
export function openApiDocument(given: Rules, options: SchemaOptions = {}): Properties {
  const rules = readRules(given);
  const name = nameOf(rules, options);
  if (!/^[\w.-]+$/.test(name))
    throw new TopobenchError(`In OpenAPI a name holds only letters, digits, ".", "-" and "_", but this is "${name}".`);
  const { root, definitions } = build(rules, options, (key) => `#/components/schemas/${name}${key}`);
  const parts = Object.entries(definitions).map(([key, definition]) => [name + key, definition]);
  return {
    openapi: '3.1.0',
    info: { title: name, version: '1.0.0' },
    components: { schemas: { [name]: root, ...Object.fromEntries(parts) } },
  };
}

function nameOf(rules: Rules, { name }: SchemaOptions): string {
  return name ?? `${documentOf(rules)}Input`;
}

function build(
  rules: Rules,
  options: SchemaOptions,
  address: (key: string) => string,
): { root: Properties; definitions: Properties } {
  const oneOf = (types: readonly GeoJsonType[], orNull = false): Properties => {
    const choices: Properties[] = [
      ...types.map((type) => ({ $ref: address(type) })),
      ...(orNull ? [{ type: 'null' }] : []),
    ];
    return choices.length === 1 ? choices[0] : { oneOf: choices };
  };
  const types = [...new Set(allowedTypes(rules))];
  const members = types.includes('GeometryCollection') ? [...new Set(allowedTypes(rules, true))] : types;
  const definitions: Record<string, Value> = {};
  for (const type of members) definitions[type] = geometrySchema(type, rulesFor(rules, type), oneOf(members));

  const document = documentOf(rules);
  if (document !== 'Geometry') {
    const special = types.filter((type) => rules.perType?.[type]?.properties?.length);
    const plain = types.filter((type) => !special.includes(type));
    const variants = special.map((type) => featureSchema(rules, type, oneOf([type])));
    if (plain.length > 0 || !rules.nonEmpty)
      variants.push(featureSchema(rules, undefined, oneOf(plain, !rules.nonEmpty)));
    definitions.Feature = variants.length === 1 ? variants[0] : { oneOf: variants };
  }
  const features = arrayOf({ $ref: address('Feature') }, rules.features);
  if (document === 'FeatureCollection') {
    const properties = { type: { const: document }, features, bbox: BBOX };
    definitions.FeatureCollection = { type: 'object', required: ['type', 'features'], properties };
  }
  const root = schema({
    title: nameOf(rules, options),
    description: `A GeoJSON ${document === 'Geometry' ? types.join(' or ') : document}, as in RFC 7946.`,
    type: 'object',
    ...(document === 'Geometry' ? oneOf(types) : { $ref: address(document) }),
    required: rules.bbox ? ['bbox'] : undefined,
    examples: options.example && [exampleDocument(options.example, rules)],
    default: options.default && exampleDocument(options.default, rules),
  });
  return { root, definitions };
}

function featureSchema(rules: Rules, type: GeoJsonType | undefined, geometry: Value): Value {
  const listed = rulesFor(rules, type).properties ?? [];
  const required = listed.filter((rule) => rule.required).map(({ name }) => name);
  const each = listed.map(({ name, type: kind, required: isNeeded }): [string, Value] => {
    if (kind === undefined) return [name, isNeeded ? { not: { type: 'null' } } : {}];
    return [name, { type: isNeeded ? kind : [kind, 'null'] }];
  });
  const properties = schema({
    type: required.length > 0 ? 'object' : ['object', 'null'],
    required: required.length > 0 ? required : undefined,
    properties: each.length > 0 ? Object.fromEntries(each) : undefined,
    additionalProperties: rules.onlyListedProperties ? false : undefined,
  });
  return {
    type: 'object',
    required: ['type', 'geometry', 'properties'],
    properties: {
      type: { const: 'Feature' },
      id: { anyOf: [{ type: 'string' }, { type: 'number' }] },
      geometry,
      properties,
      bbox: BBOX,
    },
  };
}
