import type { Position } from '../../geometry/types.ts';
import type { ScreenPoint } from './camera.ts';
import type { Lens } from './lens.ts';

/** The powers of ten that doubles hold exactly. */
const POWERS = Array.from({ length: 23 }, (_, exponent) => Number(`1e${exponent}`));

/** A value with no more digits than are needed to place it within half of `step`. */
export function roundToStep(value: number, step: number): number {
  // The small term keeps a step that is a power of ten, give or take its rounding, from being taken for less.
  const last = Math.floor(Math.log10(step) + 1e-12);
  const scale = POWERS[-last];
  if (Math.abs(value * scale) < 1e15) return Math.round(value * scale) / scale + 0;
  const digits = Math.floor(Math.log10(Math.abs(value))) - last + 1;
  if (!(digits <= 17) || !Number.isFinite(value)) return value;
  if (digits >= 1) return Number(value.toPrecision(digits));
  const unit = Number(`1e${last}`);
  return Math.abs(value) < unit / 2 ? 0 : Math.sign(value) * unit;
}

/** The place at a point of the screen, with no more digits than the zoom justifies. */
export function roundedPlace(lens: Lens, point: ScreenPoint): Position {
  const [x, y] = lens.toData(point);
  const step = lens.pixelSize(point);
  return [roundToStep(x, step), roundToStep(y, step)];
}

/** The least of 1, 2 and 5 times a power of ten that is at least `size`, as its digit and its exponent. */
export function roundStep(size: number): { digit: number; exponent: number; step: number } {
  const exponent = Math.floor(Math.log10(size));
  const digit = [1, 2, 5].find((candidate) => Number(`${candidate}e${exponent}`) >= size);
  const chosen = digit ? { digit, exponent } : { digit: 1, exponent: exponent + 1 };
  return { ...chosen, step: Number(`${chosen.digit}e${chosen.exponent}`) };
}
