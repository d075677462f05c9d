import { isValid } from '../../algorithms/validity/validate.ts';
import { requireOneOf, TopobenchError } from '../../geometry/errors.ts';
import { hasM, hasZ, sequenceLength, strideOf, withLayout } from '../../geometry/sequence.ts';
import { isCollection, isEmpty } from '../../geometry/traversal.ts';
import type { Geometry, Sequence } from '../../geometry/types.ts';
import { ByteWriter } from '../bytes/writer.ts';
import { axesOf } from '../prj/names.ts';
import { typeNumber } from '../wkb/type-code.ts';
import { fitsGlobe, swapAxes, withInsideOnLeft } from './geography.ts';
import {
  HAS_M,
  HAS_Z,
  IS_VALID,
  NONE,
  SINGLE_POINT,
  SINGLE_SEGMENT,
  SQL_SERVER_TYPES,
  type SqlServerType,
} from './structure.ts';

/** The attributes of figures in version 1. Version 2 marks every straight figure as a stroke. */
const HOLE = 0;
const STROKE = 1;
const SHELL = 2;

interface Tables {
  readonly figures: { attribute: number; points: Sequence }[];
  readonly shapes: { parent: number; firstFigure: number; type: number }[];
}

/**
 * Writes a value of SQL Server's `geometry` type, or of `geography`, which takes X as longitude and gets its shells
 * turned anticlockwise and its holes clockwise. An invalid geometry is written and marked as invalid. Geography
 * without an SRID gets 4326; one with a projected SRID or a latitude beyond 90° is refused.
 */
export function writeSqlServer(g: Geometry, options: { readonly type?: SqlServerType } = {}): Uint8Array {
  const { type = 'geometry' } = options;
  requireOneOf('type', type, SQL_SERVER_TYPES);
  const geography = type === 'geography';
  if (geography) requireGeographic(g);
  const { figures, shapes } = tabulate(geography ? swapAxes(withInsideOnLeft(g)) : g, NONE, {
    figures: [],
    shapes: [],
  });
  const runs = figures.map(({ points }) => withLayout(points, g.layout));
  const count = runs.reduce((sum, points) => sum + sequenceLength(points), 0);
  const single =
    g.type === 'Point' && count === 1 ? SINGLE_POINT : g.type === 'LineString' && count === 2 ? SINGLE_SEGMENT : 0;
  const valid = isValid(g);
  // Version 1 has no invalid geography.
  const version = geography && !valid ? 2 : 1;

  const out = new ByteWriter();
  out.int32(g.srid ?? (geography ? 4326 : 0));
  out.uint8(version);
  out.uint8((hasZ(g.layout) ? HAS_Z : 0) | (hasM(g.layout) ? HAS_M : 0) | (valid ? IS_VALID : 0) | single);
  if (!single) out.int32(count);
  for (const points of runs) out.ordinates(points, 0, 2);
  for (let k = 2; k < strideOf(g.layout); k++) for (const points of runs) out.ordinates(points, k, 1);
  if (single) return out.finish();
  out.int32(figures.length);
  let start = 0;
  for (const { attribute, points } of figures) {
    out.uint8(version === 1 ? attribute : STROKE);
    out.int32(start);
    start += sequenceLength(points);
  }
  out.int32(shapes.length);
  for (const shape of shapes) {
    out.int32(shape.parent);
    out.int32(shape.firstFigure);
    out.uint8(shape.type);
  }
  return out.finish();
}

/** What writing as this type changes, as sentences for the user. */
export function sqlServerLosses(g: Geometry, type: SqlServerType): string[] {
  if (type === 'geometry') return [];
  const losses = g.srid === undefined ? ['Geography needs an SRID, so it gets 4326.'] : [];
  if (withInsideOnLeft(g) !== g) losses.push('Some rings are reversed, since geography has the inside on their left.');
  return losses;
}

function requireGeographic(g: Geometry): void {
  const remedy = 'Reproject it to longitude and latitude, or write it as geometry.';
  if (g.srid !== undefined && !axesOf(g.srid).geographic) {
    throw new TopobenchError(`SQL Server geography cannot have the SRID ${g.srid}. ${remedy}`);
  }
  if (!fitsGlobe(g)) throw new TopobenchError(`SQL Server geography needs Y between -90 and 90. ${remedy}`);
}

function tabulate(g: Geometry, parent: number, tables: Tables): Tables {
  const { figures, shapes } = tables;
  const shape = { parent, firstFigure: figures.length, type: typeNumber(g.type) };
  const index = shapes.push(shape) - 1;
  if (isCollection(g)) for (const part of g.parts) tabulate(part, index, tables);
  else if (g.type === 'Polygon') {
    const rings = isEmpty(g) ? [] : g.rings;
    for (const [i, points] of rings.entries()) figures.push({ attribute: i === 0 ? SHELL : HOLE, points });
  } else if (g.coordinates.values.length > 0) figures.push({ attribute: STROKE, points: g.coordinates });
  if (figures.length === shape.firstFigure) shape.firstFigure = NONE;
  return tables;
}
