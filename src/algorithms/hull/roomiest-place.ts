import TinyQueue from 'tinyqueue';
import { envelope } from '../../geometry/envelope.ts';
import { dimension } from '../../geometry/traversal.ts';
import type { Geometry, Position } from '../../geometry/types.ts';
import { interiorPoint } from '../construct/interior-point.ts';
import { FacetTree } from '../distance/facet-tree.ts';
import { facetDistance, facetsOf, nearestOnFacet } from '../distance/facets.ts';
import { DistanceTarget } from '../distance/target.ts';
import { norm } from '../measure/length.ts';

interface Cell {
  readonly x: number;
  readonly y: number;
  readonly half: number;
  /** No place in the cell has more room than this. */
  readonly bound: number;
}

const CORNERS: readonly Position[] = [
  [-1, -1],
  [1, -1],
  [1, 1],
  [-1, 1],
];
/** A cell that no more of the region's edges come near is cut along them. */
const FEW_EDGES = 4;

/**
 * The place in a region, which is not empty, that is farthest from the points, lines and rings of the obstacles. It is
 * found by branch and bound over square cells, the most promising first. A tolerance of 0 is a millionth of the size.
 */
export function roomiestPlace(
  region: Geometry,
  obstacles: Geometry,
  tolerance: number,
): { centre: Position; radius: number } {
  const search = new Search(region, obstacles);
  const { minX, minY, maxX, maxY } = envelope(region);
  const size = Math.max(maxX - minX, maxY - minY);
  const rounding = 8 * Number.EPSILON * Math.max(-minX, -minY, maxX, maxY, search.radius);
  const slack = Math.max(tolerance || size * 1e-6, rounding, size * 1e-12, 1e-320);
  const queue = new TinyQueue([search.cell(minX + size / 2, minY + size / 2, size / 2)], (p, q) => q.bound - p.bound);
  for (let cell = queue.pop(); cell && cell.bound > search.radius + slack; cell = queue.pop()) {
    const half = cell.half / 2;
    if (half < slack / 8) continue;
    for (const [dx, dy] of CORNERS) {
      const quarter = search.cell(cell.x + dx * half, cell.y + dy * half, half);
      if (quarter.bound > search.radius + slack) queue.push(quarter);
    }
  }
  return search;
}

class Search {
  centre: Position;
  radius: number;
  private readonly region: DistanceTarget;
  private readonly isArea: boolean;
  private readonly obstacles: FacetTree;

  constructor(region: Geometry, obstacles: Geometry) {
    this.region = new DistanceTarget(region);
    this.isArea = dimension(region) === 2;
    this.obstacles = obstacles === region ? this.region.tree : new FacetTree(facetsOf(obstacles));
    const [x, y] = interiorPoint(region).coordinates.values;
    this.centre = [x, y];
    this.radius = this.obstacles.nearest(x, y).distance;
  }

  cell(x: number, y: number, half: number): Cell {
    const { facets } = this.region.tree;
    const search = { limit: half * 1.415 };
    const edges: number[] = [];
    this.region.tree.searchPoint(x, y, search, (edge) => {
      if (facetDistance(facets, edge, x, y) <= search.limit && edges.push(edge) > FEW_EDGES) search.limit = -1;
    });
    let pieces = [CORNERS.map(([dx, dy]): Position => [x + dx * half, y + dy * half])];
    const isCut = edges.length === 0 || (this.isArea && edges.length <= FEW_EDGES);
    if (isCut)
      for (const edge of edges) pieces = pieces.flatMap((piece) => cut(piece, facets.subarray(4 * edge, 4 * edge + 4)));
    else this.consider(nearestOnFacet(facets, edges[0], x, y));
    let bound = 0;
    for (const piece of pieces) {
      const middle = meanOf(piece);
      const isInside = this.region.holds(...middle);
      if (isInside) this.consider(middle);
      if (isInside || !isCut) bound = Math.max(bound, this.bound(piece, middle, 2 * half));
    }
    return { x, y, half, bound };
  }

  private consider(place: Position): void {
    const { distance } = this.obstacles.nearest(...place, Infinity, this.radius);
    if (distance <= this.radius) return;
    this.radius = distance;
    this.centre = place;
  }

  /**
   * The room at a place is at most the mean of its distances to any two facets. That mean is convex, so it is greatest
   * at a corner. With the facets on either side it is level along a corridor, which then needs no fine cells.
   */
  private bound(corners: readonly Position[], [x, y]: Position, width: number): number {
    const { facets } = this.obstacles;
    const { facet, distance } = this.obstacles.nearest(x, y);
    const own = corners.map((corner) => facetDistance(facets, facet, ...corner));
    if (distance === 0 || Math.max(...own) <= this.radius) return Math.max(...own);
    const [footX, footY] = nearestOnFacet(facets, facet, x, y);
    const step = Math.min(width / distance, 1e6);
    const opposite = this.obstacles.nearest(x + (x - footX) * step, y + (y - footY) * step).facet;
    const paired = corners.map((corner, i) => own[i] / 2 + facetDistance(facets, opposite, ...corner) / 2);
    return Math.min(Math.max(...own), Math.max(...paired));
  }
}

function meanOf(corners: readonly Position[]): Position {
  const [x, y] = corners[0];
  const offset = (axis: 0 | 1): number =>
    corners.reduce((sum, corner) => sum + (corner[axis] - corners[0][axis]) / corners.length, 0);
  return [x + offset(0), y + offset(1)];
}

/** The parts of a convex piece on either side of the line through an edge. */
function cut(piece: Position[], [ax, ay, bx, by]: Float64Array): Position[][] {
  const length = norm(bx - ax, by - ay);
  const sides = piece.map(([x, y]) => ((bx - ax) / length) * (y - ay) - ((by - ay) / length) * (x - ax));
  if (!sides.some((side) => side > 0) || !sides.some((side) => side < 0)) return [piece];
  const parts: Position[][] = [[], []];
  for (const [i, from] of piece.entries()) {
    const next = (i + 1) % piece.length;
    if (sides[i] >= 0) parts[0].push(from);
    if (sides[i] <= 0) parts[1].push(from);
    if (Math.sign(sides[i]) * Math.sign(sides[next]) >= 0) continue;
    const share = sides[i] / (sides[i] - sides[next]);
    for (const part of parts)
      part.push([from[0] + share * (piece[next][0] - from[0]), from[1] + share * (piece[next][1] - from[1])]);
  }
  return parts;
}
