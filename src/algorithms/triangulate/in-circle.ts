import { incircle } from 'robust-predicates';
import { toIntegers } from '../../kernel/exact.ts';

/** Expansion arithmetic is exact only while no fourth power overflows or underflows. */
function isModerate(xy: Float64Array, i: number): boolean {
  const x = Math.abs(xy[i]);
  const y = Math.abs(xy[i + 1]);
  return x + y < 1e70 && (x > 1e-55 || x === 0) && (y > 1e-55 || y === 0);
}

/** Whether vertex `d` is strictly inside the circle through the anticlockwise `a`, `b` and `c`. Exact for all doubles. */
export function inCircle(xy: Float64Array, a: number, b: number, c: number, d: number): boolean {
  const i = 2 * a;
  const j = 2 * b;
  const k = 2 * c;
  const l = 2 * d;
  if (isModerate(xy, i) && isModerate(xy, j) && isModerate(xy, k) && isModerate(xy, l)) {
    return incircle(xy[i], xy[i + 1], xy[j], xy[j + 1], xy[k], xy[k + 1], xy[l], xy[l + 1]) > 0;
  }
  const { integers } = toIntegers([i, j, k, l].flatMap((at) => [xy[at], xy[at + 1]]));
  const [ax, ay, bx, by, cx, cy] = integers.map((value, index) => value - integers[6 + (index & 1)]);
  const lifted = (x: bigint, y: bigint): bigint => x * x + y * y;
  return (
    lifted(ax, ay) * (bx * cy - by * cx) + lifted(bx, by) * (cx * ay - cy * ax) + lifted(cx, cy) * (ax * by - ay * bx) >
    0n
  );
}
