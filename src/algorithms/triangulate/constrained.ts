import { geometryCollection } from '../../geometry/constructors.ts';
import { checkObjectLimit } from '../../geometry/limits.ts';
import { requireFiniteVertices } from '../../geometry/operands.ts';
import { sequenceLength } from '../../geometry/sequence.ts';
import { primitives, vertexCount } from '../../geometry/traversal.ts';
import type { Geometry, GeometryCollection, Polygon } from '../../geometry/types.ts';
import { allVertices, numberPlaces } from '../../geometry/vertices.ts';
import { validPolygons } from '../edit/valid-area.ts';
import { shuffledIndices } from '../generate/random.ts';
import { delaunayMesh, triangleAt } from './delaunay.ts';
import type { Mesh } from './mesh.ts';

/**
 * The constrained Delaunay triangulation of each polygon, holes left out, as one collection of triangles. It adds no
 * vertex. Points and lines are ignored, and an invalid polygon is repaired first.
 */
export function triangulatePolygon(g: Geometry): GeometryCollection {
  requireFiniteVertices(g);
  checkObjectLimit(vertexCount(g), 'triangles');
  const polygons = primitives(g).flatMap((part) => (part.type === 'Polygon' ? validPolygons(part) : []));
  return geometryCollection(polygons.flatMap(triangulateOne), { srid: g.srid, layout: g.layout });
}

/** Ring edges are forced into the Delaunay mesh in random order, which keeps the expected work near n log n. */
function triangulateOne(g: Polygon): Polygon[] {
  const { places, placeOf } = numberPlaces(allVertices(g));
  const mesh = delaunayMesh(places);
  const fixed = new Uint8Array(mesh.origin.length / 2);
  const startsRing = new Uint8Array(placeOf.length + 1);
  let start = 0;
  for (const ring of g.rings) {
    start += sequenceLength(ring);
    startsRing[start] = 1;
  }
  for (const i of shuffledIndices(placeOf.length)) {
    if (startsRing[i + 1]) continue;
    for (let from = placeOf[i]; from !== placeOf[i + 1]; ) from = forceEdge(mesh, fixed, from, placeOf[i + 1]);
  }
  const inside = insideEdges(mesh, fixed);
  return mesh
    .triangles()
    .filter((edge) => inside[edge])
    .map((edge) => triangleAt(mesh, edge));
}

/** Makes a fixed edge from `from` towards `to`, as far as the first vertex on the way, and returns that vertex. */
function forceEdge(mesh: Mesh, fixed: Uint8Array, from: number, to: number): number {
  let edge = mesh.leaving[from];
  for (; ; edge = mesh.after[edge]) {
    const end = mesh.target(edge);
    const side = mesh.turn(from, to, end);
    // Vertices are numbered in sorted order, so the numbers tell which way a collinear one lies.
    if (side === 0 && end > from === to > from) {
      fixed[edge >> 1] = 1;
      return end;
    }
    if (side < 0 && !mesh.outer[edge] && mesh.turn(from, to, mesh.apex(edge)) > 0) break;
  }
  const crossed: number[] = [];
  for (edge = mesh.next(edge) ^ 1; ; ) {
    crossed.push(edge);
    const reached = mesh.apex(edge);
    const side = mesh.turn(from, to, reached);
    if (side === 0) {
      flipAside(mesh, fixed, crossed, from, reached);
      restoreDelaunay(mesh, fixed, crossed);
      return reached;
    }
    edge = side > 0 ? mesh.next(edge) ^ 1 : mesh.after[edge];
  }
}

/** Sloan (1993): flips the crossed edges, putting off those in a quadrilateral that is not convex, until none crosses. */
function flipAside(mesh: Mesh, fixed: Uint8Array, crossed: readonly number[], from: number, to: number): void {
  // Passes alternate in direction, so that a run of flips that wait on each other ends in one or two.
  for (let waiting = crossed; waiting.length > 0; ) {
    const still: number[] = [];
    for (const edge of waiting) {
      const left = mesh.apex(edge);
      const right = mesh.apex(edge ^ 1);
      const convex = mesh.turn(left, right, mesh.origin[edge]) < 0 && mesh.turn(left, right, mesh.target(edge)) > 0;
      if (convex) mesh.flip(edge);
      if (!convex || mesh.turn(from, to, left) * mesh.turn(from, to, right) < 0) still.push(edge);
      else if ((left === from && right === to) || (left === to && right === from)) fixed[edge >> 1] = 1;
    }
    waiting = still.reverse();
  }
}

/** Lawson's flips, spreading from the suspect edges. */
function restoreDelaunay(mesh: Mesh, fixed: Uint8Array, suspects: number[]): void {
  for (let edge = suspects.pop(); edge !== undefined; edge = suspects.pop()) {
    if (fixed[edge >> 1] || mesh.outer[edge] || mesh.outer[edge ^ 1]) continue;
    if (!mesh.inCircle(mesh.origin[edge], mesh.target(edge), mesh.apex(edge), mesh.apex(edge ^ 1))) continue;
    mesh.flip(edge);
    suspects.push(mesh.after[edge], mesh.before[edge], mesh.after[edge ^ 1], mesh.before[edge ^ 1]);
  }
}

/** 1 for the edges whose face is reached from outside by crossing an odd number of fixed edges. */
function insideEdges(mesh: Mesh, fixed: Uint8Array): Uint8Array {
  const inside = new Uint8Array(mesh.origin.length);
  const seen = new Uint8Array(mesh.origin.length);
  const stack: number[] = [];
  const reach = (edge: number, parity: number): void => {
    if (seen[edge]) return;
    seen[edge] = 1;
    inside[edge] = parity;
    stack.push(edge);
  };
  reach(mesh.outer.indexOf(1), 0);
  for (let edge = stack.pop(); edge !== undefined; edge = stack.pop()) {
    reach(mesh.next(edge), inside[edge]);
    reach(edge ^ 1, inside[edge] ^ fixed[edge >> 1]);
  }
  return inside;
}
