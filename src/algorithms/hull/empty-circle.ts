import TinyQueue from 'tinyqueue';
import { requireAtLeast } from '../../geometry/bounds.ts';
import { envelope } from '../../geometry/envelope.ts';
import { TopobenchError } from '../../geometry/errors.ts';
import { commonSrid } from '../../geometry/operands.ts';
import { isEmpty } from '../../geometry/traversal.ts';
import type { Geometry, Position } from '../../geometry/types.ts';
import { interiorPoint } from '../construct/interior-point.ts';
import { facetDistance, nearestOnFacet } from '../distance/facets.ts';
import { DistanceTarget } from '../distance/target.ts';
import { extractByDimension } from '../edit/extract.ts';
import { unaryUnion } from '../overlay/unary-union.ts';
import { isValid } from '../validity/validate.ts';
import { type Circle, circleAt } from './circle.ts';
import { convexHull } from './convex-hull.ts';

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
  const inside = new DistanceTarget(region);
  const { centre, radius } = new Search(region, inside, inside).run(tolerance);
  return circleAt(centre, radius, g.srid);
}

/** The largest circle with no obstacle inside and its centre in the boundary. Empty if there is no obstacle. */
export function largestEmptyCircle(obstacles: Geometry, { boundary, tolerance = 0 }: EmptyCircleOptions = {}): Circle {
  requireAtLeast('tolerance', tolerance, 0);
  const srid = commonSrid(obstacles, boundary ?? obstacles);
  const given = boundary && areaOf(boundary, 'The boundary of the centre must be polygons');
  const region = given && !isEmpty(given) ? given : convexHull(obstacles);
  if (isEmpty(obstacles)) return circleAt(undefined, 0, srid);
  const { centre, radius } = new Search(region, new DistanceTarget(region), new DistanceTarget(obstacles)).run(
    tolerance,
  );
  return circleAt(centre, radius, srid);
}

function areaOf(g: Geometry, refusal: string): Geometry {
  const polygons = extractByDimension(g, 2);
  if (isEmpty(polygons) && !isEmpty(g)) throw new TopobenchError(`${refusal}, but this is a ${g.type} without any.`);
  return isValid(polygons) ? polygons : unaryUnion(polygons);
}

interface Cell {
  readonly x: number;
  readonly y: number;
  readonly half: number;
  /** No centre in the cell has more room than this. */
  readonly bound: number;
}

const CORNERS: readonly Position[] = [
  [-1, -1],
  [1, -1],
  [1, 1],
  [-1, 1],
];

/** Branch and bound over square cells, the most promising first, for the place in a region farthest from obstacles. */
class Search {
  centre: Position;
  radius = 0;
  private readonly shape: Geometry;
  private readonly region: DistanceTarget;
  /** The region itself, if its edges are the obstacles. */
  private readonly obstacles: DistanceTarget;

  constructor(shape: Geometry, region: DistanceTarget, obstacles: DistanceTarget) {
    this.shape = shape;
    this.region = region;
    this.obstacles = obstacles;
    const [x, y] = interiorPoint(shape).coordinates.values;
    this.centre = [x, y];
    this.consider(x, y);
  }

  run(tolerance: number): this {
    const { minX, minY, maxX, maxY } = envelope(this.shape);
    const size = Math.max(maxX - minX, maxY - minY);
    const rounding = 8 * Number.EPSILON * Math.max(-minX, -minY, maxX, maxY);
    const slack = Math.max(tolerance || size * 1e-6, rounding, size * 1e-12);
    const queue = new TinyQueue([this.cell(minX + size / 2, minY + size / 2, size / 2)], (p, q) => q.bound - p.bound);
    for (let cell = queue.pop(); cell && cell.bound > this.radius + slack; cell = queue.pop()) {
      const half = cell.half / 2;
      if (half < slack / 8) continue;
      for (const [dx, dy] of CORNERS) {
        const quarter = this.cell(cell.x + dx * half, cell.y + dy * half, half);
        if (quarter.bound > this.radius + slack) queue.push(quarter);
      }
    }
    return this;
  }

  private consider(x: number, y: number): void {
    if (this.obstacles !== this.region && this.obstacles.holds(x, y)) return;
    const { distance } = this.obstacles.tree.nearest(x, y);
    if (distance <= this.radius) return;
    this.radius = distance;
    this.centre = [x, y];
  }

  private cell(x: number, y: number, half: number): Cell {
    const { region, obstacles } = this;
    const reach = half * Math.SQRT2;
    const { facet, distance } = obstacles.tree.nearest(x, y);
    if (obstacles !== region && distance > reach && obstacles.holds(x, y)) return { x, y, half, bound: 0 };
    if (region.holds(x, y)) {
      if (distance > this.radius) this.consider(x, y);
    } else {
      const edge = region.tree.nearest(x, y, reach).facet;
      if (edge < 0) return { x, y, half, bound: 0 };
      if (obstacles !== region) this.consider(...nearestOnFacet(region.tree.facets, edge, x, y));
    }
    return { x, y, half, bound: distance + reach <= this.radius ? 0 : this.bound(x, y, half, facet, distance) };
  }

  /**
   * The room at a place is at most the mean of its distances to any two facets. That mean is convex, so it is greatest
   * at a corner. With the facets on either side it is level along a corridor, which then needs no fine cells.
   */
  private bound(x: number, y: number, half: number, facet: number, distance: number): number {
    const { tree } = this.obstacles;
    const [footX, footY] = nearestOnFacet(tree.facets, facet, x, y);
    const step = distance > 0 ? (2 * half) / distance : 0;
    const opposite = tree.nearest(x + (x - footX) * step, y + (y - footY) * step).facet;
    let [alone, paired] = [0, 0];
    for (const [dx, dy] of CORNERS) {
      const own = facetDistance(tree.facets, facet, x + dx * half, y + dy * half);
      alone = Math.max(alone, own);
      paired = Math.max(paired, (own + facetDistance(tree.facets, opposite, x + dx * half, y + dy * half)) / 2);
    }
    return Math.min(alone, paired);
  }
}
