export const GEOJSON_TYPES = [
  'Point',
  'MultiPoint',
  'LineString',
  'MultiLineString',
  'Polygon',
  'MultiPolygon',
  'GeometryCollection',
] as const;
export const DOCUMENT_KINDS = ['Geometry', 'Feature', 'FeatureCollection'] as const;
export const PROPERTY_TYPES = ['string', 'number', 'integer', 'boolean', 'array', 'object'] as const;
export const DIRECTIONS = ['anticlockwise', 'clockwise'] as const;

export type GeoJsonType = (typeof GEOJSON_TYPES)[number];

/** Both ends are allowed, and either may be left open. */
export interface CountRange {
  readonly min?: number;
  readonly max?: number;
}

export interface PropertyRule {
  readonly name: string;
  /** Any type if left out. */
  readonly type?: (typeof PROPERTY_TYPES)[number];
  /** A required property must be there, and not null. An optional one may be missing or null. */
  readonly required?: boolean;
}

/** The rules that can be given in general, and again for one type. */
export interface TypeRules {
  /** Neither the geometry nor any part of it may be empty, and a feature must have one. */
  readonly nonEmpty?: boolean;
  /** The numbers in each position. */
  readonly dimensions?: 2 | 3;
  /** West, south, east and north. */
  readonly bounds?: readonly [number, number, number, number];
  /** The points of each line, ring or MultiPoint. A ring's closing point counts. */
  readonly points?: CountRange;
  /** The points of the whole geometry. */
  readonly totalPoints?: CountRange;
  /** The rings of each polygon, its shell included. */
  readonly rings?: CountRange;
  /** The parts of a Multi type or a collection. */
  readonly parts?: CountRange;
  /** The way that shells run; holes run the other way. RFC 7946 asks for anticlockwise. */
  readonly direction?: (typeof DIRECTIONS)[number];
  /** Properties of features. Those for a type are added to the general ones. */
  readonly properties?: readonly PropertyRule[];
}

/** What an API accepts as GeoJSON. What is left out is not restricted. */
export interface Rules extends TypeRules {
  /** The version of this form, for files. */
  readonly version?: 1;
  /** What is sent. By default a FeatureCollection if `features` is given, a Feature if properties are, or a Geometry. */
  readonly document?: (typeof DOCUMENT_KINDS)[number];
  /** These are also the types allowed inside a collection, unless that is the only one. */
  readonly types?: readonly GeoJsonType[];
  readonly features?: CountRange;
  /** The document must have a `bbox` member. */
  readonly bbox?: boolean;
  /** No properties but the listed ones. */
  readonly onlyListedProperties?: boolean;
  readonly perType?: { readonly [Type in GeoJsonType]?: TypeRules };
}

export function documentOf(rules: Rules): (typeof DOCUMENT_KINDS)[number] {
  const hasProperties = [rules, ...Object.values(rules.perType ?? {})].some(({ properties }) => properties?.length);
  return rules.document ?? (rules.features ? 'FeatureCollection' : hasProperties ? 'Feature' : 'Geometry');
}

export function allowedTypes({ types }: Rules, inCollection = false): readonly GeoJsonType[] {
  return !types || (inCollection && types.every((type) => type === 'GeometryCollection')) ? GEOJSON_TYPES : types;
}

/** The general rules, overridden by those for the type. */
export function rulesFor(rules: Rules, type: GeoJsonType | undefined): TypeRules {
  const own = Object.entries((type && rules.perType?.[type]) ?? {}).filter(([, value]) => value !== undefined);
  const named = [...(rules.properties ?? []), ...((type && rules.perType?.[type]?.properties) ?? [])];
  const properties = [...new Map(named.map((rule) => [rule.name, rule])).values()];
  return { ...rules, ...Object.fromEntries(own), properties };
}

/** "at least 2", "2 to 5", "exactly 1". */
export function rangeText({ min, max }: CountRange): string {
  if (min === undefined || max === undefined) return min === undefined ? `at most ${max}` : `at least ${min}`;
  return min === max ? `exactly ${min}` : `${min} to ${max}`;
}
