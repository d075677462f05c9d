import { orient2d } from 'robust-predicates';
import { point, polygon } from '../../geometry/constructors.ts';
import type { Geometry, Point, Position } from '../../geometry/types.ts';
import { unitFactor } from '../affine/unit-scale.ts';
import { convexHull } from './convex-hull.ts';

/** A circle found for a geometry. For an empty geometry `centre` and `outline` are empty and the radius is 0. */
export interface Circle {
  readonly centre: Point;
  readonly radius: number;
  /** The circle as a polygon of 128 sides; the centre itself if the radius is 0. */
  readonly outline: Geometry;
}

const SIDES = 128;

/** The outline's corners lie on the circle, or its sides do if it is to `enclose` the circle. */
export function circleAt(at: Position | undefined, radius: number, srid: number | undefined, enclose = false): Circle {
  if (!at) return { centre: point([], { srid }), radius: 0, outline: polygon([], { srid }) };
  const rounding = 4 * Number.EPSILON * (Math.abs(at[0]) + Math.abs(at[1]) + radius);
  const reach = enclose && radius > 0 ? (radius + rounding) / Math.cos(Math.PI / SIDES) : radius;
  const corners = Array.from({ length: SIDES }, (_, i) => [
    at[0] + reach * Math.cos((2 * Math.PI * i) / SIDES),
    at[1] + reach * Math.sin((2 * Math.PI * i) / SIDES),
  ]);
  // The hull of the corners is valid however coarsely they were rounded.
  return { centre: point(at, { srid }), radius, outline: convexHull(polygon([corners], { srid })) };
}

/** The centre of the circle through three places that are not in line. */
export function circumcentre(a: Position, b: Position, c: Position): Position {
  const factor = unitFactor(Math.hypot(a[0] - b[0], a[1] - b[1], a[0] - c[0], a[1] - c[1]));
  const [p, q, r] = [a, b, c].map(([x, y]): Position => [x * factor, y * factor]);
  const [x, y] = circumcentreInRange(p, q, r);
  return [x / factor, y / factor];
}

function circumcentreInRange(a: Position, b: Position, c: Position): Position {
  const squared = (p: Position, q: Position): number => (p[0] - q[0]) ** 2 + (p[1] - q[1]) ** 2;
  // Measuring from the corner opposite the longest side loses the fewest digits.
  if (squared(b, c) < Math.max(squared(a, b), squared(a, c))) return circumcentreInRange(b, c, a);
  const divisor = -2 * orient2d(b[0], b[1], c[0], c[1], a[0], a[1]);
  return [
    a[0] + ((c[1] - a[1]) * squared(a, b) - (b[1] - a[1]) * squared(a, c)) / divisor,
    a[1] + ((b[0] - a[0]) * squared(a, c) - (c[0] - a[0]) * squared(a, b)) / divisor,
  ];
}
