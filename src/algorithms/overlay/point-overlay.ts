import { geometryCollection, point } from '../../geometry/constructors.ts';
import { nonFiniteVertexError } from '../../geometry/operands.ts';
import { sequence, withLayout } from '../../geometry/sequence.ts';
import type { Layout, Point, Primitive, Sequence } from '../../geometry/types.ts';
import { type Components, componentsOf } from '../../kernel/components.ts';
import { type Precision, roundTo } from '../../kernel/noding/noder.ts';
import { PointTable } from '../../kernel/point-table.ts';
import { coverTest } from '../locate/cover-test.ts';
import { IN_A, IN_B, keeps, type Rule } from './rule.ts';

export interface PointOverlay {
  readonly rule: Rule;
  readonly precision: Precision;
  readonly layout: Layout;
}

/** The points of either operand that the rule keeps, each once, less those that the rest of the result covers. */
export function overlayPoints(a: Components, b: Components, rest: readonly Primitive[], job: PointOverlay): Point[] {
  const { rule, precision, layout } = job;
  const result = componentsOf(geometryCollection(rest));
  const table = new PointTable(result.points.length + a.points.length + b.points.length);
  for (const { values } of result.points) table.add(values[0], values[1]);
  const taken = table.count;
  const memberships: number[] = [];
  const vertices: Float64Array[] = [];
  const enter = (source: Sequence, membership: number): void => {
    const { values, dimension } = withLayout(source, layout);
    if (values[0] * 0 + values[1] * 0 !== 0) throw nonFiniteVertexError(values[0], values[1]);
    const vertex = values.slice(0, dimension);
    vertex[0] = roundTo(precision, vertex[0]);
    vertex[1] = roundTo(precision, vertex[1]);
    const i = table.add(vertex[0], vertex[1]) - taken;
    if (i < 0) return;
    memberships[i] |= membership;
    vertices[i] = vertices[i]?.map((value, k) => (Number.isNaN(value) ? vertex[k] : value)) ?? vertex;
  };
  for (const source of a.points) enter(source, IN_A);
  for (const source of b.points) enter(source, IN_B);

  const places = Array.from(table.xy.subarray(2 * taken, 2 * table.count));
  const [isOnA, isOnB, isOnResult] = [a, b, result].map((parts) => coverTest(parts, places));
  const points: Point[] = [];
  vertices.forEach((vertex, i) => {
    const [x, y] = vertex;
    const onPaths = (isOnA(x, y) ? IN_A : 0) | (isOnB(x, y) ? IN_B : 0);
    // If the paths alone put the place in the result it is there already, though a rounded edge may now just miss it.
    if (!keeps(rule, memberships[i] | onPaths) || (precision === undefined && keeps(rule, onPaths))) return;
    if (!isOnResult(x, y)) points.push(point(sequence(vertex, layout)));
  });
  return points;
}
