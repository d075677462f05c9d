import { orient2d } from 'robust-predicates';
import type { Sequence } from '../geometry/types.ts';
import { signOf, toIntegers } from './exact.ts';

// The bound on the rounding error of the determinant, from Shewchuk, "Adaptive Precision Floating-Point Arithmetic
// and Fast Robust Geometric Predicates" (1997). The constant term sends products that underflow to the exact test.
const RELATIVE_ERROR = 3.3306690738754716e-16;
const UNDERFLOW = 1e-290;

/** Positive if c lies left of the line from a to b, negative if right, zero if on it. Exact for all finite doubles. */
export function orient(ax: number, ay: number, bx: number, by: number, cx: number, cy: number): number {
  const left = (ax - cx) * (by - cy);
  const right = (ay - cy) * (bx - cx);
  const determinant = left - right;
  if (Math.abs(determinant) > RELATIVE_ERROR * Math.abs(left + right) + UNDERFLOW) return determinant;
  if ((ax === cx || by === cy) && (ay === cy || bx === cx)) return 0;
  return orientExactly(ax, ay, bx, by, cx, cy);
}

/** Expansion arithmetic is exact only while no product overflows or underflows. */
function isModerate(value: number): boolean {
  const size = Math.abs(value);
  return size < 1e120 && (size > 1e-120 || size === 0);
}

function orientExactly(ax: number, ay: number, bx: number, by: number, cx: number, cy: number): number {
  if (isModerate(ax) && isModerate(ay) && isModerate(bx) && isModerate(by) && isModerate(cx) && isModerate(cy)) {
    return 0 - orient2d(ax, ay, bx, by, cx, cy);
  }
  const values = [ax, ay, bx, by, cx, cy];
  if (!values.every(Number.isFinite)) return Number.NaN;
  const [x0, y0, x1, y1, x2, y2] = toIntegers(values).integers;
  return signOf((x0 - x2) * (y1 - y2) - (y0 - y2) * (x1 - x2));
}

/**
 * 1 if the ring runs anticlockwise, -1 if clockwise: the exact sign of its area, so 0 for a flat ring, a balanced bow
 * tie or a ring with a NaN. An open ring counts as closed.
 */
export function ringOrientation({ values, dimension }: Sequence): number {
  return areaSign(values, 0, values.length, dimension);
}

/** `ringOrientation` of the ordinates from `start` up to `end`. */
export function areaSign(values: Float64Array, start: number, end: number, stride: number): number {
  if (end - start < 3 * stride) return 0;
  const x0 = values[start];
  const y0 = values[start + 1];
  let sum = 0;
  let size = 0;
  let px = 0;
  let py = 0;
  for (let i = start + stride; i < end; i += stride) {
    const x = values[i] - x0;
    const y = values[i + 1] - y0;
    sum += px * y - py * x;
    size += Math.abs(px * y) + Math.abs(py * x);
    px = x;
    py = y;
  }
  if (Math.abs(sum) > size * (end - start + 8) * Number.EPSILON + UNDERFLOW) return sum > 0 ? 1 : -1;
  return exactAreaSign(values, start, end, stride);
}

function exactAreaSign(values: Float64Array, start: number, end: number, stride: number): number {
  const xy: number[] = [];
  for (let i = start; i < end; i += stride) xy.push(values[i], values[i + 1]);
  if (!xy.every(Number.isFinite)) return 0;
  const { integers } = toIntegers(xy);
  let sum = 0n;
  for (let i = 0, j = xy.length - 2; i < xy.length; j = i, i += 2) {
    sum += integers[j] * integers[i + 1] - integers[j + 1] * integers[i];
  }
  return signOf(sum);
}

/**
 * Directions round a point are ordered anticlockwise, starting with due west. This is 0 for the first half of that
 * turn (west and all that point down) and 1 for the second.
 */
export function halfTurn(fromX: number, fromY: number, toX: number, toY: number): number {
  return toY < fromY || (toY === fromY && toX < fromX) ? 0 : 1;
}

/** Negative if, seen from (x, y), a comes before b in the order of `halfTurn`; zero if they lie the same way. */
export function compareDirections(x: number, y: number, ax: number, ay: number, bx: number, by: number): number {
  return halfTurn(x, y, ax, ay) - halfTurn(x, y, bx, by) || orient(x, y, bx, by, ax, ay);
}
