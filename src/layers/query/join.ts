import { attributeOf, type Field, type Layer, type Properties } from '../../formats/layer.ts';
import { counted } from '../../formats/text/wording.ts';
import { envelope } from '../../geometry/envelope.ts';
import { TopobenchError } from '../../geometry/errors.ts';
import { requireFiniteVertices } from '../../geometry/operands.ts';
import { isEmpty } from '../../geometry/traversal.ts';
import type { Geometry } from '../../geometry/types.ts';
import { derivedLayer, newFields, requireField } from '../columns.ts';
import { naming } from '../naming.ts';
import { PolygonIndex } from './polygon-index.ts';

export interface HoldingOptions {
  /** Count a feature that only reaches into a polygon. By default the polygon must cover all of it. */
  readonly partly?: boolean;
}

export interface JoinOptions extends HoldingOptions {
  /** The polygons' fields to copy; all by default. If they have none, the polygon's number is copied. */
  readonly fields?: readonly string[];
}

export interface CountOptions extends HoldingOptions {
  /** The name of the new column; `count` by default. */
  readonly field?: string;
}

/** Which polygons hold which features. */
interface Holding {
  /** For each feature, the first polygon that holds it, or -1. */
  readonly first: Int32Array;
  /** For each polygon, how many features it holds. */
  readonly counts: Uint32Array;
  /** How many features are held by more than one. */
  readonly shared: number;
}

/**
 * Each feature with the attributes of the polygon that holds it, or nulls. A point on a border belongs to the first
 * polygon there, and so does a feature in several; the notes say how many were. Different SRIDs are refused.
 */
export function spatialJoin(layer: Layer, polygons: Layer, options: JoinOptions = {}): Layer {
  const { tags, ...joined } = joinedColumns(layer, polygons, findHolding(layer, polygons, options), options);
  const features = layer.features.map((feature, i) => ({
    ...feature,
    properties: { ...feature.properties, ...tags(i) },
  }));
  return derivedLayer(layer, { ...joined, features });
}

/** The polygons, with a new column for how many features each holds. A point on a border is counted once. */
export function countPerPolygon(polygons: Layer, layer: Layer, options: CountOptions = {}): Layer {
  const holding = findHolding(layer, polygons, options);
  const [field] = newFields(polygons.fields, [{ name: options.field ?? 'count', type: 'integer' }]);
  const features = polygons.features.map((feature, i) => ({
    ...feature,
    properties: { ...feature.properties, [field.name]: holding.counts[i] },
  }));
  const notes = notesOn(holding, 'and counted in each');
  return derivedLayer(polygons, { features, fields: [...polygons.fields, field], notes });
}

function joinedColumns(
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

function findHolding(layer: Layer, polygons: Layer, { partly = false }: HoldingOptions): Holding {
  if (layer.srid !== undefined && polygons.srid !== undefined && layer.srid !== polygons.srid) {
    throw new TopobenchError(
      `${layer.name} has SRID ${layer.srid}, but ${polygons.name} has ${polygons.srid}. Reproject one of them first.`,
    );
  }
  const index = new PolygonIndex(polygons);
  const first = new Int32Array(layer.features.length).fill(-1);
  const counts = new Uint32Array(polygons.features.length);
  let shared = 0;
  layer.features.forEach(
    naming(layer, ({ geometry }, i) => {
      const holders = geometry && !isEmpty(geometry) ? holdersOf(geometry, index, partly) : [];
      for (const polygon of holders) counts[polygon]++;
      if (holders.length > 0) first[i] = holders[0];
      if (holders.length > 1) shared++;
    }),
  );
  return { first, counts, shared };
}

function holdersOf(g: Geometry, index: PolygonIndex, partly: boolean): number[] {
  if (g.type !== 'Point' || !Number.isFinite(g.coordinates.values[0] + g.coordinates.values[1])) {
    requireFiniteVertices(g);
    const { minX, minY, maxX, maxY } = envelope(g);
    return index
      .near(minX, minY, maxX, maxY)
      .filter((polygon) => index.shape(polygon)[partly ? 'intersects' : 'covers'](g));
  }
  const x = g.coordinates.values[0];
  const y = g.coordinates.values[1];
  const near = index.near(x, y, x, y);
  const inside = near.filter((polygon) => index.shape(polygon).containsXY(x, y));
  return inside.length > 0 ? inside : near.filter((polygon) => index.shape(polygon).intersectsXY(x, y)).slice(0, 1);
}
