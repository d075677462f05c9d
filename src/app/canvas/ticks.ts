import { ulp } from './camera.ts';
import { roundStep } from './rounding.ts';

/**
 * Round values between two ends, at least `gap` apart. Where doubles are nearly that far apart, the values are doubles
 * at even steps instead, so that at the deepest zoom the grid shows where a vertex can be.
 */
export function ticks(from: number, to: number, gap: number): number[] {
  const finest = ulp(Math.max(Math.abs(from), Math.abs(to)));
  const binary = gap < 16 * finest;
  const { digit, exponent, step: decimal } = roundStep(gap);
  const step = binary ? Math.max(finest, 2 ** Math.ceil(Math.log2(gap))) : decimal;
  const first = Math.floor(from / step);
  const count = Math.ceil(to / step) - first + 1;
  if (!(count < 400)) return [];
  return Array.from({ length: count }, (_, i) =>
    binary ? (first + i) * step : Number(`${(first + i) * digit}e${exponent}`),
  );
}
