import type { Geometry as Table } from 'flatgeobuf/lib/mjs/flat-geobuf/geometry.js';
import { lineString, multiLineString, multiPoint, point, polygon } from '../../geometry/constructors.ts';
import { TopobenchError } from '../../geometry/errors.ts';
import { hasM, hasZ, layoutWith, sequence, strideOf } from '../../geometry/sequence.ts';
import type { Geometry, Layout, Sequence } from '../../geometry/types.ts';
import { collectionOf } from '../assemble.ts';
import { checkNesting } from '../errors.ts';
import { unsupportedTypeReason } from '../unsupported.ts';
import { typeName } from '../wkb/type-code.ts';

/** Counts down the bytes of a feature. Tables can share their arrays, so that a few bytes could stand for any number. */
export class Budget {
  private bytes: number;

  constructor(bytes: number) {
    this.bytes = bytes;
  }

  /** Returns the count, once there are known to be that many items of this size. */
  spend(count: number, size: number): number {
    this.bytes -= count * size;
    if (count >= 0 && this.bytes >= 0) return count;
    throw new TopobenchError(`it announces ${count} items, more than its bytes hold.`);
  }
}

/** `type` is the one that the header or the parent gives, or 0. `layout` is for a geometry without vertices. */
export function decodeGeometry(table: Table, type: number, layout: Layout, budget: Budget, depth = 1): Geometry {
  const number = type || table.type();
  const name = typeName(number);
  if (name === 'MultiPolygon' || name === 'GeometryCollection') {
    if (name === 'GeometryCollection') checkNesting('collections', depth);
    const parts = Array.from({ length: budget.spend(table.partsLength(), 8) }, (_, i) => {
      const part = table.parts(i);
      return part ? [decodeGeometry(part, name === 'MultiPolygon' ? 3 : 0, layout, budget, depth + 1)] : [];
    });
    const collection = collectionOf(name, parts.flat(), layout);
    if (collection) return collection;
  }
  const all = verticesOf(table, layout, budget);
  const count = all.values.length / all.dimension;
  const slice = (from: number, to: number): Sequence => {
    if (from > to || to > count) throw new TopobenchError('the ends of its parts do not follow each other.');
    return to - from === count ? all : sequence(all.values.slice(from * all.dimension, to * all.dimension), all.layout);
  };
  const ends = Array.from({ length: budget.spend(table.endsLength(), 4) }, (_, i) => table.ends(i) ?? 0);
  if (count > (ends.at(-1) ?? 0)) ends.push(count);
  const paths = ends.map((end, i) => slice(ends[i - 1] ?? 0, end));
  const options = { layout: all.layout };
  switch (name) {
    case 'Point':
      return point(all);
    case 'MultiPoint':
      return multiPoint(
        Array.from({ length: count }, (_, i) => point(slice(i, i + 1))),
        options,
      );
    case 'LineString':
      return lineString(all);
    case 'MultiLineString':
      return multiLineString(
        paths.map((path) => lineString(path)),
        options,
      );
    case 'Polygon':
      return polygon(paths, options);
    default:
      throw new TopobenchError((name && unsupportedTypeReason(name)) ?? `unknown geometry type ${number}.`);
  }
}

function verticesOf(table: Table, emptyLayout: Layout, budget: Budget): Sequence {
  const count = budget.spend(table.xyLength(), 8) / 2;
  const [z, m] = [table.zLength(), table.mLength()];
  if (count % 1 !== 0 || (z !== 0 && z !== count) || (m !== 0 && m !== count)) {
    throw new TopobenchError('its arrays of ordinates differ in length.');
  }
  const layout = count === 0 ? emptyLayout : layoutWith(z > 0, m > 0);
  const stride = strideOf(layout);
  const values = new Float64Array(count * stride);
  for (let i = 0; i < count; i++) {
    values[i * stride] = table.xy(2 * i) ?? 0;
    values[i * stride + 1] = table.xy(2 * i + 1) ?? 0;
    if (hasZ(layout)) values[i * stride + 2] = table.z(i) ?? 0;
    if (hasM(layout)) values[i * stride + stride - 1] = table.m(i) ?? 0;
  }
  return sequence(values, layout);
}
