import TinyQueue from 'tinyqueue';
import { requireAtLeast, requireFraction } from '../../geometry/bounds.ts';
import { polygon } from '../../geometry/constructors.ts';
import { sequenceLength } from '../../geometry/sequence.ts';
import { pickVertices } from '../../geometry/sequence-builder.ts';
import type { Geometry, Sequence } from '../../geometry/types.ts';
import { allVertices, distinctVertices, positionAt } from '../../geometry/vertices.ts';
import { delaunayMesh } from '../triangulate/delaunay.ts';
import type { Mesh } from '../triangulate/mesh.ts';
import { convexHull } from './convex-hull.ts';

export interface ConcaveHullOptions {
  readonly allowHoles?: boolean;
  /** If above 0, the longest edge to leave, in place of the one that the ratio gives. */
  readonly maxEdgeLength?: number;
}

/**
 * One polygon that holds every vertex and follows their outline: the Delaunay triangles, eaten away from the longest
 * outer edge inward (Duckham and others, 2008). `ratio` sets the longest edge to leave, from 0 for the shortest edge of
 * the triangulation to 1 for the longest, which gives the convex hull. So does flat or empty input.
 */
export function concaveHull(g: Geometry, ratio: number, options: ConcaveHullOptions = {}): Geometry {
  const { allowHoles = false, maxEdgeLength = 0 } = options;
  requireFraction('ratio', ratio);
  requireAtLeast('longest edge', maxEdgeLength, 0);
  const mesh = delaunayMesh(distinctVertices(allVertices(g)));
  if (mesh.triangles().length === 0) return convexHull(g);
  const erosion = new Erosion(mesh);
  const edges = [...mesh.origin.keys()].filter((edge) => mesh.origin[edge] >= 0);
  const shortest = edges.reduce((least, edge) => Math.min(least, erosion.lengths[edge]), Infinity);
  const longest = edges.reduce((most, edge) => Math.max(most, erosion.lengths[edge]), 0);
  const limit = maxEdgeLength || (ratio === 1 ? longest : shortest + ratio * (longest - shortest));

  const hull = edges.filter((edge) => mesh.outer[edge]);
  const rings = [erosion.eat(hull, limit)];
  const seeds = allowHoles ? edges.filter((edge) => erosion.lengths[edge] > limit) : [];
  for (const edge of seeds.sort((a, b) => erosion.lengths[b] - erosion.lengths[a])) {
    const sides = [edge, mesh.next(edge), mesh.next(mesh.next(edge))];
    if (sides.every((side) => !erosion.onBorder[mesh.origin[side]])) rings.push(erosion.eat(sides, limit));
  }
  return polygon(rings, { srid: g.srid });
}

/** Eats triangles without ever letting the border meet itself, so every vertex stays in one valid polygon. */
class Erosion {
  readonly lengths: Float64Array;
  readonly onBorder: Uint8Array;
  /** For a vertex on the border, the one that follows it. */
  private readonly following: Int32Array;
  private readonly mesh: Mesh;

  constructor(mesh: Mesh) {
    this.mesh = mesh;
    this.onBorder = new Uint8Array(sequenceLength(mesh.vertices));
    this.following = new Int32Array(this.onBorder.length);
    this.lengths = Float64Array.from(mesh.origin, (from, edge) => {
      if (from < 0) return 0;
      const [p, q] = [positionAt(mesh.vertices, from), positionAt(mesh.vertices, mesh.target(edge))];
      return Math.hypot(p[0] - q[0], p[1] - q[1]);
    });
  }

  /** Widens the gap on the left of a closed chain of edges, and gives its ring. */
  eat(chain: readonly number[], limit: number): Sequence {
    const { mesh, lengths, onBorder, following } = this;
    const queue = new TinyQueue<number>([], (a, b) => lengths[b] - lengths[a]);
    const expose = (edge: number): void => {
      onBorder[mesh.origin[edge]] = 1;
      following[mesh.origin[edge]] = mesh.target(edge);
      if (lengths[edge] > limit) queue.push(edge);
    };
    chain.forEach(expose);
    for (let edge = queue.pop(); edge !== undefined; edge = queue.pop()) {
      if (onBorder[mesh.apex(edge ^ 1)]) continue;
      expose(mesh.next(edge ^ 1));
      expose(mesh.next(mesh.next(edge ^ 1)));
    }
    const ring = [mesh.origin[chain[0]]];
    do ring.push(following[ring[ring.length - 1]]);
    while (ring[ring.length - 1] !== ring[0]);
    return pickVertices(mesh.vertices, ring);
  }
}
