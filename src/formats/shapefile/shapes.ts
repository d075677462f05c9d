import { lineString, multiLineString, multiPoint, multiPolygon, point, polygon } from '../../geometry/constructors.ts';
import { closeSequence, layoutWith, sequence, strideOf } from '../../geometry/sequence.ts';
import type { Geometry, Layout, Sequence } from '../../geometry/types.ts';
import { ByteReader } from '../bytes/reader.ts';
import { BytesError } from '../errors.ts';
import type { Source } from '../files/source.ts';
import type { ShapeRecord } from './records.ts';
import { contentSizes, NO_DATA_BELOW } from './shape-types.ts';

const [TRIANGLE_STRIP, TRIANGLE_FAN, OUTER_RING, INNER_RING, FIRST_RING] = [0, 1, 2, 3, 4];

/** A polygon's rings are left for the caller to assemble. */
export type Shape = Geometry | { readonly type: 'rings'; readonly rings: Sequence[]; readonly layout: Layout };

/** Decodes a record. A Z type has M only if some vertex has a measure, and a missing measure is NaN. */
export function readShape(shp: Source, record: ShapeRecord & { state: 'shape' }): Shape {
  const { type, parts, vertices, size } = record;
  const reader = new ByteReader(shp.read(record.offset, size));
  reader.skip(type.kind === 'point' ? 4 : type.kind === 'multipoint' ? 40 : 44);
  const starts = Array.from({ length: parts }, () => reader.uint32());
  const partTypes = type.kind === 'patch' ? starts.map(() => reader.int32()) : [];
  if (starts.some((start, i) => start > vertices || (i === 0 ? start !== 0 : start < starts[i - 1]))) {
    throw new BytesError('the parts of this shape do not follow each other.', record.offset);
  }
  if (starts.length === 0 && vertices > 0) starts.push(0);

  const hasMeasures = type.extra !== '' && size === contentSizes(type, parts, vertices)[1];
  const isMeasured = type.extra === 'M' || (hasMeasures && anyMeasure(reader.view, size - 8 * vertices));
  const layout = layoutWith(type.extra === 'Z', isMeasured);
  const all = sequence(new Float64Array(vertices * strideOf(layout)), layout);
  const range = type.kind === 'point' ? 0 : 16;
  reader.fill(all, 0, 2);
  if (type.extra === 'Z') {
    reader.skip(range);
    reader.fill(all, 2, 1);
  }
  if (isMeasured) {
    if (hasMeasures) {
      reader.skip(range);
      reader.fill(all, all.dimension - 1, 1);
    }
    for (let i = all.dimension - 1; i < all.values.length; i += all.dimension) {
      if (!hasMeasures || all.values[i] < NO_DATA_BELOW) all.values[i] = Number.NaN;
    }
  }

  const paths = starts.map((start, i) => slice(all, start, starts[i + 1] ?? vertices));
  switch (type.kind) {
    case 'point':
      return point(all);
    case 'multipoint':
      return multiPoint(
        Array.from({ length: vertices }, (_, i) => point(slice(all, i, i + 1))),
        { layout },
      );
    case 'line':
      return multiLineString(
        paths.map((path) => lineString(path)),
        { layout },
      );
    case 'polygon':
      return { type: 'rings', rings: paths, layout };
    case 'patch':
      return multiPolygon(
        patchFaces(paths, partTypes).map((rings) => polygon(rings)),
        { layout },
      );
  }
}

function anyMeasure(view: DataView, start: number): boolean {
  for (let at = start; at < view.byteLength; at += 8) if (view.getFloat64(at, true) >= NO_DATA_BELOW) return true;
  return false;
}

function slice(all: Sequence, start: number, end: number): Sequence {
  const { values, dimension, layout } = all;
  return (end - start) * dimension === values.length
    ? all
    : sequence(values.slice(start * dimension, end * dimension), layout);
}

/** The rings of each face of a MultiPatch. */
function patchFaces(paths: readonly Sequence[], partTypes: readonly number[]): Sequence[][] {
  const faces: Sequence[][] = [];
  let open: number | undefined;
  paths.forEach((path, i) => {
    const partType = partTypes[i];
    const { values, dimension, layout } = path;
    if (partType === TRIANGLE_STRIP || partType === TRIANGLE_FAN) {
      open = undefined;
      for (let at = 0; at + 3 * dimension <= values.length; at += dimension) {
        const triangle = values.slice(at, at + 3 * dimension);
        if (partType === TRIANGLE_FAN) triangle.set(values.subarray(0, dimension));
        faces.push([closeSequence(sequence(triangle, layout))]);
      }
    } else if (partType === OUTER_RING || partType === FIRST_RING) {
      open = partType;
      faces.push([path]);
    } else if (open === FIRST_RING || (open === OUTER_RING && partType === INNER_RING))
      faces[faces.length - 1].push(path);
    else faces.push([path]);
  });
  return faces;
}
