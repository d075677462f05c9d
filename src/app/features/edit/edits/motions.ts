import type { Position } from '../../../../geometry/types.ts';
import { roundToStep } from '../../../canvas/rounding.ts';

export type Motion = (x: number, y: number) => Position;

/**
 * The worth of the last digit that a value is written with: 0.01 for 1.25, and 1 for a whole number. It is 0 for a value
 * that needs all the digits of a double.
 */
export function lastDigit(value: number): number {
  if (!Number.isFinite(value)) return 1;
  for (let scale = 1; scale <= 1e22 && Math.abs(value) * scale < 1e15; scale *= 10) {
    if (Math.round(value * scale) / scale === value) return 1 / scale;
  }
  return 0;
}

/** The sum as it would be on paper: 0.1 + 0.2 is 0.3. Adding zero changes nothing. */
export function addDecimals(a: number, b: number): number {
  return b === 0 ? a : roundToStep(a + b, Math.min(lastDigit(a), lastDigit(b)));
}

/** The shift that takes `from` to `to`. A vertex at `from` lands on `to` bit for bit, and no vertex loses a digit. */
export function translation(from: Position, to: Position): Motion {
  const [dx, dy] = [addDecimals(to[0], -from[0]), addDecimals(to[1], -from[1])];
  return (x, y) => [x === from[0] ? to[0] : addDecimals(x, dx), y === from[1] ? to[1] : addDecimals(y, dy)];
}

/** Scaling about a place, with the answers rounded to `step`. */
export function scaling([cx, cy]: Position, [sx, sy]: Position, step: number): Motion {
  const scale = (value: number, centre: number, factor: number): number =>
    factor === 1 ? value : roundToStep(centre + (value - centre) * factor, step);
  return (x, y) => [scale(x, cx, sx), scale(y, cy, sy)];
}

/**
 * Turning anticlockwise about a place, with the answers rounded to `step`. `aspect` is how many times longer a unit of
 * Y looks than a unit of X, so that a shape on the map keeps its look.
 */
export function rotation([cx, cy]: Position, degrees: number, step: number, aspect = 1): Motion {
  if (degrees % 360 === 0) return (x, y) => [x, y];
  const exact = degrees % 90 === 0 ? Math.round : Number;
  const [cos, sin] = [exact(Math.cos((degrees * Math.PI) / 180)), exact(Math.sin((degrees * Math.PI) / 180))];
  return (x, y) => [
    roundToStep(cx + ((x - cx) * cos - (y - cy) * aspect * sin), step),
    roundToStep(cy + (((x - cx) * sin) / aspect + (y - cy) * cos), step),
  ];
}

const float = new Float64Array(1);
const integer = new BigInt64Array(float.buffer);

/** The neighbouring double above (1) or below (-1), or the value itself (0). */
export function nextDouble(value: number, direction: number): number {
  if (direction === 0 || !Number.isFinite(value)) return value;
  if (value === 0) return direction * Number.MIN_VALUE;
  float[0] = value;
  integer[0] += BigInt(direction * Math.sign(value));
  return float[0];
}
