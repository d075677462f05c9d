import { sequence } from '../../geometry/sequence.ts';
import type { Geometry, GeometryType, Layout, Sequence } from '../../geometry/types.ts';

/**
 * A value with its geometries taken out and packed. Cloning 100,000 small typed arrays blocks a thread for a second;
 * two large ones are transferred for nothing.
 */
export interface Packed {
  readonly rest: unknown;
  /** For each geometry: type, layout, SRID or NaN, and a count; then its sequences' lengths, or its parts. */
  readonly shapes: Float64Array;
  readonly ordinates: Float64Array;
}

const TYPES: readonly GeometryType[] = [
  'Point',
  'LineString',
  'LinearRing',
  'Polygon',
  'MultiPoint',
  'MultiLineString',
  'MultiPolygon',
  'GeometryCollection',
];
const LAYOUTS: readonly Layout[] = ['XY', 'XYZ', 'XYM', 'XYZM'];
const PLACEHOLDER = '\0geometry';

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}

function isSequence(value: unknown): boolean {
  return isRecord(value) && value.values instanceof Float64Array;
}

/** Strict enough that no attribute read from a file passes for a geometry: those hold no typed arrays. */
export function isGeometry(value: unknown): value is Geometry {
  if (!isRecord(value) || !TYPES.some((type) => type === value.type) || typeof value.layout !== 'string') return false;
  if (Array.isArray(value.rings)) return isSequence(value.rings[0]);
  return Array.isArray(value.parts) ? value.parts.some(isGeometry) : isSequence(value.coordinates);
}

/** Rebuilds arrays and plain objects, with `replace`'s answer wherever it gives one. What is unchanged is shared. */
export function substitute(value: unknown, replace: (item: object) => unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  const replacement = replace(value);
  if (replacement !== undefined) return replacement;
  if (Array.isArray(value)) return value.map((item) => substitute(item, replace));
  if (!isRecord(value)) return value;
  let copy = value;
  for (const key in value) {
    const item = substitute(value[key], replace);
    if (Object.is(item, value[key])) continue;
    if (copy === value) copy = { ...value };
    copy[key] = item;
  }
  return copy;
}

export function pack(value: unknown): Packed {
  const shapes: number[] = [];
  const sequences: Sequence[] = [];
  const add = (g: Geometry): void => {
    const members = 'parts' in g ? g.parts : g.type === 'Polygon' ? g.rings : [g.coordinates];
    shapes.push(TYPES.indexOf(g.type), LAYOUTS.indexOf(g.layout), g.srid ?? Number.NaN, members.length);
    for (const member of members) {
      if ('type' in member) add(member);
      else shapes.push(sequences[sequences.push(member) - 1].values.length);
    }
  };
  const rest = substitute(value, (item) => {
    if (!isGeometry(item)) return undefined;
    add(item);
    return { [PLACEHOLDER]: true };
  });
  const ordinates = new Float64Array(sequences.reduce((sum, { values }) => sum + values.length, 0));
  let filled = 0;
  for (const { values } of sequences) {
    ordinates.set(values, filled);
    filled += values.length;
  }
  return { rest, shapes: new Float64Array(shapes), ordinates };
}

export function unpack({ rest, shapes, ordinates }: Packed): unknown {
  let shape = 0;
  let used = 0;
  const next = (): object => {
    const type = TYPES[shapes[shape++]];
    const layout = LAYOUTS[shapes[shape++]];
    const srid = shapes[shape++];
    const length = shapes[shape++];
    const nextSequence = (): Sequence => {
      const start = used;
      used += shapes[shape++];
      return sequence(ordinates.slice(start, used), layout);
    };
    let g: object;
    if (type === 'Polygon') g = { type, layout, rings: Array.from({ length }, nextSequence) };
    else if (TYPES.indexOf(type) < 3) g = { type, layout, coordinates: nextSequence() };
    else g = { type, layout, parts: Array.from({ length }, next) };
    return Number.isNaN(srid) ? g : { ...g, srid };
  };
  return substitute(rest, (item) => (PLACEHOLDER in item ? next() : undefined));
}
