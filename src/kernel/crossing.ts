import { nearestDouble, productError, signOf, toIntegers } from './exact.ts';

// Double-double arithmetic after Dekker, "A floating-point technique for extending the available precision" (1971).
/** A generous bound on the relative error of the double-double steps below: 2 ** -98. */
const PRECISION = 3.16e-30;

function sumError(a: number, b: number, sum: number): number {
  const part = sum - a;
  return a - (sum - part) + (b - part);
}

/** Where `crossProduct` leaves its high part, its low part and the size of its terms. */
const wide = new Float64Array(3);

/** (b - a) × (d - c) in double-double. */
function crossProduct(e: Float64Array, a: number, b: number, c: number, d: number): void {
  const ux = e[b] - e[a];
  const uy = e[b + 1] - e[a + 1];
  const vx = e[d] - e[c];
  const vy = e[d + 1] - e[c + 1];
  const left = ux * vy;
  const right = uy * vx;
  const leftLow = productError(ux, vy, left) + ux * sumError(e[d + 1], -e[c + 1], vy) + vy * sumError(e[b], -e[a], ux);
  const rightLow =
    productError(uy, vx, right) + uy * sumError(e[d], -e[c], vx) + vx * sumError(e[b + 1], -e[a + 1], uy);
  const high = left - right;
  const low = sumError(left, -right, high) + (leftLow - rightLow);
  wide[0] = high + low;
  wide[1] = sumError(high, low, high + low);
  wide[2] = Math.abs(left) + Math.abs(right);
}

/** `from + t * (to - from)`, correctly rounded, or NaN if the error in t leaves the rounding in doubt. */
function along(from: number, to: number, t: number, tLow: number, tError: number): number {
  const span = to - from;
  const step = span * t;
  const stepLow = productError(span, t, step) + span * tLow + sumError(to, -from, span) * t;
  const high = from + step;
  const low = sumError(from, step, high) + stepLow;
  const error = Math.abs(span) * tError + Math.abs(from) * PRECISION;
  return high + (low - error) === high + (low + error) ? high + low : Number.NaN;
}

/**
 * The point where the lines of two segments cross. `x` and `y` are the doubles nearest to the true point, so segments
 * through one point all give the same, and crossings keep their order along a segment. The methods answer for the
 * true point. One instance is meant to be set again and again.
 */
export class Crossing {
  x = 0.5;
  y = 0.5;
  private readonly ends = new Float64Array(8);

  /** Takes the segments that start at vertex `s` of `a` and vertex `t` of `b`. They must not be parallel. */
  set(a: ArrayLike<number>, s: number, b: ArrayLike<number>, t: number): this {
    const e = this.ends;
    for (let k = 0; k < 4; k++) {
      e[k] = a[2 * s + k];
      e[4 + k] = b[2 * t + k];
    }
    crossProduct(e, 0, 4, 4, 6);
    const top = wide[0];
    const topLow = wide[1];
    const topSize = wide[2];
    crossProduct(e, 0, 2, 4, 6);
    const ratio = top / wide[0];
    const back = ratio * wide[0];
    const ratioLow = (top - back - productError(ratio, wide[0], back) + topLow - ratio * wide[1]) / wide[0];
    const error = (PRECISION * (topSize + (1 + Math.abs(ratio)) * wide[2]) + 1e-280) / Math.abs(wide[0]);
    this.x = e[0] === e[2] ? e[0] : e[4] === e[6] ? e[4] : along(e[0], e[2], ratio, ratioLow, error);
    this.y = e[1] === e[3] ? e[1] : e[5] === e[7] ? e[5] : along(e[1], e[3], ratio, ratioLow, error);
    if (Number.isNaN(this.x) || Number.isNaN(this.y)) {
      const { x, y, w, exponent } = this.exactly([]);
      this.x = nearestDouble(x, w, exponent);
      this.y = nearestDouble(y, w, exponent);
    }
    return this;
  }

  /** The sign of the true X (axis 0) or Y (axis 1) minus `value`. */
  compare(axis: 0 | 1, value: number): number {
    const rounded = axis === 0 ? this.x : this.y;
    if (rounded !== value) return rounded > value ? 1 : -1;
    const e = this.ends;
    if (e[axis] === e[2 + axis] || e[4 + axis] === e[6 + axis]) return 0;
    const { x, y, w, others } = this.exactly([value]);
    return signOf((axis === 0 ? x : y) - others[0] * w);
  }

  /** Positive if the true point lies left of the line from p to q, negative if right, zero if on it. */
  side(px: number, py: number, qx: number, qy: number): number {
    const estimate = (qx - px) * (this.y - py) - (qy - py) * (this.x - px);
    const size =
      Math.abs(qx - px) * (Math.abs(this.y) + Math.abs(py)) + Math.abs(qy - py) * (Math.abs(this.x) + Math.abs(px));
    if (Math.abs(estimate) > 4 * Number.EPSILON * size + 1e-280) return estimate;
    const { x, y, w, others } = this.exactly([px, py, qx, qy]);
    const [x0, y0, x1, y1] = others;
    return signOf((x1 - x0) * (y - y0 * w) - (y1 - y0) * (x - x0 * w));
  }

  /** The true point as (x / w, y / w) with w positive, and more values on the same scale. */
  private exactly(more: number[]): { x: bigint; y: bigint; w: bigint; others: bigint[]; exponent: number } {
    const { integers, exponent } = toIntegers([...this.ends, ...more]);
    const [ax, ay, bx, by, cx, cy, dx, dy, ...others] = integers;
    const bottom = (bx - ax) * (dy - cy) - (by - ay) * (dx - cx);
    const sign = bottom < 0n ? -1n : 1n;
    const top = sign * ((cx - ax) * (dy - cy) - (cy - ay) * (dx - cx));
    const w = sign * bottom;
    return { x: ax * w + top * (bx - ax), y: ay * w + top * (by - ay), w, others, exponent };
  }
}
