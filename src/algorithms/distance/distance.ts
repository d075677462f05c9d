import { requireFinite } from '../../geometry/errors.ts';
import { commonSrid } from '../../geometry/operands.ts';
import type { Geometry, LineString } from '../../geometry/types.ts';
import { type Gap, gapLine } from './gap.ts';
import { DistanceTarget } from './target.ts';

/** The least distance in the plane between any two points of the geometries: 0 if they meet, or if either is empty. */
export function distance(a: Geometry, b: Geometry): number {
  return nearestGap(a, b).distance;
}

/** The line from the point of `a` nearest to `b` to that of `b`. It has no length if they meet; empty if either is. */
export function nearestPoints(a: Geometry, b: Geometry): LineString {
  return gapLine(nearestGap(a, b), commonSrid(a, b));
}

/** Whether the geometries come within `limit` of each other. False if either is empty. */
export function isWithinDistance(a: Geometry, b: Geometry, limit: number): boolean {
  commonSrid(a, b);
  if (limit !== Infinity) requireFinite('distance', limit);
  const gap = new DistanceTarget(b).gapFrom(new DistanceTarget(a), limit, limit);
  return gap.ends !== undefined && gap.distance <= limit;
}

export function nearestGap(a: Geometry, b: Geometry): Gap {
  commonSrid(a, b);
  const gap = new DistanceTarget(b).gapFrom(new DistanceTarget(a));
  return gap.ends ? gap : { distance: 0 };
}

/** Measures many geometries against one, which is indexed once. Infinity if either is empty, or beyond `limit`. */
export function distanceTo(g: Geometry): (other: Geometry, limit?: number) => number {
  const target = new DistanceTarget(g);
  return (other, limit) => {
    commonSrid(g, other);
    return target.gapFrom(new DistanceTarget(other), limit).distance;
  };
}
