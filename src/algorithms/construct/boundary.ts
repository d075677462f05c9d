import {
  collect,
  geometryCollection,
  lineString,
  multiLineString,
  multiPoint,
  point,
} from '../../geometry/constructors.ts';
import { requireFiniteVertices } from '../../geometry/operands.ts';
import { closeSequence, sequenceLength } from '../../geometry/sequence.ts';
import { pickVertices, SequenceBuilder } from '../../geometry/sequence-builder.ts';
import { isEmpty } from '../../geometry/traversal.ts';
import type { Geometry, MultiLineString, MultiPoint } from '../../geometry/types.ts';
import { linework, numberPlaces } from '../../geometry/vertices.ts';
import { partsOfDimension } from '../edit/extract.ts';
import { type BoundaryOptions, type BoundaryRule, boundaryRuleOf, isBoundary } from '../validity/boundary-rule.ts';

/**
 * The rings of areas, as lines; the ends of lines that the rule picks, as a MultiPoint; and for points an empty
 * collection. A GeometryCollection gives the rings of its polygons and the ends of its lines, overlapping or not.
 */
export function boundary(g: Geometry, options?: BoundaryOptions): Geometry {
  const rule = boundaryRuleOf(options);
  requireFiniteVertices(g);
  const own = { srid: g.srid, layout: g.layout };
  switch (g.type) {
    case 'Point':
    case 'MultiPoint':
      return geometryCollection([], own);
    case 'LineString':
    case 'LinearRing':
    case 'MultiLineString':
      return lineEnds(g, rule);
    case 'Polygon':
      return g.rings.length === 1 ? lineString(closeSequence(g.rings[0]), own) : rings(g);
    case 'MultiPolygon':
      return rings(g);
    case 'GeometryCollection': {
      const found = [rings(partsOfDimension(g, 2)), lineEnds(partsOfDimension(g, 1), rule)];
      return collect(
        found.filter((part) => !isEmpty(part)),
        own,
      );
    }
  }
}

function rings(g: Geometry): MultiLineString {
  const lines = linework(g).map((ring) => lineString(ring));
  return multiLineString(lines, { srid: g.srid, layout: g.layout });
}

function lineEnds(g: Geometry, rule: BoundaryRule): MultiPoint {
  const builder = new SequenceBuilder(g.layout);
  for (const path of linework(g)) {
    builder.copy(path, 0);
    builder.copy(path, sequenceLength(path) - 1);
  }
  const ends = builder.finish();
  const { places, placeOf } = numberPlaces(ends);
  const counts = new Uint32Array(sequenceLength(places));
  for (const place of placeOf) counts[place]++;
  const chosen = [...new Set(placeOf)].filter((place) => isBoundary(rule, counts[place]));
  const points = chosen.map((place) => point(pickVertices(places, [place])));
  return multiPoint(points, { srid: g.srid, layout: g.layout });
}
