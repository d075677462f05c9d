import type { Value } from '../../formats/layer.ts';
import { type CountRange, type GeoJsonType, rangeText, type TypeRules } from './rules.ts';

/** A JSON Schema, of draft 2020-12. */
interface Schema {
  readonly [keyword: string]: Value | undefined;
}

/** The object without its undefined members. */
export function schema(keywords: Schema): { readonly [keyword: string]: Value } {
  return Object.fromEntries(
    Object.entries(keywords).flatMap(([key, value]) => (value === undefined ? [] : [[key, value]])),
  );
}

/** An array whose length is in all the ranges. */
export function arrayOf(items: Value, ...ranges: (CountRange | undefined)[]): { readonly [keyword: string]: Value } {
  const minItems = Math.max(0, ...ranges.map((range) => range?.min ?? 0));
  const maxItems = Math.min(...ranges.map((range) => range?.max ?? Infinity));
  return schema({
    type: 'array',
    minItems: minItems || undefined,
    maxItems: maxItems < Infinity ? maxItems : undefined,
    items,
  });
}

export const BBOX: Value = {
  type: 'array',
  items: { type: 'number' },
  anyOf: [
    { minItems: 4, maxItems: 4 },
    { minItems: 6, maxItems: 6 },
  ],
};

const NOTHING: Value = { type: 'array', maxItems: 0 };

function position({ dimensions, bounds }: TypeRules): Value {
  const between = (axis: number): Value =>
    bounds ? { type: 'number', minimum: bounds[axis], maximum: bounds[axis + 2] } : {};
  const numbers = arrayOf({ type: 'number' }, { min: dimensions ?? 2, max: dimensions ?? 3 });
  return bounds ? { ...numbers, prefixItems: [between(0), between(1)] } : numbers;
}

function coordinates(type: Exclude<GeoJsonType, 'GeometryCollection'>, rules: TypeRules): Value {
  const { nonEmpty, points, rings, parts } = rules;
  const some = nonEmpty ? { min: 1 } : undefined;
  switch (type) {
    case 'Point':
      return nonEmpty ? position(rules) : { anyOf: [position(rules), NOTHING] };
    case 'LineString': {
      const line = arrayOf(position(rules), { min: 2 }, points);
      return nonEmpty || points?.min ? line : { anyOf: [line, NOTHING] };
    }
    case 'Polygon':
      return arrayOf(arrayOf(position(rules), { min: 4 }, points), some, rings);
    case 'MultiPoint':
      return arrayOf(coordinates('Point', rules), some, parts, points);
    case 'MultiLineString':
      return arrayOf(coordinates('LineString', rules), some, parts);
    case 'MultiPolygon':
      return arrayOf(coordinates('Polygon', rules), some, parts);
  }
}

/** What the rules ask of a type that no schema can say. */
function beyondSchema(type: GeoJsonType, { direction, totalPoints }: TypeRules): string | undefined {
  const sentences: string[] = [];
  if (type.endsWith('Polygon')) {
    sentences.push('Each ring ends with the position that it starts with.');
    if (direction) sentences.push(`Shells run ${direction}, and holes the other way.`);
  }
  if (totalPoints && (totalPoints.min ?? totalPoints.max) !== undefined) {
    sentences.push(`It has ${rangeText(totalPoints)} positions in all.`);
  }
  return sentences.join(' ') || undefined;
}

/** The schema of one type of geometry. `member` is that of the members of a collection. */
export function geometrySchema(type: GeoJsonType, rules: TypeRules, member: Value): Value {
  const [key, content] =
    type === 'GeometryCollection'
      ? ['geometries', arrayOf(member, rules.nonEmpty ? { min: 1 } : undefined, rules.parts)]
      : ['coordinates', coordinates(type, rules)];
  return schema({
    description: beyondSchema(type, rules),
    type: 'object',
    required: ['type', key],
    properties: { type: { const: type }, [key]: content, bbox: BBOX },
  });
}
