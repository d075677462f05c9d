import { withSrid } from '../geometry/constructors.ts';
import { type Envelope, envelope } from '../geometry/envelope.ts';
import type { Geometry } from '../geometry/types.ts';

/** An attribute's value. Dates are ISO text, and so are integers too large for a double to hold exactly. */
export type Value = null | boolean | number | string | readonly Value[] | { readonly [name: string]: Value };

export type Properties = { readonly [name: string]: Value };

/** A geometry with its attributes. */
export interface Feature {
  /** Null for a row that has no shape. It carries the layer's SRID. */
  readonly geometry: Geometry | null;
  readonly properties: Properties;
  /** The identifier that the source gave it, if any. */
  readonly id?: string | number;
}

export type FieldType = 'text' | 'integer' | 'number' | 'boolean' | 'date' | 'json';

/** A column of the attribute table. */
export interface Field {
  readonly name: string;
  readonly type: FieldType;
}

/** The character encoding that a file was read in, and what decided it. */
export interface EncodingChoice {
  /** A label such as `utf-8`, `windows-1252` or `gbk`. */
  readonly name: string;
  readonly source: 'chosen' | 'declared' | 'language byte' | 'detected';
}

/** Features with their table and coordinate system. Plain data: it survives `structuredClone`. */
export interface Layer {
  readonly name: string;
  /** What it was read from, in words: `Shapefile`, `GeoJSON`. */
  readonly format: string;
  readonly features: readonly Feature[];
  readonly fields: readonly Field[];
  readonly srid?: number;
  /** The coordinate system as the source defined it, in WKT. It can be there without an SRID. */
  readonly prj?: string;
  readonly encoding?: EncodingChoice;
  /** What was skipped, changed or assumed in reading, as sentences for the user. */
  readonly notes: readonly string[];
  /** Present when the source is cut off or damaged, so that features are missing. The notes say where. */
  readonly incomplete?: true;
  /** Present when the source is one geometry and no more, so that it is written as a geometry and not as a feature. */
  readonly bare?: true;
}

export function typeOf(value: Exclude<Value, null>): FieldType {
  if (typeof value === 'number') return Number.isSafeInteger(value) ? 'integer' : 'number';
  if (typeof value === 'string') return 'text';
  return typeof value === 'boolean' ? 'boolean' : 'json';
}

/** The type of a field that has values of both. */
export function widen(a: FieldType, b: FieldType): FieldType {
  if (a === b) return a;
  return (a === 'integer' && b === 'number') || (a === 'number' && b === 'integer') ? 'number' : 'json';
}

/** The fields that features have, in order of first appearance. One with values of several types is `json`. */
export function inferFields(features: Iterable<Feature>): Field[] {
  const types = new Map<string, FieldType | undefined>();
  for (const { properties } of features) {
    for (const [name, value] of Object.entries(properties)) {
      const known = types.get(name);
      types.set(name, value === null ? known : widen(known ?? typeOf(value), typeOf(value)));
    }
  }
  return Array.from(types, ([name, type]) => ({ name, type: type ?? 'text' }));
}

/** The SRID that every geometry has, or undefined if they differ. */
export function sharedSrid(features: Iterable<Feature>): number | undefined {
  let srid: number | undefined;
  for (const { geometry } of features) {
    if (geometry === null) continue;
    if (geometry.srid === undefined || (srid !== undefined && srid !== geometry.srid)) return undefined;
    srid = geometry.srid;
  }
  return srid;
}

/** A layer of features. Its fields and SRID follow from them unless `details` gives them. */
export function layerOf(features: readonly Feature[], details: Partial<Omit<Layer, 'features'>> = {}): Layer {
  return {
    name: 'layer',
    format: 'Geometry',
    notes: [],
    ...details,
    features,
    fields: details.fields ?? inferFields(features),
    srid: details.srid ?? sharedSrid(features),
  };
}

/** A feature without attributes. */
export function featureOf(geometry: Geometry | null): Feature {
  return { geometry, properties: {} };
}

/** Names made distinct by a number at the end. An empty one becomes `field_N`. */
export function distinctNames(names: readonly string[]): string[] {
  const taken = new Set<string>();
  const repeats = new Map<string, number>();
  return names.map((given, i) => {
    const base = given || `field_${i + 1}`;
    let name = base;
    while (taken.has(name)) {
      repeats.set(base, (repeats.get(base) ?? 1) + 1);
      name = `${base}_${repeats.get(base)}`;
    }
    taken.add(name);
    return name;
  });
}

/** A number for the digits, or the digits themselves if they are an integer that a double would round. */
export function numberOrDigits(digits: string): number | string {
  const value = Number(digits);
  return Math.abs(value) > Number.MAX_SAFE_INTEGER && /^[-+]?\d+$/.test(digits) ? digits : value;
}

/** A feature's value for a field. What every object inherits, such as `constructor`, is not one. */
export function attributeOf({ properties }: Feature, name: string): Value {
  return Object.hasOwn(properties, name) ? (properties[name] ?? null) : null;
}

/** Whether the coordinates could be degrees. Longitudes may run to 360, as they do round the Pacific. */
export function fitsLonLat(g: Geometry): boolean {
  return boxFitsLonLat(envelope(g));
}

export function boxFitsLonLat({ minX, minY, maxX, maxY }: Envelope): boolean {
  return minX >= -360 && maxX <= 360 && minY >= -90.000001 && maxY <= 90.000001;
}

/** The layer, and each geometry in it, with another SRID or none. Coordinates do not change. */
export function withLayerSrid({ prj: _, ...layer }: Layer, srid: number | undefined): Layer {
  const features = layer.features.map((each) => ({
    ...each,
    geometry: each.geometry && withSrid(each.geometry, srid),
  }));
  return { ...layer, features, srid };
}
