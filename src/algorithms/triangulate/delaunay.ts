import { geometryCollection, lineString, multiLineString, polygon } from '../../geometry/constructors.ts';
import { checkObjectLimit } from '../../geometry/limits.ts';
import { sequenceLength } from '../../geometry/sequence.ts';
import { pickVertices } from '../../geometry/sequence-builder.ts';
import type { Geometry, LineString, Polygon, Sequence } from '../../geometry/types.ts';
import { allVertices, distinctVertices } from '../../geometry/vertices.ts';
import { Mesh } from './mesh.ts';

export interface DelaunayOptions {
  /** Give the edges, as a MultiLineString, instead of the triangles. */
  readonly edges?: boolean;
}

/**
 * The Delaunay triangulation of the distinct vertices, as a collection of triangles that keep their Z and M. It is
 * empty if they all lie in one line.
 */
export function delaunayTriangles(g: Geometry, { edges = false }: DelaunayOptions = {}): Geometry {
  const vertices = distinctVertices(allVertices(g));
  checkObjectLimit(sequenceLength(vertices) * (edges ? 3 : 2), edges ? 'edges' : 'triangles');
  const mesh = delaunayMesh(vertices);
  const options = { srid: g.srid, layout: g.layout };
  if (!edges) {
    const triangles = mesh.triangles().map((edge) => triangleAt(mesh, edge));
    return geometryCollection(triangles, options);
  }
  const lines: LineString[] = [];
  for (let edge = 0; edge < mesh.origin.length; edge += 2) {
    if (mesh.origin[edge] >= 0) lines.push(lineString(pickVertices(vertices, [mesh.origin[edge], mesh.target(edge)])));
  }
  return multiLineString(lines, options);
}

export function triangleAt(mesh: Mesh, edge: number): Polygon {
  const first = mesh.origin[edge];
  return polygon([pickVertices(mesh.vertices, [first, mesh.target(edge), mesh.apex(edge), first])]);
}

/**
 * Guibas and Stolfi's divide and conquer, with exact predicates: O(n log n) for every input. The vertices must be
 * distinct, and sorted by X and then Y.
 */
export function delaunayMesh(vertices: Sequence): Mesh {
  const mesh = new Mesh(vertices);
  if (sequenceLength(vertices) < 2) return mesh;
  const [first] = triangulate(mesh, 0, sequenceLength(vertices));
  for (let edge = first ^ 1; !mesh.outer[edge]; edge = mesh.next(edge)) mesh.outer[edge] = 1;
  return mesh;
}

/** The hull edge that leaves the first vertex anticlockwise, and the one that leaves the last clockwise. */
type Ends = readonly [first: number, last: number];

function triangulate(mesh: Mesh, from: number, to: number): Ends {
  if (to - from > 3) {
    const middle = (from + to) >>> 1;
    return merge(mesh, triangulate(mesh, from, middle), triangulate(mesh, middle, to));
  }
  const a = mesh.add(from, from + 1);
  if (to - from === 2) return [a, a ^ 1];
  const b = mesh.add(from + 1, from + 2);
  mesh.splice(a ^ 1, b);
  const turn = mesh.turn(from, from + 1, from + 2);
  if (turn === 0) return [a, b ^ 1];
  const c = mesh.connect(b, a);
  return turn > 0 ? [a, b ^ 1] : [c ^ 1, c];
}

/** Finds the lower common tangent of two halves, then zips them together upward from it. */
function merge(mesh: Mesh, [first, leftInner]: Ends, [rightInner, last]: Ends): Ends {
  const { origin, after, before } = mesh;
  let left = leftInner;
  let right = rightInner;
  for (;;) {
    if (mesh.turn(origin[left], mesh.target(left), origin[right]) > 0) left = mesh.next(left);
    else if (mesh.turn(origin[right], mesh.target(right), origin[left]) < 0) right = after[right ^ 1];
    else break;
  }
  let base = mesh.connect(right ^ 1, left);
  const ends: Ends = [origin[left] === origin[first] ? base ^ 1 : first, origin[right] === origin[last] ? base : last];
  for (;;) {
    left = candidate(mesh, base, after[base ^ 1], after);
    right = candidate(mesh, base, before[base], before);
    if (left < 0 && right < 0) return ends;
    const takeRight =
      left < 0 || (right >= 0 && mesh.inCircle(mesh.target(left), origin[left], origin[right], mesh.target(right)));
    base = takeRight ? mesh.connect(right, base ^ 1) : mesh.connect(base ^ 1, left ^ 1);
  }
}

/** The edge on one side that could make the next triangle on the base, or -1. Edges in its way are removed. */
function candidate(mesh: Mesh, base: number, start: number, onward: Int32Array): number {
  const from = mesh.target(base);
  const to = mesh.origin[base];
  if (mesh.turn(from, to, mesh.target(start)) <= 0) return -1;
  let edge = start;
  while (mesh.inCircle(from, to, mesh.target(edge), mesh.target(onward[edge]))) {
    const following = onward[edge];
    mesh.remove(edge);
    edge = following;
  }
  return mesh.turn(from, to, mesh.target(edge)) > 0 ? edge : -1;
}
