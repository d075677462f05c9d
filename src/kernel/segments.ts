import { orient } from './orientation.ts';

// How two segments s and t meet, as bits. No bit means that they are apart.
export const S_START_ON_T = 1;
export const S_END_ON_T = 2;
export const T_START_ON_S = 4;
export const T_END_ON_S = 8;
/** They share a stretch of some length. Comes with the bits of the ends that bound it. */
export const OVERLAP = 16;
/** They cross at a point inside both. Comes alone. */
export const CROSS = 32;

function between(value: number, a: number, b: number): boolean {
  return a < b ? a <= value && value <= b : b <= value && value <= a;
}

/** How segment s, from a to b, meets segment t, from c to d. Each has two distinct ends. */
export function meeting(
  ax: number,
  ay: number,
  bx: number,
  by: number,
  cx: number,
  cy: number,
  dx: number,
  dy: number,
): number {
  const c = orient(ax, ay, bx, by, cx, cy);
  const d = orient(ax, ay, bx, by, dx, dy);
  if ((c > 0 && d > 0) || (c < 0 && d < 0)) return 0;
  if (c === 0 && d === 0) return ax === bx ? collinearMeeting(ay, by, cy, dy) : collinearMeeting(ax, bx, cx, dx);
  const a = orient(cx, cy, dx, dy, ax, ay);
  const b = orient(cx, cy, dx, dy, bx, by);
  if ((a > 0 && b > 0) || (a < 0 && b < 0)) return 0;
  const ofS = (a === 0 ? S_START_ON_T : 0) | (b === 0 ? S_END_ON_T : 0);
  return ofS | (c === 0 ? T_START_ON_S : 0) | (d === 0 ? T_END_ON_S : 0) || CROSS;
}

function collinearMeeting(a: number, b: number, c: number, d: number): number {
  const shared = Math.max(Math.min(a, b), Math.min(c, d)) < Math.min(Math.max(a, b), Math.max(c, d));
  return (
    (between(a, c, d) ? S_START_ON_T : 0) |
    (between(b, c, d) ? S_END_ON_T : 0) |
    (between(c, a, b) ? T_START_ON_S : 0) |
    (between(d, a, b) ? T_END_ON_S : 0) |
    (shared ? OVERLAP : 0)
  );
}

/** `meeting` of the segments that start at vertex `s` of `a` and vertex `t` of `b`, both packed as XY. */
export function meetingAt(a: Float64Array, s: number, b: Float64Array, t: number): number {
  const i = 2 * s;
  const j = 2 * t;
  return meeting(a[i], a[i + 1], a[i + 2], a[i + 3], b[j], b[j + 1], b[j + 2], b[j + 3]);
}

/** Whether the segment after `s` in a path runs back along it. */
export function foldsBack(xy: Float64Array, s: number): boolean {
  const i = 2 * s;
  const back = xy[i] === xy[i + 2] ? 1 : 0;
  if (xy[i + back] < xy[i + 2 + back] !== xy[i + 4 + back] < xy[i + 2 + back]) return false;
  if (xy[i + 4 + back] === xy[i + 2 + back]) return false;
  return orient(xy[i], xy[i + 1], xy[i + 2], xy[i + 3], xy[i + 4], xy[i + 5]) === 0;
}

/** Whether (x, y) lies on the segment from a to b, its ends included. */
export function onSegment(ax: number, ay: number, bx: number, by: number, x: number, y: number): boolean {
  return between(x, ax, bx) && between(y, ay, by) && orient(ax, ay, bx, by, x, y) === 0;
}
