import { requireAtLeast } from '../../geometry/bounds.ts';
import { lineString, multiLineString } from '../../geometry/constructors.ts';
import { TopobenchError } from '../../geometry/errors.ts';
import { commonSrid } from '../../geometry/operands.ts';
import { dimension, isEmpty } from '../../geometry/traversal.ts';
import type { Geometry } from '../../geometry/types.ts';
import { linework } from '../../geometry/vertices.ts';
import { interiorPoint } from '../construct/interior-point.ts';
import { partsOfDimension } from '../edit/extract.ts';
import { difference } from '../overlay/overlay.ts';
import { unaryUnion } from '../overlay/unary-union.ts';
import { isValid } from '../validity/validate.ts';
import { type Circle, circleAt } from './circle.ts';
import { convexHull } from './convex-hull.ts';
import { roomiestPlace } from './roomiest-place.ts';

export interface CircleOptions {
  /** How far the radius may fall short of the best. By default a millionth of the shape's size. */
  readonly tolerance?: number;
}

export interface EmptyCircleOptions extends CircleOptions {
  /** The polygons in which the centre must lie. By default the convex hull of the obstacles. */
  readonly boundary?: Geometry;
}

/**
 * The largest circle inside the polygons: its centre is the pole of inaccessibility. Overlapping or invalid polygons are
 * united first. Empty for an empty geometry; one without polygons is refused.
 */
export function maximumInscribedCircle(g: Geometry, { tolerance = 0 }: CircleOptions = {}): Circle {
  requireAtLeast('tolerance', tolerance, 0);
  const region = areaOf(g, 'A circle can be inscribed only in polygons');
  if (isEmpty(region)) return circleAt(undefined, 0, g.srid);
  const { centre, radius } = roomiestPlace(region, region, tolerance);
  return circleAt(centre, radius, g.srid);
}

/** The largest circle with no obstacle inside and its centre in the boundary. Empty if there is no obstacle. */
export function largestEmptyCircle(obstacles: Geometry, { boundary, tolerance = 0 }: EmptyCircleOptions = {}): Circle {
  requireAtLeast('tolerance', tolerance, 0);
  const srid = commonSrid(obstacles, boundary ?? obstacles);
  const given = boundary && areaOf(boundary, 'The boundary of the centre must be polygons');
  if (isEmpty(obstacles)) return circleAt(undefined, 0, srid);
  const region = given && !isEmpty(given) ? given : convexHull(obstacles);
  const lines = multiLineString(linework(obstacles).map((path) => lineString(path)));
  const free = difference(region, dimension(region) === 2 ? partsOfDimension(obstacles, 2) : lines);
  const { centre, radius } = roomiestPlace(isEmpty(free) ? interiorPoint(region) : free, obstacles, tolerance);
  return circleAt(centre, isEmpty(free) ? 0 : radius, srid);
}

function areaOf(g: Geometry, refusal: string): Geometry {
  const polygons = partsOfDimension(g, 2);
  if (isEmpty(polygons) && !isEmpty(g)) throw new TopobenchError(`${refusal}, but this is a ${g.type} without any.`);
  return isValid(polygons) ? polygons : unaryUnion(polygons);
}
