import { sequenceLength } from './sequence.ts';
import type { Collection, Geometry, PartPath, Primitive, Sequence } from './types.ts';

export function isCollection(g: Geometry): g is Collection {
  return 'parts' in g;
}

/** Visits each point, line and polygon in order, empty ones too. The path is reused: copy it to keep it. */
export function forEachPrimitive(g: Geometry, visit: (part: Primitive, path: PartPath) => void): void {
  walk(g, [], visit);
}

function walk(g: Geometry, path: number[], visit: (part: Primitive, path: PartPath) => void): void {
  if (!isCollection(g)) {
    visit(g, path);
    return;
  }
  const level = path.push(0) - 1;
  for (let i = 0; i < g.parts.length; i++) {
    path[level] = i;
    walk(g.parts[i], path, visit);
  }
  path.pop();
}

/** Visits each sequence in order. `ring` is 0 for a shell, a line or a point. The path is reused. */
export function forEachSequence(
  g: Geometry,
  visit: (coordinates: Sequence, part: Primitive, ring: number, path: PartPath) => void,
): void {
  forEachPrimitive(g, (part, path) => {
    if (part.type !== 'Polygon') visit(part.coordinates, part, 0, path);
    else for (let ring = 0; ring < part.rings.length; ring++) visit(part.rings[ring], part, ring, path);
  });
}

/** The points, lines and polygons that are not empty, in order. */
export function primitives(g: Geometry): Primitive[] {
  const found: Primitive[] = [];
  forEachPrimitive(g, (part) => {
    if (!isEmpty(part)) found.push(part);
  });
  return found;
}

/** The part that a path leads to, or undefined if there is none. */
export function partAt(g: Geometry, path: PartPath): Geometry | undefined {
  let part: Geometry | undefined = g;
  for (const index of path) part = part && isCollection(part) ? part.parts[index] : undefined;
  return part;
}

/** Whether there is no vertex at all. */
export function isEmpty(g: Geometry): boolean {
  if (isCollection(g)) return g.parts.every(isEmpty);
  return g.type === 'Polygon' ? g.rings.every((ring) => ring.values.length === 0) : g.coordinates.values.length === 0;
}

/** The number of vertices, closing and repeated ones included. */
export function vertexCount(g: Geometry): number {
  let count = 0;
  forEachSequence(g, (coordinates) => {
    count += sequenceLength(coordinates);
  });
  return count;
}

/** 0 for points, 1 for lines and 2 for areas, by type, so empty parts count; -1 for a collection of nothing. */
export function dimension(g: Geometry): -1 | 0 | 1 | 2 {
  switch (g.type) {
    case 'Point':
    case 'MultiPoint':
      return 0;
    case 'LineString':
    case 'LinearRing':
    case 'MultiLineString':
      return 1;
    case 'Polygon':
    case 'MultiPolygon':
      return 2;
    case 'GeometryCollection':
      return g.parts.map(dimension).reduce((highest, next) => (next > highest ? next : highest), -1);
  }
}
