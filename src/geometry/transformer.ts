import { collectAsMulti, geometryCollection, withSrid } from './constructors.ts';
import { emptyLike } from './editor.ts';
import { isCollection } from './traversal.ts';
import type {
  Collection,
  Geometry,
  GeometryCollection,
  LinearRing,
  LineString,
  MultiLineString,
  MultiPoint,
  MultiPolygon,
  Point,
  Polygon,
} from './types.ts';

/** Gives what stands in place of the part, of any type, or null to drop it. */
type Hook<G> = (part: G) => Geometry | null;

/** `transformParts` does what would be done without the hook. If it is not called, the parts are not visited. */
type CollectionHook<G> = (collection: G, transformParts: () => Geometry | null) => Geometry | null;

/** A hook for each type that is to change. Hooks are called for empty parts too. */
export interface TransformHooks {
  readonly point?: Hook<Point>;
  /** Also takes a free-standing LinearRing, if that has no hook of its own. */
  readonly lineString?: Hook<LineString | LinearRing>;
  readonly linearRing?: Hook<LinearRing>;
  readonly polygon?: Hook<Polygon>;
  readonly multiPoint?: CollectionHook<MultiPoint>;
  readonly multiLineString?: CollectionHook<MultiLineString>;
  readonly multiPolygon?: CollectionHook<MultiPolygon>;
  readonly geometryCollection?: CollectionHook<GeometryCollection>;
}

/**
 * Rebuilds a geometry with each part replaced by what its hook gives. The parent's type follows: a MultiPolygon whose
 * parts become lines is a MultiLineString, or a GeometryCollection if they become mixed. A collection that loses all
 * its parts is dropped too, and if nothing is left the result is empty. The SRID stays.
 */
export function transformGeometry(g: Geometry, hooks: TransformHooks): Geometry {
  return withSrid(transformPart(g, hooks) ?? emptyLike(g), g.srid);
}

function transformPart(g: Geometry, hooks: TransformHooks): Geometry | null {
  switch (g.type) {
    case 'Point':
      return hooks.point ? hooks.point(g) : g;
    case 'LineString':
      return hooks.lineString ? hooks.lineString(g) : g;
    case 'LinearRing': {
      const hook = hooks.linearRing ?? hooks.lineString;
      return hook ? hook(g) : g;
    }
    case 'Polygon':
      return hooks.polygon ? hooks.polygon(g) : g;
    case 'MultiPoint':
      return transformCollection(g, hooks.multiPoint, hooks);
    case 'MultiLineString':
      return transformCollection(g, hooks.multiLineString, hooks);
    case 'MultiPolygon':
      return transformCollection(g, hooks.multiPolygon, hooks);
    case 'GeometryCollection':
      return transformCollection(g, hooks.geometryCollection, hooks);
  }
}

function transformCollection<G extends Collection>(
  g: G,
  hook: CollectionHook<G> | undefined,
  hooks: TransformHooks,
): Geometry | null {
  return hook ? hook(g, () => transformParts(g, hooks)) : transformParts(g, hooks);
}

function transformParts(g: Collection, hooks: TransformHooks): Geometry | null {
  if (g.parts.length === 0) return g;
  const parts: Geometry[] = [];
  for (const part of g.parts) {
    const result = transformPart(part, hooks);
    if (!result) continue;
    if (g.type === 'GeometryCollection' || !isCollection(result)) parts.push(result);
    else for (const member of result.parts) parts.push(member);
  }
  if (parts.length === 0) return null;
  return g.type === 'GeometryCollection' ? geometryCollection(parts) : collectAsMulti(parts);
}
