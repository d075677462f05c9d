import type { Envelope } from '../geometry/envelope.ts';
import { checkVertexLimit } from '../geometry/limits.ts';
import { nonFiniteVertexError } from '../geometry/operands.ts';
import { hasM, hasZ } from '../geometry/sequence.ts';
import type { Sequence } from '../geometry/types.ts';
import { floats } from './memory.ts';

/**
 * Paths packed one after another. Every vertex is finite and differs from the one before it in its path. A segment is
 * named by the index of its first vertex. A path may have a single vertex, or none, and then has no segment.
 */
export interface Linework {
  /** X and Y of each vertex. There may be unused room at the end. */
  readonly xy: Float64Array;
  /** Z and M of each vertex, NaN where it has none; undefined when they are not carried. */
  readonly zm: Float64Array | undefined;
  /** The first vertex of each path, and then the number of vertices. */
  readonly starts: readonly number[];
}

export function vertexTotal({ starts }: Linework): number {
  return starts[starts.length - 1];
}

/** The last index of an ascending list whose value is at most `value`. */
export function lastAtMost(ascending: ArrayLike<number>, value: number): number {
  let low = 0;
  for (let high = ascending.length - 1; low < high; ) {
    const middle = (low + high + 1) >> 1;
    if (ascending[middle] <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** The path that a vertex or segment belongs to. */
export function pathOf({ starts }: Linework, vertex: number): number {
  return lastAtMost(starts, vertex);
}

export function sameVertex(xy: Float64Array, v: number, w: number): boolean {
  return xy[2 * v] === xy[2 * w] && xy[2 * v + 1] === xy[2 * w + 1];
}

/** The box round the vertices from `start` up to `end`. */
export function rangeEnvelope(xy: Float64Array, start: number, end: number): Envelope {
  let minX = Infinity;
  let minY = Infinity;
  let maxX = -Infinity;
  let maxY = -Infinity;
  for (let i = 2 * start; i < 2 * end; i += 2) {
    if (xy[i] < minX) minX = xy[i];
    if (xy[i] > maxX) maxX = xy[i];
    if (xy[i + 1] < minY) minY = xy[i + 1];
    if (xy[i + 1] > maxY) maxY = xy[i + 1];
  }
  return { minX, minY, maxX, maxY };
}

/** Linework that is being written. It drops repeated vertices, and refuses those that are not finite. */
export class LineworkBuilder implements Linework {
  xy: Float64Array;
  zm: Float64Array | undefined;
  readonly starts: number[] = [0];
  /** The number of vertices so far. */
  count = 0;
  private pathStart = 0;

  constructor(capacity: number, carriesZm = false) {
    this.xy = floats(2 * capacity);
    this.zm = carriesZm ? floats(2 * capacity) : undefined;
  }

  /** Adds a vertex to the open path, and says whether it was new. Its Z and M are for the caller to set. */
  add(x: number, y: number): boolean {
    const i = 2 * this.count;
    if (this.count > this.pathStart && this.xy[i - 2] === x && this.xy[i - 1] === y) return false;
    if (x * 0 + y * 0 !== 0) throw nonFiniteVertexError(x, y);
    if (i === this.xy.length) this.reserve(1);
    this.xy[i] = x;
    this.xy[i + 1] = y;
    this.count++;
    return true;
  }

  /** Sets Z and M of the last vertex, if they are carried. */
  setZm(z: number, m: number): void {
    if (!this.zm) return;
    this.zm[2 * this.count - 2] = z;
    this.zm[2 * this.count - 1] = m;
  }

  /** Adds the vertices from `start` up to `end` of other linework, the first of which must be new to the open path. */
  addRange({ xy, zm }: Linework, start: number, end: number): void {
    this.reserve(end - start);
    copy(xy, 2 * start, 2 * end, this.xy, 2 * this.count);
    if (zm && this.zm) copy(zm, 2 * start, 2 * end, this.zm, 2 * this.count);
    this.count += end - start;
  }

  /** Adds every path of other linework. */
  addPaths(source: Linework): void {
    for (let path = 0; path + 1 < source.starts.length; path++) {
      this.addRange(source, source.starts[path], source.starts[path + 1]);
      this.endPath(false);
    }
  }

  /** Adds a whole path. */
  addPath(source: Sequence, close: boolean): void {
    if (this.zm) this.addWithZm(source);
    else this.addPlain(source);
    this.endPath(close);
  }

  /** Ends the open path, first leading it back to its start if `close` is set. */
  endPath(close: boolean): void {
    const i = 2 * this.pathStart;
    if (close && this.count > this.pathStart && this.add(this.xy[i], this.xy[i + 1]) && this.zm) {
      this.setZm(this.zm[i], this.zm[i + 1]);
    }
    this.pathStart = this.count;
    this.starts.push(this.count);
  }

  private addPlain({ values, dimension }: Sequence): void {
    this.reserve(values.length / dimension);
    const { xy } = this;
    let end = 2 * this.count;
    let lastX = Number.NaN;
    let lastY = Number.NaN;
    for (let i = 0; i < values.length; i += dimension) {
      const x = values[i];
      const y = values[i + 1];
      if (x === lastX && y === lastY) continue;
      if (x * 0 + y * 0 !== 0) throw nonFiniteVertexError(x, y);
      xy[end++] = lastX = x;
      xy[end++] = lastY = y;
    }
    this.count = end >> 1;
  }

  private addWithZm({ values, dimension, layout }: Sequence): void {
    const z = hasZ(layout);
    const m = hasM(layout);
    for (let i = 0; i < values.length; i += dimension) {
      if (!this.add(values[i], values[i + 1])) continue;
      this.setZm(z ? values[i + 2] : Number.NaN, m ? values[i + dimension - 1] : Number.NaN);
    }
  }

  private reserve(more: number): void {
    const needed = this.count + more;
    if (2 * needed <= this.xy.length) return;
    checkVertexLimit(needed);
    const grow = (old: Float64Array): Float64Array => {
      const larger = floats(Math.max(2 * needed + 16, 2 * old.length));
      larger.set(old);
      return larger;
    };
    this.xy = grow(this.xy);
    this.zm &&= grow(this.zm);
  }
}

function copy(from: Float64Array, start: number, end: number, to: Float64Array, at: number): void {
  if (end - start > 64) to.set(from.subarray(start, end), at);
  else for (let i = start, j = at; i < end; i++, j++) to[j] = from[i];
}

/** The same paths with every X and Y changed. Vertices that fall together become one. */
export function mapLinework(source: Linework, change: (ordinate: number) => number): Linework {
  const { xy, zm, starts } = source;
  const out = new LineworkBuilder(vertexTotal(source), zm !== undefined);
  for (let path = 1, v = 0; path < starts.length; path++) {
    for (; v < starts[path]; v++) {
      if (out.add(change(xy[2 * v]), change(xy[2 * v + 1])) && zm) out.setZm(zm[2 * v], zm[2 * v + 1]);
    }
    out.endPath(false);
  }
  return out;
}
