import { buffer } from '../../algorithms/buffer/buffer.ts';
import { distanceTo } from '../../algorithms/distance/distance.ts';
import { geodesicBuffer } from '../../algorithms/geodesic/buffer.ts';
import { geodesicDistanceTo } from '../../algorithms/geodesic/distance.ts';
import { prepare } from '../../algorithms/relate/prepared.ts';
import { requireFinite, requireOneOf } from '../../geometry/errors.ts';
import { isEmpty } from '../../geometry/traversal.ts';
import type { Geometry } from '../../geometry/types.ts';
import { COMPARISONS, type Comparison, compares } from './comparison.ts';

export const RELATIONS = ['intersects', 'contains', 'within', 'touches', 'overlaps', 'crosses'] as const;

interface Measured {
  readonly geometry: Geometry;
  /** Whether the distance or buffer is in metres on the ellipsoid, rather than in the data's own units. */
  readonly metres?: boolean;
}

/** "The feature intersects the geometry", and so on. A feature without a shape passes neither this nor its negation. */
export interface RelationCondition extends Measured {
  readonly relation: (typeof RELATIONS)[number];
  readonly not?: boolean;
  /** Buffers the geometry first. For `intersects` the true distance is used, without a polygon's corners. */
  readonly buffer?: number;
}

/** "The feature's distance from the geometry is less than 100", and so on. Nothing empty has a distance. */
export interface DistanceCondition extends Measured {
  readonly comparison: Comparison;
  readonly distance: number;
}

/** Brings a geometry into longitude and latitude, to be measured in metres. */
export type ToDegrees = (g: Geometry) => Geometry;

/** The distance from the geometry to others: Infinity for one that is empty or beyond the limit. */
export function measurer({ geometry, metres }: Measured, toDegrees: ToDegrees): (g: Geometry, limit: number) => number {
  if (!metres) return distanceTo(geometry);
  const measure = geodesicDistanceTo(toDegrees(geometry));
  return (g, limit) => measure(toDegrees(g), limit);
}

export function distanceTest(condition: DistanceCondition, toDegrees: ToDegrees): (g: Geometry) => boolean {
  const { comparison, distance } = condition;
  requireOneOf('comparison', comparison, COMPARISONS);
  requireFinite('distance', distance);
  if (isEmpty(condition.geometry)) return () => false;
  const measure = measurer(condition, toDegrees);
  // The limit only saves work, so it leaves room for a distance that is exactly the one asked about.
  const limit = Math.abs(distance) * 1.001 + Number.MIN_VALUE;
  return (g) => !isEmpty(g) && compares(measure(g, limit), comparison, distance);
}

export function relationTest(condition: RelationCondition, toDegrees: ToDegrees): (g: Geometry) => boolean {
  const { geometry, relation, metres, not = false, buffer: distance = 0 } = condition;
  requireOneOf('relation', relation, RELATIONS);
  requireFinite('buffer', distance);
  if (relation === 'intersects' && distance > 0) {
    const isNear = distanceTest({ geometry, metres, comparison: '<=', distance }, toDegrees);
    return (g) => isNear(g) !== not;
  }
  const isInDegrees = metres && distance !== 0;
  const target = prepare(
    isInDegrees
      ? geodesicBuffer(toDegrees(geometry), distance)
      : distance === 0
        ? geometry
        : buffer(geometry, distance, { quadrantSegments: 16 }),
  );
  const converse = relation === 'contains' ? 'within' : relation === 'within' ? 'contains' : relation;
  return (g) => target[converse](isInDegrees ? toDegrees(g) : g) !== not;
}
