import type { Geometry, Polygon, Sequence } from '../geometry/types.ts';

/** What a geometry is made of, by dimension, without its empty parts. A line that never moves counts as a point. */
export interface Components {
  /** Each stands for its first vertex. */
  readonly points: Sequence[];
  readonly lines: Sequence[];
  readonly polygons: Polygon[];
  /** The vertices of the lines and polygons, with one more for each ring in case it is open. */
  pathVertices: number;
}

export function componentsOf(g: Geometry): Components {
  const found: Components = { points: [], lines: [], polygons: [], pathVertices: 0 };
  gather(g, found);
  return found;
}

function gather(g: Geometry, found: Components): void {
  switch (g.type) {
    case 'Polygon':
      if (g.rings.length === 0 || g.rings[0].values.length === 0) return;
      found.polygons.push(g);
      for (const ring of g.rings) found.pathVertices += ring.values.length / ring.dimension + 1;
      return;
    case 'Point':
    case 'LineString':
    case 'LinearRing':
      if (moves(g.coordinates)) {
        found.lines.push(g.coordinates);
        found.pathVertices += g.coordinates.values.length / g.coordinates.dimension;
      } else if (g.coordinates.values.length > 0) {
        found.points.push(g.coordinates);
      }
      return;
    default:
      for (const part of g.parts) gather(part, found);
  }
}

/** Whether any vertex differs from the first. */
export function moves({ values, dimension }: Sequence): boolean {
  for (let i: number = dimension; i < values.length; i += dimension) {
    if (values[i] !== values[0] || values[i + 1] !== values[1]) return true;
  }
  return false;
}
