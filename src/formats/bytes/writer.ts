import type { Sequence } from '../../geometry/types.ts';

/** Writes numbers in order, into a buffer that grows. */
export class ByteWriter {
  littleEndian = true;
  length = 0;
  private view = new DataView(new ArrayBuffer(256));

  uint8(value: number): void {
    const at = this.reserve(1);
    this.view.setUint8(at, value);
  }

  uint16(value: number): void {
    const at = this.reserve(2);
    this.view.setUint16(at, value, this.littleEndian);
  }

  /** Signed and unsigned values alike. */
  int32(value: number, littleEndian = this.littleEndian): void {
    const at = this.reserve(4);
    this.view.setInt32(at, value, littleEndian);
  }

  int64(value: number): void {
    const at = this.reserve(8);
    this.view.setBigInt64(at, BigInt(value), this.littleEndian);
  }

  float64(value: number): void {
    const at = this.reserve(8);
    this.view.setFloat64(at, value, this.littleEndian);
  }

  /** Writes `width` ordinates of each vertex, from ordinate number `first` on. */
  ordinates({ values, dimension }: Sequence, first: number, width: number): void {
    let at = this.reserve((values.length / dimension) * width * 8);
    const { view, littleEndian } = this;
    for (let i = first; i < values.length; i += dimension) {
      for (let k = 0; k < width; k++, at += 8) view.setFloat64(at, values[i + k], littleEndian);
    }
  }

  /** Writes the bytes, then zeros up to `size`. */
  bytes(source: ArrayLike<number>, size = source.length): void {
    const at = this.reserve(size);
    new Uint8Array(this.view.buffer).set(source, at);
  }

  finish(): Uint8Array<ArrayBuffer> {
    return new Uint8Array(this.view.buffer).slice(0, this.length);
  }

  private reserve(size: number): number {
    if (this.length + size > this.view.byteLength) {
      const larger = new Uint8Array(Math.max(this.length + size, this.view.byteLength * 2));
      larger.set(new Uint8Array(this.view.buffer));
      this.view = new DataView(larger.buffer);
    }
    this.length += size;
    return this.length - size;
  }
}
