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
}

function typeOf(value: Exclude<Value, null>): FieldType {
  if (typeof value === 'number') return Number.isSafeInteger(value) ? 'integer' : 'number';
  if (typeof value === 'string') return 'text';
  return typeof value === 'boolean' ? 'boolean' : 'json';
}

function widen(a: FieldType, b: FieldType): FieldType {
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
