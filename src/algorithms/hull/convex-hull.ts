import { geometryCollection, lineString, point, polygon } from '../../geometry/constructors.ts';
import { closeSequence, sequenceLength } from '../../geometry/sequence.ts';
import { pickVertices } from '../../geometry/sequence-builder.ts';
import type { Geometry, Layout, Sequence } from '../../geometry/types.ts';
import { allVertices, distinctVertices } from '../../geometry/vertices.ts';
import { orient } from '../../kernel/orientation.ts';

/**
 * The smallest convex shape that holds every vertex: a polygon, or a line or a point if the input is that flat, or an
 * empty collection. Its vertices are the input's, with their Z and M.
 */
export function convexHull(g: Geometry): Geometry {
  const corners = hullCorners(g, g.layout);
  const options = { srid: g.srid, layout: g.layout };
  switch (sequenceLength(corners)) {
    case 0:
      return geometryCollection([], options);
    case 1:
      return point(corners, options);
    case 2:
      return lineString(corners, options);
    default:
      return polygon([closeSequence(corners)], options);
  }
}

/** The hull's corners, clockwise and not closed, with no three in line. */
export function hullCorners(g: Geometry, layout: Layout): Sequence {
  const sorted = distinctVertices(withoutInnerVertices(allVertices(g, layout)));
  const all = Array.from({ length: sequenceLength(sorted) }, (_, i) => i);
  return pickVertices(sorted, hullOfSorted(sorted, all));
}

/** Andrew's monotone chain, on the indices of distinct vertices that are sorted by X and then Y. */
export function hullOfSorted(vertices: Sequence, sorted: readonly number[]): number[] {
  if (sorted.length < 3) return [...sorted];
  const chain: number[] = [];
  const add = (vertex: number, floor: number): void => {
    while (chain.length > floor && turn(vertices, chain[chain.length - 2], chain[chain.length - 1], vertex) >= 0) {
      chain.pop();
    }
    chain.push(vertex);
  };
  for (const vertex of sorted) add(vertex, 1);
  const upper = chain.length;
  for (let i = sorted.length - 2; i >= 0; i--) add(sorted[i], upper);
  chain.pop();
  return chain;
}

/** The orientation of three vertices of a sequence. */
function turn({ values, dimension }: Sequence, a: number, b: number, c: number): number {
  const i = a * dimension;
  const j = b * dimension;
  const k = c * dimension;
  return orient(values[i], values[i + 1], values[j], values[j + 1], values[k], values[k + 1]);
}

/** Akl and Toussaint's shortcut: what lies strictly inside the four diagonal extremes need not be sorted. */
function withoutInnerVertices(vertices: Sequence): Sequence {
  const { values, dimension } = vertices;
  const count = sequenceLength(vertices);
  if (count < 50) return vertices;
  const extreme = (dx: number, dy: number): number => {
    let best = 0;
    for (let i = 0; i < values.length; i += dimension) {
      if (dx * values[i] + dy * values[i + 1] > dx * values[best] + dy * values[best + 1]) best = i;
    }
    return best / dimension;
  };
  const corners = [extreme(-1, -1), extreme(1, -1), extreme(1, 1), extreme(-1, 1)];
  const outer: number[] = [];
  for (let i = 0; i < count; i++) {
    let side = 0;
    while (side < 4 && turn(vertices, corners[side], corners[(side + 1) % 4], i) > 0) side++;
    if (side < 4) outer.push(i);
  }
  return pickVertices(vertices, outer);
}
