import {
  geometryCollection,
  linearRing,
  lineString,
  multiLineString,
  multiPoint,
  multiPolygon,
  point,
  polygon,
  withSrid,
} from './constructors.ts';
import { sequence } from './sequence.ts';
import { isCollection, isEmpty } from './traversal.ts';
import type { Collection, Geometry, PartPath, Position, Primitive, Sequence } from './types.ts';

/** Where a sequence stands. `ring` is 0 for a shell, a line or a point. The path is reused: copy it to keep it. */
export interface SequencePlace {
  readonly part: Primitive;
  readonly ring: number;
  readonly path: PartPath;
}

/** Gives the sequence to use in place of this one. Null, or an empty sequence, deletes it. */
export type SequenceEdit = (coordinates: Sequence, place: SequencePlace) => Sequence | null;

/**
 * Rebuilds a geometry with each sequence passed through `edit`, keeping types, nesting and SRID. Deletion is carried
 * upward: a polygon goes with its shell and a collection with its last part, and if nothing is left the result is
 * empty. What was empty already stays and is not visited; what did not change is shared with the input.
 */
export function editGeometry(g: Geometry, edit: SequenceEdit): Geometry {
  return withSrid(editPart(g, edit, []) ?? emptyLike(g), g.srid);
}

/** Moves each vertex to the X and Y that `move` gives for it. Z, M, structure and SRID stay. */
export function mapVertices(g: Geometry, move: (x: number, y: number) => Position): Geometry {
  return editGeometry(g, ({ values, dimension, layout }) => {
    const moved = values.slice();
    for (let i = 0; i < moved.length; i += dimension) {
      const to = move(values[i], values[i + 1]);
      moved[i] = to[0];
      moved[i + 1] = to[1];
    }
    return sequence(moved, layout);
  });
}

/** The empty geometry with the same type, layout and SRID. */
export function emptyLike(g: Geometry): Geometry {
  if (isCollection(g)) return { ...g, parts: [] };
  return g.type === 'Polygon' ? { ...g, rings: [] } : { ...g, coordinates: sequence([], g.layout) };
}

function editPart(g: Geometry, edit: SequenceEdit, path: number[]): Geometry | null {
  if (isCollection(g)) return editCollection(g, edit, path);
  if (isEmpty(g)) return g;
  if (g.type === 'Polygon') {
    const rings: Sequence[] = [];
    for (const [ring, source] of g.rings.entries()) {
      const wasEmpty = source.values.length === 0;
      const edited = wasEmpty ? source : edit(source, { part: g, ring, path });
      if (edited && (wasEmpty || edited.values.length > 0)) rings.push(edited);
      else if (ring === 0) return null;
    }
    return sameItems(rings, g.rings) ? g : polygon(rings);
  }
  const edited = edit(g.coordinates, { part: g, ring: 0, path });
  if (!edited || edited.values.length === 0) return null;
  if (edited === g.coordinates) return g;
  return g.type === 'Point' ? point(edited) : g.type === 'LineString' ? lineString(edited) : linearRing(edited);
}

function editCollection(g: Collection, edit: SequenceEdit, path: number[]): Geometry | null {
  const parts: Geometry[] = [];
  for (let i = 0; i < g.parts.length; i++) {
    path.push(i);
    const edited = editPart(g.parts[i], edit, path);
    path.pop();
    if (edited) parts.push(edited);
  }
  if (sameItems(parts, g.parts)) return g;
  if (parts.length === 0) return null;
  switch (g.type) {
    case 'MultiPoint':
      return multiPoint(parts.filter((part) => part.type === 'Point'));
    case 'MultiLineString':
      return multiLineString(parts.filter((part) => part.type === 'LineString'));
    case 'MultiPolygon':
      return multiPolygon(parts.filter((part) => part.type === 'Polygon'));
    case 'GeometryCollection':
      return geometryCollection(parts);
  }
}

function sameItems<T>(a: readonly T[], b: readonly T[]): boolean {
  return a.length === b.length && a.every((item, i) => item === b[i]);
}
