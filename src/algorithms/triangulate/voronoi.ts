import { geometryCollection, lineString } from '../../geometry/constructors.ts';
import { type Envelope, envelope, mergeEnvelopes } from '../../geometry/envelope.ts';
import { TopobenchError } from '../../geometry/errors.ts';
import { checkObjectLimit } from '../../geometry/limits.ts';
import { sequence, sequenceLength } from '../../geometry/sequence.ts';
import type { Geometry, GeometryCollection, Position } from '../../geometry/types.ts';
import { allVertices, numberPlaces, positionAt } from '../../geometry/vertices.ts';
import { circumcentre } from '../hull/circle.ts';
import { convexHull } from '../hull/convex-hull.ts';
import { delaunayMesh } from './delaunay.ts';
import type { Mesh } from './mesh.ts';

export interface VoronoiOptions {
  /** The box that the cells fill, grown to hold the sites. By default their envelope, widened by its longer side. */
  readonly bounds?: Envelope;
}

/**
 * For each distinct vertex, in their order, the polygon of the places that are nearer to it than to any other. Empty
 * for an empty geometry. A cell that is thinner than the spacing of doubles comes as a line or a point.
 */
export function voronoiPolygons(g: Geometry, { bounds }: VoronoiOptions = {}): GeometryCollection {
  const sites = allVertices(g, 'XY');
  const count = sequenceLength(sites);
  if (count === 0) return geometryCollection([], { srid: g.srid });
  checkObjectLimit(count, 'cells');
  const box = boxToFill(envelope(g), bounds);
  // Four more sites, too far off to own any of the box, close the cells that would be unbounded.
  const far = widen(box, 4 * longerSide(box));
  const framed = new Float64Array(2 * count + 8);
  framed.set(sites.values);
  framed.set([far.minX, far.minY, far.minX, far.maxY, far.maxX, far.minY, far.maxX, far.maxY], 2 * count);
  if (!framed.every(Number.isFinite)) throw new TopobenchError('The bounds of a Voronoi diagram must be finite.');
  const { places, placeOf } = numberPlaces(sequence(framed));
  const mesh = delaunayMesh(places);
  const corners = cellCorners(mesh);
  const cells = Array.from(new Set(placeOf.subarray(0, count)), (site) => {
    const ring = [corners[mesh.leaving[site]]];
    for (let edge = mesh.after[mesh.leaving[site]]; edge !== mesh.leaving[site]; edge = mesh.after[edge]) {
      ring.push(corners[edge]);
    }
    const between = clip(clip(ring, 0, box.minX, 1), 0, box.maxX, -1);
    return convexHull(lineString(clip(clip(between, 1, box.minY, 1), 1, box.maxY, -1)));
  });
  return geometryCollection(cells, { srid: g.srid });
}

function longerSide(box: Envelope): number {
  return Math.max(box.maxX - box.minX, box.maxY - box.minY);
}

function widen({ minX, minY, maxX, maxY }: Envelope, by: number): Envelope {
  return { minX: minX - by, minY: minY - by, maxX: maxX + by, maxY: maxY + by };
}

function boxToFill(sites: Envelope, bounds: Envelope | undefined): Envelope {
  const box = bounds ? mergeEnvelopes(sites, bounds) : sites;
  if (bounds && box.minX < box.maxX && box.minY < box.maxY) return box;
  return widen(box, longerSide(box) || Math.max(1, 1e-9 * Math.abs(box.minX), 1e-9 * Math.abs(box.minY)));
}

/**
 * For each edge, the circumcentre of its triangle. Neighbours whose centres differ by no more than rounding, as those
 * of sites on one circle do, share one, so that cells meet exactly.
 */
function cellCorners(mesh: Mesh): Position[] {
  const corners = new Array<Position>(mesh.origin.length);
  const centreOf = (edge: number): Position =>
    circumcentre(
      positionAt(mesh.vertices, mesh.origin[edge]),
      positionAt(mesh.vertices, mesh.target(edge)),
      positionAt(mesh.vertices, mesh.apex(edge)),
    );
  const own = new Array<Position>(mesh.origin.length);
  const triangles = mesh.triangles();
  for (const edge of triangles) own[edge] = own[mesh.next(edge)] = own[mesh.next(mesh.next(edge))] = centreOf(edge);
  for (const first of triangles) {
    const [x, y] = own[first];
    const [siteX, siteY] = positionAt(mesh.vertices, mesh.origin[first]);
    const rounding = 16 * Number.EPSILON * (Math.abs(x) + Math.abs(y) + Math.abs(siteX) + Math.abs(siteY));
    const stack = [first];
    for (let edge = stack.pop(); edge !== undefined; edge = stack.pop()) {
      if (mesh.outer[edge] || corners[edge] || Math.hypot(own[edge][0] - x, own[edge][1] - y) > rounding) continue;
      corners[edge] = own[first];
      stack.push(mesh.next(edge), edge ^ 1);
    }
  }
  return corners;
}

/** The part of a convex ring on one side of a level or upright line. Both cells of an edge get the same cut. */
function clip(ring: readonly Position[], axis: 0 | 1, limit: number, side: 1 | -1): Position[] {
  const kept: Position[] = [];
  const isKept = (p: Position): boolean => side * (p[axis] - limit) >= 0;
  for (const [i, p] of ring.entries()) {
    const q = ring[(i + 1) % ring.length];
    if (isKept(p)) kept.push(p);
    if (isKept(p) === isKept(q)) continue;
    const [from, to] = isKept(p) ? [p, q] : [q, p];
    const cut = from[1 - axis] + (to[1 - axis] - from[1 - axis]) * ((limit - from[axis]) / (to[axis] - from[axis]));
    kept.push(axis === 0 ? [limit, cut] : [cut, limit]);
  }
  return kept;
}
