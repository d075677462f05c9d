import TinyQueue from 'tinyqueue';
import { mapVertices } from '../../geometry/editor.ts';
import { envelope, mergeEnvelopes } from '../../geometry/envelope.ts';
import { dimension } from '../../geometry/traversal.ts';
import type { Geometry, Position } from '../../geometry/types.ts';
import { EXTERIOR } from '../../kernel/ring-location.ts';
import { unitFactor } from '../affine/unit-scale.ts';
import { interiorPoint } from '../construct/interior-point.ts';
import { FacetTree } from '../distance/facet-tree.ts';
import { type Facets, facetDistance, facetsOf, nearestOnFacet } from '../distance/facets.ts';
import { AreaLocator } from '../locate/area-locator.ts';
import { type Corners, cornersOfBox, cut, endsOf, facetsInside, halves, meanOf } from './convex-cell.ts';

interface Cell {
  readonly corners: Corners;
  /** The walls that go into the cell, and perhaps others. */
  readonly walls: readonly number[];
  /** Whether all of it is known to be in the region. */
  readonly isInside: boolean;
  /** No place in the cell has more room than this. */
  readonly bound: number;
}

/**
 * The place in a region, which is not empty, that is farthest from the points, lines and rings of the obstacles. It is
 * found by branch and bound over convex cells, the most promising first. A tolerance of 0 is a millionth of the size.
 */
export function roomiestPlace(
  region: Geometry,
  obstacles: Geometry,
  tolerance: number,
): { centre: Position; radius: number } {
  const { minX, minY, maxX, maxY } = mergeEnvelopes(envelope(region), envelope(obstacles));
  const factor = unitFactor(Math.max(-minX, -minY, maxX, maxY));
  const scaled = (g: Geometry): Geometry => (factor === 1 ? g : mapVertices(g, (x, y) => [x * factor, y * factor]));
  const within = scaled(region);
  const search = new Search(within, obstacles === region ? within : scaled(obstacles), tolerance * factor);
  const { centre, radius } = search.run();
  return { centre: [centre[0] / factor, centre[1] / factor], radius: radius / factor };
}

/**
 * Cells are cut along a wall (an edge of the region or of an obstacle) that goes right through them, and else halved.
 * So a corridor is one cell however long it is, where squares would have to be as small as it is narrow.
 */
class Search {
  private centre: Position;
  private radius: number;
  private readonly region: AreaLocator;
  private readonly obstacles: FacetTree;
  private readonly walls: Facets;
  private readonly rounding: number;
  private readonly slack: number;
  private readonly queue = new TinyQueue<Cell>([], (p, q) => q.bound - p.bound);

  constructor(region: Geometry, obstacles: Geometry, tolerance: number) {
    this.region = new AreaLocator(region);
    this.obstacles = FacetTree.withoutCopies(facetsOf(obstacles));
    const [x, y] = interiorPoint(region).coordinates.values;
    this.centre = [x, y];
    this.radius = this.obstacles.nearest(x, y).distance;
    const box = envelope(region);
    const { minX, minY, maxX, maxY } = box;
    const size = Math.max(maxX - minX, maxY - minY);
    this.rounding = 2 * Number.EPSILON * Math.max(-minX, -minY, maxX, maxY);
    const least = Math.max(4 * this.rounding, 8 * Number.EPSILON * this.radius, size * 1e-12, 1e-320);
    this.slack = Math.max(tolerance || size * 1e-6, least);
    const border = obstacles === region ? new Float64Array() : facetsOf(region);
    this.walls = new Float64Array(border.length + this.obstacles.facets.length);
    this.walls.set(border);
    this.walls.set(this.obstacles.facets, border.length);
    // The best place is often on the border, and a region may be too thin to have any other.
    for (let edge = 0; edge < border.length / 4; edge++) this.add(endsOf(border, edge), [], true);
    if (dimension(region) < 2) return;
    this.queue.push({ corners: cornersOfBox(box), walls: edgesAmong(this.walls), isInside: false, bound: Infinity });
  }

