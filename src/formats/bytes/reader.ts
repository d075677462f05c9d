import { sequence, strideOf } from '../../geometry/sequence.ts';
import type { Layout, Sequence } from '../../geometry/types.ts';
import { BytesError, CUT_SHORT } from '../errors.ts';

/** The bytes end before what they announce. */
export class EndOfBytesError extends BytesError {}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

/** Reads numbers in order. Nothing is allocated for a count until the bytes that it needs are known to be there. */
export class ByteReader {
  readonly view: DataView;
  at = 0;
  littleEndian = true;

  constructor(bytes: Uint8Array) {
    this.view = viewOf(bytes);
  }

  get remaining(): number {
    return this.view.byteLength - this.at;
  }

  /** Moves past `size` bytes and returns where they start. */
  skip(size: number): number {
    if (size > this.remaining) throw new EndOfBytesError(`the data ends too early. ${CUT_SHORT}`, this.view.byteLength);
    this.at += size;
    return this.at - size;
  }

  uint8(): number {
    return this.view.getUint8(this.skip(1));
  }

  int32(): number {
    return this.view.getInt32(this.skip(4), this.littleEndian);
  }

  uint32(): number {
    return this.int32() >>> 0;
  }

  /** Reads the number of `things` that follow, each of at least `size` bytes. */
  count(things: string, size: number): number {
    const count = this.uint32();
    if (count * size <= this.remaining) return count;
    const need = `${count} ${things} need at least ${count * size} bytes, but the data ends after ${this.remaining}`;
    throw new EndOfBytesError(`${need}. ${CUT_SHORT}`, this.at - 4);
  }

  /** Reads vertices whose ordinates stand together. */
  vertices(count: number, layout: Layout): Sequence {
    const size = count * strideOf(layout);
    const start = this.skip(size * 8);
    const { view, littleEndian } = this;
    const values = new Float64Array(size);
    for (let i = 0; i < size; i++) values[i] = view.getFloat64(start + i * 8, littleEndian);
    return sequence(values, layout);
  }

  /** Reads `width` doubles for each vertex of `target`, into its ordinates from number `first` on. */
  fill({ values, dimension }: Sequence, first: number, width: number): void {
    let at = this.skip((values.length / dimension) * width * 8);
    for (let i = first; i < values.length; i += dimension) {
      for (let k = 0; k < width; k++, at += 8) values[i + k] = this.view.getFloat64(at, this.littleEndian);
    }
  }
}
