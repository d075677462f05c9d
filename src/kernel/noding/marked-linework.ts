import { type Linework, vertexTotal } from '../linework.ts';
import { bytes } from '../memory.ts';

/** Something other than its neighbours in the path meets the vertex. */
export const NODE = 1;
/** The vertex was put into a segment, so its Z and M are interpolated. */
export const INSERTED = 2;
/** The segment that starts at the vertex has moved, and may meet others that it did not meet before. */
export const MOVED = 4;

export interface MarkedLinework extends Linework {
  /** `NODE`, `INSERTED` and `MOVED` bits for each vertex. */
  readonly marks: Uint8Array;
}

/**
 * Linework in which two segments are the same, or share one end, or are apart. A vertex that is shared by more than
 * two neighbours in a path is marked as a node. The paths are those of the source, in the same order.
 */
export interface NodedLinework extends MarkedLinework {
  /** False if no two segments are the same. */
  readonly hasOverlaps: boolean;
}

export function unmarked(source: Linework): MarkedLinework {
  return { xy: source.xy, zm: source.zm, starts: source.starts, marks: bytes(vertexTotal(source)) };
}

/** Z (0) or M (1) at the place on segment `s` that is nearest to (x, y). */
export function interpolate(xy: Float64Array, zm: Float64Array, s: number, x: number, y: number, k: number): number {
  const i = 2 * s;
  const size = Math.max(Math.abs(xy[i + 2] - xy[i]), Math.abs(xy[i + 3] - xy[i + 1]));
  const dx = (xy[i + 2] - xy[i]) / size;
  const dy = (xy[i + 3] - xy[i + 1]) / size;
  const fraction = ((x - xy[i]) * dx + (y - xy[i + 1]) * dy) / (dx * dx + dy * dy) / size;
  return zm[i + k] + Math.max(0, Math.min(1, fraction)) * (zm[i + 2 + k] - zm[i + k]);
}

/** Sorts points, given by their numbers in packed `points`, along segment `s` of `xy`. */
export function sortAlong(xy: Float64Array, s: number, points: ArrayLike<number>, order: number[]): void {
  const dx = xy[2 * s + 2] - xy[2 * s];
  const dy = xy[2 * s + 3] - xy[2 * s + 1];
  const major = Math.abs(dx) >= Math.abs(dy) ? 0 : 1;
  const minor = 1 - major;
  const majorSign = (major === 0 ? dx : dy) > 0 ? 1 : -1;
  const minorSign = (major === 0 ? dy : dx) >= 0 ? 1 : -1;
  if (order.length > 12) {
    order.sort(
      (p, q) =>
        majorSign * (points[2 * p + major] - points[2 * q + major]) ||
        minorSign * (points[2 * p + minor] - points[2 * q + minor]),
    );
    return;
  }
  for (let i = 1; i < order.length; i++) {
    const p = order[i];
    let j = i;
    for (; j > 0; j--) {
      const q = order[j - 1];
      const ahead =
        majorSign * (points[2 * p + major] - points[2 * q + major]) ||
        minorSign * (points[2 * p + minor] - points[2 * q + minor]);
      if (ahead >= 0) break;
      order[j] = q;
    }
    order[j] = p;
  }
}
