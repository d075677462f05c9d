import { lineString, point, polygon } from '../../geometry/constructors.ts';
import { sequence, sequenceLength } from '../../geometry/sequence.ts';
import type { Geometry, Sequence } from '../../geometry/types.ts';
import { collectionOf } from '../assemble.ts';
import type { ByteReader } from '../bytes/reader.ts';
import { BytesError, checkNesting } from '../errors.ts';
import { unsupportedTypeReason } from '../unsupported.ts';
import { typeName } from '../wkb/type-code.ts';
import { NONE } from './structure.ts';

const FULL_GLOBE = 11;

interface Shape {
  readonly offset: number;
  readonly type: number;
  readonly firstFigure: number;
  readonly members: Shape[];
  figures: readonly Sequence[];
}

/** Reads the tables of figures and shapes that follow the points, and builds the geometry that they describe. */
export function readShapes(reader: ByteReader, points: Sequence): Geometry {
  const figures = readFigures(reader, points);
  const shapes = readShapeTable(reader);
  let end = figures.length;
  for (const shape of shapes.toReversed()) {
    if (shape.firstFigure === NONE) continue;
    if (shape.firstFigure < 0 || shape.firstFigure > end) {
      throw new BytesError(`this shape starts at figure ${shape.firstFigure}, which is out of order.`, shape.offset);
    }
    shape.figures = figures.slice(shape.firstFigure, end);
    end = shape.firstFigure;
  }
  if (end > 0) throw new BytesError('some figures belong to no shape.', shapes[0].offset);
  return build(shapes[0], points, 0);
}

function readFigures(reader: ByteReader, points: Sequence): Sequence[] {
  const total = sequenceLength(points);
  const count = reader.count('figures', 5);
  if (count === 0 && total > 0) throw new BytesError('there are points but no figures.', reader.at - 4);
  const starts: number[] = [];
  for (let i = 0; i < count; i++) {
    // The attribute byte tells shell from hole, which their order tells too.
    reader.skip(1);
    const start = reader.int32();
    if (i === 0 ? start !== 0 : start < starts[i - 1] || start > total) {
      throw new BytesError(`figure ${i} starts at point ${start}, which is out of order.`, reader.at - 4);
    }
    starts.push(start);
  }
  const { values, dimension, layout } = points;
  return starts.map((start, i) =>
    sequence(values.slice(start * dimension, (starts[i + 1] ?? total) * dimension), layout),
  );
}

function readShapeTable(reader: ByteReader): Shape[] {
  const count = reader.count('shapes', 9);
  if (count === 0) throw new BytesError('there is no shape.', reader.at - 4);
  const shapes: Shape[] = [];
  for (let i = 0; i < count; i++) {
    const offset = reader.at;
    const parent = reader.int32();
    if (i === 0 ? parent !== NONE : parent < 0 || parent >= i) {
      throw new BytesError(`shape ${i} has shape ${parent} as its parent, which cannot be.`, offset);
    }
    shapes.push({ offset, firstFigure: reader.int32(), type: reader.uint8(), members: [], figures: [] });
    if (i > 0) shapes[parent].members.push(shapes[i]);
  }
  return shapes;
}

function build({ offset, type, members, figures }: Shape, points: Sequence, depth: number): Geometry {
  const { layout } = points;
  const name = type === FULL_GLOBE ? 'FullGlobe' : type > 0 && type < FULL_GLOBE ? typeName(type) : undefined;
  const only = figures[0] ?? sequence([], layout);
  let geometry: Geometry | undefined;
  switch (name) {
    case 'Point':
    case 'LineString':
      if (members.length > 0 || figures.length > 1) break;
      if (name === 'LineString') geometry = lineString(only);
      else if (sequenceLength(only) <= 1) geometry = point(only);
      break;
    case 'Polygon':
      if (members.length === 0) geometry = polygon(figures, { layout });
      break;
    case 'MultiPoint':
    case 'MultiLineString':
    case 'MultiPolygon':
    case 'GeometryCollection': {
      checkNesting('collections', name === 'GeometryCollection' ? depth + 1 : depth);
      const parts = members.map((member) => build(member, points, depth + 1));
      if (figures.length === 0) geometry = collectionOf(name, parts, layout);
      break;
    }
    default:
      throw new BytesError(unsupportedTypeReason(name ?? '') ?? `unknown SQL Server shape type ${type}.`, offset + 8);
  }
  if (!geometry) throw new BytesError(`this ${name} holds figures or shapes that its type cannot have.`, offset);
  return geometry;
}
