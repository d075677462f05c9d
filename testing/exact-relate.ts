import { forEachSequence, primitives } from '../src/geometry/traversal.ts';
import type { Geometry, Sequence } from '../src/geometry/types.ts';
import { toIntegers } from '../src/kernel/exact.ts';

// The DE-9IM by brute force in rational numbers, to settle disagreements with GEOS. The plane is cut by an upright
// line through every vertex and crossing, and one point of every resulting vertex, edge and cell is located.

/** A numerator and a positive denominator. */
type Ratio = readonly [bigint, bigint];
/** The point (x / w, y / w), with w positive. */
type Place = readonly [x: bigint, y: bigint, w: bigint];
type Segment = readonly [ax: bigint, ay: bigint, bx: bigint, by: bigint];

interface Exact {
  readonly points: Segment[];
  readonly lines: Segment[][];
  readonly polygons: Segment[][];
}

const compare = (p: Ratio, q: Ratio): number => Number(p[0] * q[1] > q[0] * p[1]) - Number(p[0] * q[1] < q[0] * p[1]);
const ratio = (top: bigint, bottom: bigint): Ratio => (bottom < 0n ? [-top, -bottom] : [top, bottom]);
const side = ([ax, ay, bx, by]: Segment, [x, y, w]: Place): bigint =>
  (bx - ax) * (y - ay * w) - (by - ay) * (x - ax * w);
const isAt = (ax: bigint, ay: bigint, [x, y, w]: Place): boolean => ax * w === x && ay * w === y;

function holds(segment: Segment, place: Place): boolean {
  const [ax, ay, bx, by] = segment;
  const [x, y, w] = place;
  return (x - ax * w) * (x - bx * w) <= 0n && (y - ay * w) * (y - by * w) <= 0n && side(segment, place) === 0n;
}

function isInside(polygons: Segment[][], place: Place): boolean {
  const isHit = (s: Segment): boolean => {
    const rises = s[3] * place[2] > place[1];
    return s[1] * place[2] > place[1] !== rises && side(s, place) > 0n === rises;
  };
  return polygons.some((segments) => segments.filter(isHit).length % 2 === 1);
}

function locate({ points, lines, polygons }: Exact, place: Place): number {
  const through = polygons.flat().filter((segment) => holds(segment, place));
  if (through.length > 0) {
    if (polygons.length === 1) return 1;
    // A tiny step along each edge, and a far tinier one to its left, reaches every sector round the place.
    const [x, y, w] = place;
    const k = 1n << 1200n;
    const steps = through.flatMap(([ax, ay, bx, by]) => [1n, -1n].map((sign) => [sign * (bx - ax), sign * (by - ay)]));
    const isFull = steps.every(([dx, dy]) =>
      isInside(polygons, [x * k * k + (dx * k - dy) * w, y * k * k + (dy * k + dx) * w, w * k * k]),
    );
    return isFull ? 0 : 1;
  }
  if (isInside(polygons, place)) return 0;
  if (!lines.flat().some((segment) => holds(segment, place))) return points.some((p) => holds(p, place)) ? 0 : 2;
  const ends = lines.map((l) => +isAt(l[0][0], l[0][1], place) + +isAt(l[l.length - 1][2], l[l.length - 1][3], place));
  return ends.reduce((sum, count) => sum + count) % 2;
}

/** The distinct values in order, with one before, between and after them: so those at odd places are the values. */
function stations(values: Ratio[]): Ratio[] {
  const sorted = values.sort(compare).filter((value, i) => i === 0 || compare(values[i - 1], value) !== 0);
  if (sorted.length === 0) return [[0n, 1n]];
  const after = (p: Ratio, q?: Ratio): Ratio => (q ? [p[0] + q[0], p[1] + q[1]] : [p[0] + p[1], p[1]]);
  return [[sorted[0][0] - sorted[0][1], sorted[0][1]], ...sorted.flatMap((p, i) => [p, after(p, sorted[i + 1])])];
}

function toExact(geometries: Geometry[]): Exact[] {
  const all: number[] = [];
  for (const g of geometries) forEachSequence(g, ({ values }) => all.push(...values));
  const { integers } = toIntegers(all);
  const exact = new Map(all.map((value, i) => [value, integers[i]]));
  const segmentsOf = ({ values, dimension }: Sequence): Segment[] => {
    const at = (i: number): bigint => exact.get(values[i]) ?? 0n;
    const found: Segment[] = [];
    for (let i = 0, j = dimension; j < values.length; i = j, j += dimension)
      found.push([at(i), at(i + 1), at(j), at(j + 1)]);
    return found.length > 0 ? found.filter((s) => s[0] !== s[2] || s[1] !== s[3]) : [[at(0), at(1), at(0), at(1)]];
  };
  return geometries.map(primitives).map((parts) => ({
    points: parts.flatMap((part) => (part.type === 'Point' ? segmentsOf(part.coordinates) : [])),
    lines: parts.flatMap((part) => (part.type === 'LineString' ? [segmentsOf(part.coordinates)] : [])),
    polygons: parts.flatMap((part) => (part.type === 'Polygon' ? [part.rings.flatMap(segmentsOf)] : [])),
  }));
}

/** The matrix of two valid geometries, under the mod-2 rule. */
export function exactRelate(a: Geometry, b: Geometry): string {
  const both = toExact([a, b]);
  const segments = both.flatMap(({ points, lines, polygons }) => [...points, ...lines.flat(), ...polygons.flat()]);
  const cuts = segments.flatMap(([ax, , bx]) => [ratio(ax, 1n), ratio(bx, 1n)]);
  for (const s of segments) {
    for (const t of segments) {
      const [from, to] = [side(t, [s[0], s[1], 1n]), side(t, [s[2], s[3], 1n])];
      if (from * to >= 0n || side(s, [t[0], t[1], 1n]) * side(s, [t[2], t[3], 1n]) >= 0n) continue;
      cuts.push(ratio(s[2] * from - s[0] * to, from - to));
    }
  }
  const cells = Array.from({ length: 9 }, () => -1);
  stations(cuts).forEach(([x, w], column) => {
    const heights = segments.flatMap(([ax, ay, bx, by]): Ratio[] => {
      if ((x - ax * w) * (x - bx * w) > 0n) return [];
      if (ax === bx) return [ratio(ay, 1n), ratio(by, 1n)];
      return [ratio(ay * w * (bx - ax) + (x - ax * w) * (by - ay), w * (bx - ax))];
    });
    stations(heights).forEach(([y, v], row) => {
      const [inA, inB] = both.map((operand) => locate(operand, [x * v, y * w, w * v]));
      cells[3 * inA + inB] = Math.max(cells[3 * inA + inB], 2 - (column % 2) - (row % 2));
    });
  });
  return cells.map((dimension) => 'F012'[dimension + 1]).join('');
}
