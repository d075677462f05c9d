import { attributeOf, type Field, type Layer, type Properties } from '../../formats/layer.ts';
import { counted } from '../../formats/text/wording.ts';
import { derivedLayer, newFields, requireField, withAttributes } from '../columns.ts';
import type { Holding, HoldingOptions } from './holding.ts';

export interface JoinOptions extends HoldingOptions {
  /** The polygons' fields to copy; all by default. If they have none, the polygon's number is copied. */
  readonly fields?: readonly string[];
}

export interface CountOptions extends HoldingOptions {
  /** The name of the new column; `count` by default. */
  readonly field?: string;
}

/** The layer with the attributes of the polygon that holds each feature. */
export function withTags(layer: Layer, polygons: Layer, holding: Holding, options: JoinOptions): Layer {
  const { tags, ...joined } = joinedColumns(layer, polygons, holding, options);
  const features = layer.features.map((feature, i) => withAttributes(feature, tags(i)));
  return derivedLayer(layer, { ...joined, features });
}

/** The polygons with a column for how many features each holds. */
export function withCounts(polygons: Layer, holding: Holding, options: CountOptions): Layer {
  const [field] = newFields(polygons.fields, [{ name: options.field ?? 'count', type: 'integer' }]);
  const features = polygons.features.map((feature, i) => withAttributes(feature, { [field.name]: holding.counts[i] }));
  const notes = notesOn(holding, 'and counted in each');
  return derivedLayer(polygons, { features, fields: [...polygons.fields, field], notes });
}

/** The fields and notes of that layer, and what each feature gains. */
export function joinedColumns(
  layer: Layer,
  polygons: Layer,
  holding: Holding,
  options: JoinOptions,
): Pick<Layer, 'fields' | 'notes'> & { tags(feature: number): Properties } {
  const copied = options.fields?.map((name) => requireField(polygons, name)) ?? polygons.fields;
  const number: Field = { name: 'polygon', type: 'integer' };
  const added = newFields(layer.fields, copied.length > 0 ? copied : [number]);
  const row = (value: (column: number) => Properties[string]): Properties =>
    Object.fromEntries(added.map(({ name }, column) => [name, value(column)]));
  const nulls = row(() => null);
  const rows = polygons.features.map((polygon, i) =>
    row((k) => (copied.length > 0 ? attributeOf(polygon, copied[k].name) : i)),
  );
  return {
    fields: [...layer.fields, ...added],
    notes: notesOn(holding, 'and tagged with the first'),
    tags: (feature: number): Properties => (holding.first[feature] < 0 ? nulls : rows[holding.first[feature]]),
  };
}

function notesOn({ first, shared }: Holding, fate: string): string[] {
  const outside = first.reduce((count, polygon) => count + +(polygon < 0), 0);
  const hint = outside === first.length ? ' Are both layers in the same coordinate system?' : '';
  return [
    ...(outside > 0
      ? [`In no polygon: ${counted(outside, 'feature')} of ${first.length.toLocaleString('en-US')}.${hint}`]
      : []),
    ...(shared > 0 ? [`In several polygons, ${fate}: ${counted(shared, 'feature')}.`] : []),
  ];
}
