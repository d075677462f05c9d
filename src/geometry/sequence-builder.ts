import { sequence, sequenceLength, strideOf } from './sequence.ts';
import type { Layout, Sequence } from './types.ts';

/** Collects vertices one by one. Those that it takes from a sequence must be in its own layout. */
export class SequenceBuilder {
  private values: Float64Array;
  private used = 0;
  private readonly layout: Layout;
  private readonly stride: number;

  constructor(layout: Layout, expectedCount = 8) {
    this.layout = layout;
    this.stride = strideOf(layout);
    this.values = new Float64Array(expectedCount * this.stride);
  }

  get length(): number {
    return this.used / this.stride;
  }

  /** Adds a vertex whose Z and M, if the layout has them, are NaN. */
  add(x: number, y: number): void {
    const at = this.grow();
    this.values[at] = x;
    this.values[at + 1] = y;
    for (let k = 2; k < this.stride; k++) this.values[at + k] = Number.NaN;
  }

  copy({ values }: Sequence, index: number): void {
    const at = this.grow();
    for (let k = 0; k < this.stride; k++) this.values[at + k] = values[index * this.stride + k];
  }

  /** Adds the place `step / steps` of the way from vertex `index` to the next, with Z and M interpolated. */
  interpolate(source: Sequence, index: number, step: number, steps = 1): void {
    if (step === 0 || step === steps) {
      this.copy(source, step === 0 ? index : index + 1);
      return;
    }
    const at = this.grow();
    const { values } = source;
    for (let k = 0, from = index * this.stride; k < this.stride; k++, from++) {
      this.values[at + k] = values[from] + ((values[from + this.stride] - values[from]) * step) / steps;
    }
  }

  /** Changes the X and Y of the vertex that was added last. */
  moveLast(x: number, y: number): void {
    this.values[this.used - this.stride] = x;
    this.values[this.used - this.stride + 1] = y;
  }

  /** Takes back the last vertex if it is at the same place as the one before. */
  dropRepeat(): void {
    const { values, stride } = this;
    const last = this.used - stride;
    if (last > 0 && values[last] === values[last - stride] && values[last + 1] === values[last - stride + 1]) {
      this.used = last;
    }
  }

  /** Adds the first vertex again. */
  close(): void {
    const at = this.grow();
    this.values.copyWithin(at, 0, this.stride);
  }

  finish(): Sequence {
    return sequence(this.used === this.values.length ? this.values : this.values.slice(0, this.used), this.layout);
  }

  private grow(): number {
    if (this.used === this.values.length) {
      const larger = new Float64Array(2 * this.used + this.stride);
      larger.set(this.values);
      this.values = larger;
    }
    this.used += this.stride;
    return this.used - this.stride;
  }
}

/** The vertices with the given indices, in that order. */
export function pickVertices(source: Sequence, indices: ArrayLike<number>): Sequence {
  const builder = new SequenceBuilder(source.layout, indices.length);
  for (let i = 0; i < indices.length; i++) builder.copy(source, indices[i]);
  return builder.finish();
}

/** The sequence without the vertices that are at the same place as the one before. */
export function withoutRepeats(source: Sequence): Sequence {
  const { values, dimension } = source;
  let i = dimension;
  while (i < values.length && (values[i] !== values[i - dimension] || values[i + 1] !== values[i - dimension + 1])) {
    i += dimension;
  }
  if (i >= values.length) return source;
  const builder = new SequenceBuilder(source.layout, sequenceLength(source));
  for (let vertex = 0; vertex < sequenceLength(source); vertex++) {
    builder.copy(source, vertex);
    builder.dropRepeat();
  }
  return builder.finish();
}
