import { geometryCollection } from '../../geometry/constructors.ts';
import { requireOneOf } from '../../geometry/errors.ts';
import { withLayout } from '../../geometry/sequence.ts';
import type { Geometry, Layout, LinearRing, LineString, Point, Polygon } from '../../geometry/types.ts';

export const LAYOUT_CHOICES = ['XY', 'XYZ', 'XYM', 'XYZM'] as const;

export interface ForceDimensionsOptions {
  /** The value of ordinates that are added. By default 0. */
  readonly fill?: number;
}

/** The geometry in another layout, its empty parts too: Z and M are dropped, or added. Takes any input. */
export function forceDimensions(g: Geometry, layout: Layout, { fill = 0 }: ForceDimensionsOptions = {}): Geometry {
  requireOneOf('layout', layout, LAYOUT_CHOICES);
  const path = <G extends Point | LineString | LinearRing>(part: G): G => ({
    ...part,
    layout,
    coordinates: withLayout(part.coordinates, layout, fill),
  });
  const area = (part: Polygon): Polygon => ({
    ...part,
    layout,
    rings: part.rings.map((ring) => withLayout(ring, layout, fill)),
  });
  switch (g.type) {
    case 'Polygon':
      return area(g);
    case 'MultiPoint':
      return { ...g, layout, parts: g.parts.map(path) };
    case 'MultiLineString':
      return { ...g, layout, parts: g.parts.map(path) };
    case 'MultiPolygon':
      return { ...g, layout, parts: g.parts.map(area) };
    case 'GeometryCollection': {
      const parts = g.parts.map((part) => forceDimensions(part, layout, { fill }));
      return geometryCollection(parts, { layout, srid: g.srid });
    }
    default:
      return path(g);
  }
}
