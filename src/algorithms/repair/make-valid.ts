import {
  collect,
  collectAsMulti,
  geometryCollection,
  linearRing,
  lineString,
  multiLineString,
  multiPoint,
  multiPolygon,
  point,
  polygon,
  withSrid,
} from '../../geometry/constructors.ts';
import { requireOneOf } from '../../geometry/errors.ts';
import { closeSequence, sequence } from '../../geometry/sequence.ts';
import { isEmpty, primitives } from '../../geometry/traversal.ts';
import type { Geometry, LineString, MultiPolygon, Point, Polygon, Sequence } from '../../geometry/types.ts';
import { moves } from '../../kernel/components.ts';
import { unaryUnion } from '../overlay/unary-union.ts';
import { isValid } from '../validity/validate.ts';
import { repairByLinework } from './linework.ts';
import { repairByStructure } from './structure.ts';

export const REPAIR_METHODS = ['structure', 'linework'] as const;

export interface RepairOptions {
  /** `structure`, the default, takes the holes from the shells and unites the parts. `linework` is even-odd. */
  readonly method?: (typeof REPAIR_METHODS)[number];
  /** Keep what has lost its dimension, as lines and points, rather than dropping it. */
  readonly keepCollapsed?: boolean;
}

/**
 * A valid geometry that keeps as much of the given one as the method can. Valid input, empty included, comes back as
 * it is. Vertices that are not finite are dropped, open rings are closed, and the members of a GeometryCollection are
 * repaired one by one. A Multi type stays one if its parts keep their dimension.
 */
export function makeValid(g: Geometry, options?: RepairOptions): Geometry {
  const { method = 'structure', keepCollapsed = false } = options ?? {};
  requireOneOf('method', method, REPAIR_METHODS);
  return withSrid(repair(g, { method, keepCollapsed }), g.srid);
}

function repair(g: Geometry, options: Required<RepairOptions>): Geometry {
  if (isValid(g)) return g;
  const { layout } = g;
  const line = (coordinates: Sequence): LineString | Point => repairLine(coordinates, options.keepCollapsed);
  switch (g.type) {
    case 'Point':
      return point([], { layout });
    case 'MultiPoint':
      return multiPoint(
        g.parts.filter((part) => isValid(part)),
        { layout },
      );
    case 'LineString':
      return line(g.coordinates);
    case 'LinearRing': {
      const closed = linearRing(closeSequence(finiteVertices(g.coordinates)));
      return isValid(closed) ? closed : line(closed.coordinates);
    }
    case 'MultiLineString': {
      const parts = g.parts.map((part) => line(part.coordinates)).filter((part) => !isEmpty(part));
      return parts.length === 0 ? multiLineString([], { layout }) : collectAsMulti(parts);
    }
    case 'Polygon':
    case 'MultiPolygon':
      return repairArea(g, options);
    case 'GeometryCollection':
      return geometryCollection(
        g.parts.map((part) => repair(part, options)),
        { layout },
      );
  }
}

function repairLine(coordinates: Sequence, keepCollapsed: boolean): LineString | Point {
  const finite = finiteVertices(coordinates);
  const { values, dimension, layout } = finite;
  if (moves(finite)) return lineString(finite);
  return keepCollapsed && values.length > 0
    ? point(sequence(values.slice(0, dimension), layout))
    : lineString([], { layout });
}

function repairArea(g: Polygon | MultiPolygon, { method, keepCollapsed }: Required<RepairOptions>): Geometry {
  const { layout } = g;
  const tidied = (g.type === 'Polygon' ? [g] : g.parts).map(({ rings }) =>
    polygon(
      rings.map((ring) => closeSequence(finiteVertices(ring))),
      { layout },
    ),
  );
  const repaired = (method === 'structure' ? repairByStructure : repairByLinework)(tidied, layout);
  const areas = repaired.filter((part) => part.type === 'Polygon');
  const keepsMore = keepCollapsed && areas.length < repaired.length;
  const parts = keepsMore ? primitives(unaryUnion(geometryCollection(repaired))) : areas;
  if (parts.length === 0) return g.type === 'Polygon' ? polygon([], { layout }) : multiPolygon([], { layout });
  return g.type === 'Polygon' ? collect(parts) : collectAsMulti(parts);
}

function finiteVertices(source: Sequence): Sequence {
  const { values, dimension, layout } = source;
  const kept = values.filter((_, i) => {
    const x = i - (i % dimension);
    return values[x] * 0 + values[x + 1] * 0 === 0;
  });
  return kept.length === values.length ? source : sequence(kept, layout);
}
