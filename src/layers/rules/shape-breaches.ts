import { positionText } from '../../algorithms/validity/report.ts';
import { counted, listed } from '../../formats/text/wording.ts';
import { lineString } from '../../geometry/constructors.ts';
import { hasZ, isClosed, sequenceLength } from '../../geometry/sequence.ts';
import { isCollection, primitives, vertexCount } from '../../geometry/traversal.ts';
import type { Geometry, Position, Primitive, Sequence } from '../../geometry/types.ts';
import { positionsOf } from '../../geometry/vertices.ts';
import { ringOrientation } from '../../kernel/orientation.ts';
import {
  allowedTypes,
  type CountRange,
  type GeoJsonType,
  type Rules,
  rangeText,
  rulesFor,
  type TypeRules,
} from './rules.ts';

/** The rule that is broken; `geojson` stands for what RFC 7946 itself demands. */
export type BreachKind = Exclude<keyof Rules, 'version' | 'perType' | 'onlyListedProperties'> | 'geojson';

export interface ShapeBreach {
  readonly kind: BreachKind;
  /** Without a capital or a full stop. */
  readonly text: string;
  readonly at?: Position;
  readonly geometry?: Geometry;
}

export function geoJsonTypeOf(g: Geometry): GeoJsonType {
  return g.type === 'LinearRing' ? 'LineString' : g.type;
}

export function isOutside(count: number, range: CountRange = {}): boolean {
  return count < (range.min ?? 0) || count > (range.max ?? Infinity);
}

function breach(kind: BreachKind, text: string, geometry: Geometry, at?: Position): ShapeBreach {
  const [first] = primitives(geometry);
  const values = first && (first.type === 'Polygon' ? first.rings[0] : first.coordinates).values;
  const place = at ?? (values?.length ? ([values[0], values[1]] as const) : undefined);
  return { kind, text, geometry, at: place?.every(Number.isFinite) ? place : undefined };
}

function* countBreach(
  kind: 'points' | 'totalPoints' | 'rings' | 'parts',
  rules: TypeRules,
  count: number,
  name: string,
  g: Geometry,
): Generator<ShapeBreach> {
  const range = rules[kind];
  if (!range || !isOutside(count, range)) return;
  const noun = kind === 'totalPoints' ? 'point' : kind.slice(0, -1);
  yield breach(
    kind,
    `${name} has ${counted(count, noun)}${kind === 'totalPoints' ? ' in all' : ''}, but must have ${rangeText(range)}`,
    g,
  );
}

/** How a geometry, written as GeoJSON, would break the rules. */
export function* shapeBreaches(g: Geometry, all: Rules, member?: string): Generator<ShapeBreach> {
  const type = geoJsonTypeOf(g);
  const allowed = allowedTypes(all, member !== undefined);
  const name = member ?? `the ${type}`;
  if (!allowed.includes(type)) {
    yield breach(
      'types',
      `${member ?? 'the geometry'} is a ${type}, but only ${listed(allowed)} ${allowed.length > 1 ? 'are' : 'is'} allowed`,
      g,
    );
    return;
  }
  const rules = rulesFor(all, type);
  yield* countBreach('totalPoints', rules, vertexCount(g), name, g);
  if (!isCollection(g)) {
    yield* primitiveBreaches(g, rules, name);
    return;
  }
  if (rules.nonEmpty && g.parts.length === 0) yield breach('nonEmpty', `${name} is empty`, g);
  yield* countBreach('parts', rules, g.parts.length, name, g);
  if (g.type === 'MultiPoint') yield* countBreach('points', rules, g.parts.length, name, g);
  for (const [i, part] of g.parts.entries()) {
    if (g.type === 'GeometryCollection') yield* shapeBreaches(part, all, `part ${i} of ${name}`);
    else if (!isCollection(part)) yield* primitiveBreaches(part, rules, `part ${i} of ${name}`);
  }
}

function* primitiveBreaches(g: Primitive, rules: TypeRules, name: string): Generator<ShapeBreach> {
  const size = g.type === 'Polygon' ? g.rings.length : sequenceLength(g.coordinates);
  if (rules.nonEmpty && size === 0) yield breach('nonEmpty', `${name} is empty`, g);
  const dimensions = hasZ(g.layout) ? 3 : 2;
  if (size > 0 && (rules.dimensions ?? dimensions) !== dimensions) {
    yield breach(
      'dimensions',
      `${name} has ${dimensions} numbers in each position, but must have ${rules.dimensions}`,
      g,
    );
  }
  if (g.type !== 'Polygon') {
    if (g.type !== 'Point') yield* countBreach('points', rules, size, name, g);
    if (g.type !== 'Point' && size === 1) yield breach('geojson', `${name} has one point, but a line needs two`, g);
    yield* positionBreaches(g.coordinates, rules, name, g);
    return;
  }
  yield* countBreach('rings', rules, size, name, g);
  for (const [i, ring] of g.rings.entries()) {
    const ringName = `${i === 0 ? 'the shell' : `hole ${i}`} of ${name}`;
    const line = lineString(ring, { srid: g.srid });
    const count = sequenceLength(ring);
    if (count < 4) yield breach('geojson', `${ringName} has ${counted(count, 'point')}, but a ring needs four`, line);
    else if (!isClosed(ring)) yield breach('geojson', `${ringName} is not closed`, line);
    yield* countBreach('points', rules, count, ringName, line);
    const wanted = (rules.direction === 'anticlockwise') === (i === 0) ? 1 : -1;
    if (rules.direction && ringOrientation(ring) === -wanted) {
      yield breach(
        'direction',
        `${ringName} runs ${wanted > 0 ? 'clockwise, but must run anticlockwise' : 'anticlockwise, but must run clockwise'}`,
        line,
      );
    }
    yield* positionBreaches(ring, rules, ringName, line);
  }
}

function* positionBreaches(
  coordinates: Sequence,
  { bounds }: TypeRules,
  name: string,
  g: Geometry,
): Generator<ShapeBreach> {
  const { values, dimension, measures } = coordinates;
  if (values.some((value, i) => !Number.isFinite(value) && i % dimension < dimension - measures)) {
    yield breach('geojson', `${name} has an ordinate that is not a finite number`, g);
  }
  if (!bounds) return;
  const [west, south, east, north] = bounds;
  const strays = positionsOf(coordinates).filter(([x, y]) => x < west || x > east || y < south || y > north);
  if (strays.length === 0) return;
  yield breach(
    'bounds',
    `${name} has ${counted(strays.length, 'point')} outside the bounds, the first at ${positionText(strays[0])}`,
    g,
    strays[0],
  );
}
