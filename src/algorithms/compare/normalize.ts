import { withSrid } from '../../geometry/constructors.ts';
import { isClosed, reverseSequence, sequence, sequenceLength } from '../../geometry/sequence.ts';
import { isCollection, isEmpty } from '../../geometry/traversal.ts';
import type { Geometry, GeometryType, LinearRing, LineString, Polygon, Sequence } from '../../geometry/types.ts';
import { ringOrientation } from '../../kernel/orientation.ts';

const TYPE_ORDER: readonly GeometryType[] = [
  'Point',
  'MultiPoint',
  'LineString',
  'LinearRing',
  'MultiLineString',
  'Polygon',
  'MultiPolygon',
  'GeometryCollection',
];

/**
 * The one way of writing a geometry among those that differ only in order. Shells and closed lines run clockwise and
 * holes the other way, each from its least vertex (by X, then Y); an open line starts at its lesser end; holes and
 * parts are in descending order. Takes any input: an open ring is treated as a line.
 */
export function normalize(g: Geometry): Geometry {
  switch (g.type) {
    case 'Point':
      return g;
    case 'LineString':
    case 'LinearRing':
      return normalizeLine(g);
    case 'Polygon':
      return normalizePolygon(g);
    case 'MultiPoint':
      return { ...g, parts: sortParts(g.parts) };
    case 'MultiLineString':
      return { ...g, parts: sortParts(g.parts.map(normalizeLine)) };
    case 'MultiPolygon':
      return { ...g, parts: sortParts(g.parts.map(normalizePolygon)) };
    case 'GeometryCollection':
      return { ...g, parts: sortParts(g.parts.map((part) => withSrid(normalize(part), undefined))) };
  }
}

function sortParts<G extends Geometry>(parts: readonly G[]): G[] {
  return parts.toSorted((a, b) => compareGeometries(b, a));
}

function normalizeLine<G extends LineString | LinearRing>(line: G): G {
  return { ...line, coordinates: normalizePath(line.coordinates, -1) };
}

function normalizePolygon(g: Polygon): Polygon {
  const rings = g.rings.map((ring, i) => normalizePath(ring, i === 0 ? -1 : 1));
  return { ...g, rings: rings.slice(0, 1).concat(rings.slice(1).sort((a, b) => compareSequences(b, a))) };
}

function normalizePath(path: Sequence, direction: 1 | -1): Sequence {
  const closed = isClosed(path) && sequenceLength(path) > 2;
  const forward = closed ? startAtLeast(path) : path;
  const backward = closed ? startAtLeast(reverseSequence(path)) : reverseSequence(path);
  const turn = closed ? ringOrientation(forward) - ringOrientation(backward) : 0;
  if (turn !== 0) return Math.sign(turn) === direction ? forward : backward;
  return compareSequences(forward, backward) <= 0 ? forward : backward;
}

/** The least rotation of a ring, in linear time even where its least vertex comes more than once. */
function startAtLeast(ring: Sequence): Sequence {
  const { values, dimension } = ring;
  const count = sequenceLength(ring) - 1;
  let best = 0;
  let rival = 1;
  for (let same = 0; rival < count && same < count; ) {
    const order = compareVertices(
      values,
      ((best + same) % count) * dimension,
      values,
      ((rival + same) % count) * dimension,
    );
    if (order === 0) {
      same++;
      continue;
    }
    if (order < 0) rival += same + 1;
    else {
      best = Math.max(best + same + 1, rival);
      rival = best + 1;
    }
    same = 0;
  }
  if (best === 0) return ring;
  const rotated = new Float64Array(values.length);
  rotated.set(values.subarray(best * dimension, count * dimension));
  rotated.set(values.subarray(0, (best + 1) * dimension), (count - best) * dimension);
  return sequence(rotated, ring.layout);
}

/** NaN sorts after every number. */
function compareNumbers(a: number, b: number): number {
  if (a < b) return -1;
  return a > b ? 1 : Number(Number.isNaN(a)) - Number(Number.isNaN(b));
}

function compareVertices(a: Float64Array, i: number, b: Float64Array, j: number): number {
  return compareNumbers(a[i], b[j]) || compareNumbers(a[i + 1], b[j + 1]);
}

function compareSequences(a: Sequence, b: Sequence): number {
  let order = sequenceLength(a) - sequenceLength(b);
  for (let i = 0; order === 0 && i < sequenceLength(a); i++) {
    order = compareVertices(a.values, i * a.dimension, b.values, i * b.dimension);
  }
  return order;
}

function compareLists<T>(a: readonly T[], b: readonly T[], compare: (a: T, b: T) => number): number {
  let order = 0;
  for (let i = 0; order === 0 && i < a.length && i < b.length; i++) order = compare(a[i], b[i]);
  return order || a.length - b.length;
}

function compareGeometries(a: Geometry, b: Geometry): number {
  const order = TYPE_ORDER.indexOf(a.type) - TYPE_ORDER.indexOf(b.type) || Number(isEmpty(b)) - Number(isEmpty(a));
  if (order !== 0) return order;
  if (isCollection(a) && isCollection(b)) return compareLists<Geometry>(a.parts, b.parts, compareGeometries);
  return compareLists(ownSequences(a), ownSequences(b), compareSequences);
}

/** The sequences of a point, line or polygon; none for a collection. */
export function ownSequences(g: Geometry): readonly Sequence[] {
  if (isCollection(g)) return [];
  return g.type === 'Polygon' ? g.rings : [g.coordinates];
}