  run(): { centre: Position; radius: number } {
    for (let cell = this.queue.pop(); cell && this.isPromising(cell.bound); cell = this.queue.pop()) {
      const { corners } = cell;
      const { inside, through } = facetsInside(corners, this.walls, cell.walls, this.rounding);
      const isInside = cell.isInside || (inside.length === 0 && this.region.locate(...meanOf(corners)) !== EXTERIOR);
      if (inside.length === 0 && !isInside) continue;
      const wall = through[(Math.imul(through.length, 0x9e3779b1) >>> 8) % through.length];
      const parts = wall === undefined ? halves(corners, this.slack / 4) : cut(corners, endsOf(this.walls, wall)[0]);
      const others = wall === undefined ? inside : inside.filter((other) => other !== wall);
      for (const part of parts) this.add(part, others, isInside);
    }
    return { centre: this.centre, radius: this.radius };
  }

  private isPromising(bound: number): boolean {
    return bound > this.radius + this.slack;
  }

  private add(corners: Corners, walls: readonly number[], isInside: boolean): void {
    const bound = this.bound(corners, corners.length === 2 && isInside);
    if (this.isPromising(bound)) this.queue.push({ corners, walls, isInside, bound });
  }

  private consider(place: Position, isOnBorder: boolean): void {
    const { distance } = this.obstacles.nearest(...place, Infinity, this.radius);
    if (distance <= this.radius || !(isOnBorder || this.region.locate(...place) !== EXTERIOR)) return;
    this.radius = distance;
    this.centre = place;
  }

  /**
   * The room at a place is at most its distance to the nearer of any two facets. Those distances are convex, so each is
   * at most a mean of its values at the corners. With a facet on either side, that is exact along a corridor. The place
   * that gives the bound is tried, and so is the middle.
   */
  private bound(corners: Corners, isOnBorder: boolean): number {
    const { facets } = this.obstacles;
    const [x, y] = meanOf(corners);
    const { facet, distance } = this.obstacles.nearest(x, y);
    if (distance > this.radius) this.consider([x, y], isOnBorder);
    const own = corners.map((corner) => facetDistance(facets, facet, corner.x, corner.y));
    const farthest = Math.max(...own);
    if (distance === 0 || !this.isPromising(farthest)) return farthest;
    const [footX, footY] = nearestOnFacet(facets, facet, x, y);
    const [awayX, awayY] = [(x - footX) / distance, (y - footY) / distance];
    const depth = Math.max(...corners.map((corner) => (corner.x - x) * awayX + (corner.y - y) * awayY));
    const probe = isOnBorder ? corners[own.indexOf(farthest)] : { x: x + depth * awayX, y: y + depth * awayY };
    const opposite = this.obstacles.nearest(probe.x, probe.y).facet;
    const other = corners.map((corner) => facetDistance(facets, opposite, corner.x, corner.y));
    const { value, place } = highestOfLower(corners, own, other);
    if (value > this.radius) this.consider(place, isOnBorder);
    return value;
  }
}

/** The facets that have a length. */
function edgesAmong(facets: Facets): number[] {
  const edges: number[] = [];
  for (let i = 0; i < facets.length; i += 4) {
    if (facets[i] !== facets[i + 2] || facets[i + 1] !== facets[i + 3]) edges.push(i / 4);
  }
  return edges;
}

/** The greatest that the lower of two values can be in any mean of the corners: at one, or where the two are equal. */
function highestOfLower(corners: Corners, first: number[], second: number[]): { value: number; place: Position } {
  let best = { value: -1, from: corners[0], to: corners[0], share: 0 };
  for (let i = 0; i < corners.length; i++) {
    const lower = Math.min(first[i], second[i]);
    if (lower > best.value) best = { value: lower, from: corners[i], to: corners[i], share: 0 };
    const lead = first[i] - second[i];
    for (let j = 0; lead > 0 && j < corners.length; j++) {
      const share = lead / (lead - (first[j] - second[j]));
      const value = first[i] + share * (first[j] - first[i]);
      if (first[j] < second[j] && value > best.value) best = { value, from: corners[i], to: corners[j], share };
    }
  }
  const { value, from, to, share } = best;
  return { value, place: [from.x + share * (to.x - from.x), from.y + share * (to.y - from.y)] };
}
