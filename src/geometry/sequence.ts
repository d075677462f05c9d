import { requireOneOf, TopobenchError } from './errors.ts';
import type { Layout, Sequence } from './types.ts';

const LAYOUTS: readonly Layout[] = ['XY', 'XYZ', 'XYM', 'XYZM'];

export function hasZ(layout: Layout): boolean {
  return layout === 'XYZ' || layout === 'XYZM';
}

export function hasM(layout: Layout): boolean {
  return layout === 'XYM' || layout === 'XYZM';
}

export function layoutWith(z: boolean, m: boolean): Layout {
  return LAYOUTS[(z ? 1 : 0) + (m ? 2 : 0)];
}

/** The layout that has every ordinate of either. */
export function mergeLayouts(a: Layout, b: Layout): Layout {
  return a === b ? a : layoutWith(hasZ(a) || hasZ(b), hasM(a) || hasM(b));
}

/** Ordinates per vertex. */
export function strideOf(layout: Layout): 2 | 3 | 4 {
  return layout === 'XY' ? 2 : layout === 'XYZM' ? 4 : 3;
}

/** Packs flat ordinates. A Float64Array is used as it is, without a copy, and must not be changed afterwards. */
export function sequence(values: Float64Array | Float32Array | readonly number[], layout: Layout = 'XY'): Sequence {
  if (layout !== 'XY') requireOneOf('layout', layout, LAYOUTS);
  const dimension = strideOf(layout);
  if (values.length % dimension !== 0) {
    throw new TopobenchError(`${values.length} numbers do not make whole ${layout} vertices of ${dimension} each.`);
  }
  const packed = values instanceof Float64Array ? values : new Float64Array(values);
  return { values: packed, layout, dimension, measures: hasM(layout) ? 1 : 0 };
}

/** Packs vertices given as arrays. Without a layout, three numbers mean XYZ and four XYZM. */
export function sequenceFromVertices(vertices: readonly (readonly number[])[], layout?: Layout): Sequence {
  const size = vertices[0]?.length;
  const chosen = layout ?? (size === 3 ? 'XYZ' : size === 4 ? 'XYZM' : 'XY');
  const stride = strideOf(chosen);
  const values = new Float64Array(vertices.length * stride);
  vertices.forEach((vertex, i) => {
    if (vertex.length !== stride) {
      throw new TopobenchError(`Vertex ${i} must be an array of ${stride} numbers (${chosen}), but it is [${vertex}].`);
    }
    for (let k = 0; k < stride; k++) values[i * stride + k] = vertex[k];
  });
  return sequence(values, chosen);
}

/** The number of vertices. */
export function sequenceLength({ values, dimension }: Sequence): number {
  return values.length / dimension;
}

/** All ordinates of one vertex. */
export function vertexAt({ values, dimension }: Sequence, index: number): number[] {
  return Array.from(values.subarray(index * dimension, (index + 1) * dimension));
}

/** The packed ordinates themselves, without a copy. */
export function toFloat64Array({ values }: Sequence): Float64Array {
  return values;
}

/** The ordinates rounded to 32-bit floats. */
export function toFloat32Array({ values }: Sequence): Float32Array {
  return new Float32Array(values);
}

/** Whether the last vertex repeats the first in X and Y. An empty sequence is not closed. */
export function isClosed({ values, dimension }: Sequence): boolean {
  const last = values.length - dimension;
  return last >= 0 && values[0] === values[last] && values[1] === values[last + 1];
}

/** The sequence itself if it is closed or empty, or else a copy with the first vertex added at the end. */
export function closeSequence(source: Sequence): Sequence {
  if (source.values.length === 0 || isClosed(source)) return source;
  const values = new Float64Array(source.values.length + source.dimension);
  values.set(source.values);
  values.set(source.values.subarray(0, source.dimension), source.values.length);
  return sequence(values, source.layout);
}

export function reverseSequence({ values, dimension, layout }: Sequence): Sequence {
  const reversed = new Float64Array(values.length);
  for (let from = 0, to = values.length - dimension; to >= 0; from += dimension, to -= dimension) {
    for (let k = 0; k < dimension; k++) reversed[to + k] = values[from + k];
  }
  return sequence(reversed, layout);
}

/** The same vertices in another layout: ordinates are dropped, or added with the value `fill`. */
export function withLayout(source: Sequence, layout: Layout, fill = Number.NaN): Sequence {
  if (source.layout === layout) return source;
  const { values, dimension } = source;
  const stride = strideOf(layout);
  const copyZ = hasZ(layout) && hasZ(source.layout);
  const copyM = hasM(layout) && hasM(source.layout);
  const out = new Float64Array(sequenceLength(source) * stride);
  if (stride > 2) out.fill(fill);
  for (let from = 0, to = 0; from < values.length; from += dimension, to += stride) {
    out[to] = values[from];
    out[to + 1] = values[from + 1];
    if (copyZ) out[to + 2] = values[from + 2];
    if (copyM) out[to + stride - 1] = values[from + dimension - 1];
  }
  return sequence(out, layout);
}
