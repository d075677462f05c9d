import { hasM, hasZ, reverseSequence, sequence, sequenceLength, withLayout } from '../../geometry/sequence.ts';
import type { Layout, Primitive, Sequence } from '../../geometry/types.ts';
import { ringOrientation } from '../../kernel/orientation.ts';
import { ByteWriter } from '../bytes/writer.ts';
import { FILE_CODE, NO_DATA_BELOW, type ShapeKind, type ShapeType, shapeTypeCode } from './shape-types.ts';

const NO_DATA = -Number.MAX_VALUE;

/** The least and greatest of each ordinate. */
export class Ranges {
  private readonly least = [Infinity, Infinity, Infinity, Infinity];
  private readonly greatest = [-Infinity, -Infinity, -Infinity, -Infinity];

  add({ values, dimension, measures }: Sequence): void {
    for (let k = 0; k < dimension; k++) {
      const slot = measures && k === dimension - 1 ? 3 : k;
      for (let i = k; i < values.length; i += dimension) {
        if (!Number.isFinite(values[i]) || (slot === 3 && values[i] < NO_DATA_BELOW)) continue;
        if (values[i] < this.least[slot]) this.least[slot] = values[i];
        if (values[i] > this.greatest[slot]) this.greatest[slot] = values[i];
      }
    }
  }

  /** Writes the least of the ordinates, which count X, Y, Z, M from 0, and then the greatest. */
  write(out: ByteWriter, ...ordinates: number[]): void {
    for (const ends of [this.least, this.greatest])
      for (const k of ordinates) out.float64(Number.isFinite(ends[k]) ? ends[k] : 0);
  }
}

export function shapeTypeFor(kind: ShapeKind, layout: Layout): ShapeType {
  return { kind, extra: hasZ(layout) ? 'Z' : hasM(layout) ? 'M' : '' };
}

/** The paths of a shape, with shells clockwise and holes anticlockwise. A missing Z is 0. */
export function pathsOf(parts: readonly Primitive[], layout: Layout): Sequence[] {
  const paths = parts.flatMap((part) =>
    part.type !== 'Polygon'
      ? [part.coordinates]
      : part.rings.map((ring, i) => (ringOrientation(ring) === (i === 0 ? 1 : -1) ? reverseSequence(ring) : ring)),
  );
  return paths
    .filter(({ values }) => values.length > 0)
    .map((path) => {
      if (layout === 'XY') return path;
      const { values, dimension } = withLayout(path, layout);
      const fill = (i: number): number => (i % dimension === 2 && hasZ(layout) ? 0 : NO_DATA);
      return sequence(
        values.map((value, i) => (i % dimension >= 2 && Number.isNaN(value) ? fill(i) : value)),
        layout,
      );
    });
}

export function fileHeader(size: number, code: number, ranges: Ranges): Uint8Array {
  const out = new ByteWriter();
  out.int32(FILE_CODE, false);
  out.bytes([], 20);
  out.int32(size / 2, false);
  out.int32(1000);
  out.int32(code);
  ranges.write(out, 0, 1);
  ranges.write(out, 2);
  ranges.write(out, 3);
  return out.finish();
}

/** Two numbers as the headers of records and the entries of the index have them. */
export function wordPair(first: number, second: number): Uint8Array {
  const bytes = new Uint8Array(8);
  const view = new DataView(bytes.buffer);
  view.setInt32(0, first);
  view.setInt32(4, second);
  return bytes;
}

/** The content of a record. Without paths it is the null shape. */
export function recordContent(paths: readonly Sequence[], kind: ShapeKind, layout: Layout): Uint8Array {
  const out = new ByteWriter();
  out.int32(paths.length === 0 ? 0 : shapeTypeCode(shapeTypeFor(kind, layout)));
  if (paths.length === 0) return out.finish();
  const ranges = new Ranges();
  if (kind !== 'point') {
    let count = 0;
    const starts = paths.map((path) => {
      ranges.add(path);
      count += sequenceLength(path);
      return count - sequenceLength(path);
    });
    ranges.write(out, 0, 1);
    for (const number of kind === 'multipoint' ? [count] : [starts.length, count, ...starts]) out.int32(number);
  }
  for (const path of paths) out.ordinates(path, 0, 2);
  for (let k = 2; k < layout.length; k++) {
    if (kind !== 'point') ranges.write(out, layout[k] === 'Z' ? 2 : 3);
    for (const path of paths) out.ordinates(path, k, 1);
  }
  return out.finish();
}
