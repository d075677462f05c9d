import {
  geometryCollection,
  linearRing,
  lineString,
  multiLineString,
  multiPoint,
  multiPolygon,
  point,
  withSrid,
} from '../../geometry/constructors.ts';
import { requireFiniteVertices } from '../../geometry/operands.ts';
import { sequence } from '../../geometry/sequence.ts';
import { isEmpty } from '../../geometry/traversal.ts';
import type { Geometry, LineString, Sequence } from '../../geometry/types.ts';
import { moves } from '../../kernel/components.ts';
import { Grid } from '../../kernel/noding/grid.ts';
import { type Precision, roundTo } from '../../kernel/noding/noder.ts';
import { isValid } from '../validity/validate.ts';
import { dissolve } from './unary-union.ts';

/**
 * The geometry with every vertex on a grid, and valid. Polygons are snap-rounded, so they may split or merge; lines
 * and points are rounded as they are. What collapses is dropped, and members of a collection are reduced one by one.
 * A size of 0 changes nothing; a NaN vertex is refused.
 */
export function reducePrecision(g: Geometry, gridSize: number): Geometry {
  const grid = Grid.of(gridSize);
  return grid ? reduce(g, grid) : g;
}

/** As `reducePrecision`, with every X and Y a 32-bit float. Z and M are left alone. */
export function reduceToFloat32(g: Geometry): Geometry {
  return reduce(g, 'float32');
}

function reduce(g: Geometry, precision: Precision): Geometry {
  requireFiniteVertices(g);
  return withSrid(reducePart(g, precision), g.srid);
}

function reducePart(g: Geometry, precision: Precision): Geometry {
  const { layout } = g;
  const line = (source: Sequence): LineString => {
    const rounded = roundSequence(source, precision);
    return lineString(moves(rounded) ? rounded : [], { layout });
  };
  switch (g.type) {
    case 'Point':
      return point(roundSequence(g.coordinates, precision));
    case 'MultiPoint':
      return multiPoint(
        g.parts.map((part) => point(roundSequence(part.coordinates, precision))),
        { layout },
      );
    case 'LineString':
      return line(g.coordinates);
    case 'LinearRing': {
      const reduced = line(g.coordinates);
      return isValid(linearRing(reduced.coordinates)) ? linearRing(reduced.coordinates) : reduced;
    }
    case 'MultiLineString':
      return multiLineString(
        g.parts.map((part) => line(part.coordinates)).filter((part) => !isEmpty(part)),
        { layout },
      );
    case 'Polygon':
      return dissolve(g, precision);
    case 'MultiPolygon': {
      const reduced = dissolve(g, precision);
      return reduced.type === 'Polygon' ? multiPolygon(isEmpty(reduced) ? [] : [reduced], { layout }) : reduced;
    }
    case 'GeometryCollection':
      return geometryCollection(
        g.parts.map((part) => reducePart(part, precision)).filter((part) => !isEmpty(part)),
        { layout },
      );
  }
}

/** Rounds X and Y, and drops each vertex that then repeats the one before. */
function roundSequence({ values, dimension, layout }: Sequence, precision: Precision): Sequence {
  const out = new Float64Array(values.length);
  let end = 0;
  for (let i = 0; i < values.length; i += dimension) {
    const x = roundTo(precision, values[i]);
    const y = roundTo(precision, values[i + 1]);
    if (end > 0 && out[end - dimension] === x && out[end - dimension + 1] === y) continue;
    out[end] = x;
    out[end + 1] = y;
    for (let k = 2; k < dimension; k++) out[end + k] = values[i + k];
    end += dimension;
  }
  return sequence(end === out.length ? out : out.slice(0, end), layout);
}
