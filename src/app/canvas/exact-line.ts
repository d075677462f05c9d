import { type Frame, frameScale } from './frame.ts';

/** The points (X, Y), in pixels from the middle of the canvas, with `X·down − Y·right = offset`. */
export interface ScreenLine {
  readonly right: number;
  readonly down: number;
  readonly offset: number;
}

const bits = new DataView(new ArrayBuffer(8));

/** A finite double as `whole · 2^exponent`. */
function split(value: number): { whole: bigint; exponent: number } {
  if (value === 0) return { whole: 0n, exponent: 0 };
  bits.setFloat64(0, value);
  const biased = (bits.getUint16(0) >> 4) & 0x7ff;
  const fraction = bits.getBigUint64(0) & (2n ** 52n - 1n);
  const whole = biased === 0 ? fraction : fraction + 2n ** 52n;
  return { whole: value < 0 ? -whole : whole, exponent: Math.max(biased, 1) - 1075 };
}

function magnitude(value: bigint): bigint {
  return value < 0n ? -value : value;
}

/** `numerator / denominator · 2^exponent` as a double. */
function quotient(numerator: bigint, denominator: bigint, exponent: number): number {
  if (numerator === 0n) return 0;
  const shift = 4 * (denominator.toString(16).length - magnitude(numerator).toString(16).length) + 64;
  const power = exponent - shift;
  const half = Math.trunc(power / 2);
  return Number((numerator << BigInt(shift)) / denominator) * 2 ** half * 2 ** (power - half);
}

/**
 * Where the line through two distinct places passes the view. When they are 1e18 pixels away, rounding their screen
 * positions would move it by hundreds of pixels, so its distance from the centre is worked out in whole numbers.
 */
export function exactLine(frame: Frame, px: number, py: number, qx: number, qy: number): ScreenLine {
  const parts = [px, py, qx, qy, frame.x, frame.y, frame.restX, frame.restY].map(split);
  const unit = parts.reduce((least, part) => Math.min(least, part.exponent), 0);
  const [x0, y0, x1, y1, x, y, restX, restY] = parts.map((part) => part.whole << BigInt(part.exponent - unit));
  const [dx, dy] = [x1 - x0, y1 - y0];
  const longer = magnitude(dx) > magnitude(dy) ? magnitude(dx) : magnitude(dy);
  const cross = (x0 - x - restX) * dy - (y0 - y - restY) * dx;

  const scale = frameScale(frame);
  const [a, b, c, d] = [frame.a / scale, frame.b / scale, frame.c / scale, frame.d / scale];
  const [alongX, alongY] = [quotient(dx, longer, 0), quotient(dy, longer, 0)];
  const { whole, exponent } = split(scale);
  return {
    right: a * alongX + b * alongY,
    down: c * alongX + d * alongY,
    offset: (a * d - b * c) * quotient(cross * whole, longer, unit + exponent),
  };
}
