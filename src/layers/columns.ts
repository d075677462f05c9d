import { distinctNames, type Feature, type Field, type Layer, type Properties, type Value } from '../formats/layer.ts';
import { listed } from '../formats/text/wording.ts';
import { TopobenchError } from '../geometry/errors.ts';

/** The field of this name. If there is none, the refusal lists those that there are. */
export function requireField({ name: layer, fields }: Pick<Layer, 'name' | 'fields'>, name: string): Field {
  const field = fields.find((each) => each.name === name);
  if (field) return field;
  const known = fields.length === 0 ? 'It has none' : `It has ${listed(fields.map((each) => `"${each.name}"`))}`;
  throw new TopobenchError(`There is no field "${name}" in ${layer}. ${known}.`);
}

/** More fields for a layer, renamed where they would overwrite one that it has. */
export function newFields(existing: readonly Field[], wanted: readonly Field[]): Field[] {
  const names = distinctNames([...existing, ...wanted].map(({ name }) => name)).slice(existing.length);
  return wanted.map(({ type }, i) => ({ name: names[i], type }));
}

/** The feature with more attributes. */
export function withAttributes(feature: Feature, more: Properties): Feature {
  const { properties } = feature;
  // Assigning is several times as fast as spreading, but would take a field named __proto__ for the prototype.
  const isPlain = !Object.hasOwn(properties, '__proto__') && !Object.hasOwn(more, '__proto__');
  return { ...feature, properties: isPlain ? Object.assign({}, properties, more) : { ...properties, ...more } };
}

/** A layer made from another, in the same coordinate system. What was said about reading the other is left behind. */
export function derivedLayer(source: Layer, made: Pick<Layer, 'features'> & Partial<Layer>): Layer {
  const { name, fields, srid, prj, incomplete } = source;
  const cutOff = incomplete ? [`${name} was cut off or damaged, so features may be missing here too.`] : [];
  return { name, format: 'Computed', fields, srid, prj, ...made, notes: [...cutOff, ...(made.notes ?? [])] };
}

/** An attribute as it is shown and searched. */
export function valueText(value: Value): string {
  return value === null ? '' : typeof value === 'object' ? JSON.stringify(value) : String(value);
}
