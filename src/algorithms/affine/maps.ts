import { requireFinite, TopobenchError } from '../../geometry/errors.ts';
import type { Position } from '../../geometry/types.ts';
import { type Affine, anchored } from './matrix.ts';

export interface OriginOptions {
  /** The place that does not move. By default (0 0). */
  readonly origin?: Position;
}

const ZERO: Position = [0, 0];

/** The map that moves everything by `dx` and `dy`. */
export function translationMatrix(dx: number, dy: number): Affine {
  requireFinite('shift in X', dx);
  requireFinite('shift in Y', dy);
  return [1, 0, dx, 0, 1, dy];
}

/** The map that stretches by a factor along each axis. */
export function scaleMatrix(xFactor: number, yFactor: number, { origin = ZERO }: OriginOptions = {}): Affine {
  requireFinite('factor for X', xFactor);
  requireFinite('factor for Y', yFactor);
  return anchored([xFactor, 0, 0, yFactor], origin);
}

/** The map that turns anticlockwise by an angle in degrees. Quarter turns are exact. */
export function rotationMatrix(degrees: number, { origin = ZERO }: OriginOptions = {}): Affine {
  requireFinite('angle', degrees);
  const quarters = Math.round((degrees % 360) / 90);
  const rest = (((degrees % 360) - 90 * quarters) * Math.PI) / 180;
  let [cos, sin] = [Math.cos(rest), Math.sin(rest)];
  for (let i = 0; i < (quarters + 4) % 4; i++) [cos, sin] = [-sin, cos];
  return anchored([cos, -sin, sin, cos], origin);
}

/** The map that adds `xFactor`·y to x, and `yFactor`·x to y. */
export function shearMatrix(xFactor: number, yFactor: number, { origin = ZERO }: OriginOptions = {}): Affine {
  requireFinite('factor for X', xFactor);
  requireFinite('factor for Y', yFactor);
  return anchored([1, xFactor, yFactor, 1], origin);
}

/** The map that mirrors in the line through two places. Two equal places are refused. */
export function reflectionMatrix(from: Position, to: Position): Affine {
  const size = Math.max(Math.abs(to[0] - from[0]), Math.abs(to[1] - from[1]));
  if (size === 0) throw new TopobenchError('A mirror line needs two different points.');
  const dx = (to[0] - from[0]) / size;
  const dy = (to[1] - from[1]) / size;
  const cos = (dx * dx - dy * dy) / (dx * dx + dy * dy);
  const sin = (2 * dx * dy) / (dx * dx + dy * dy);
  return anchored([cos, sin, sin, -cos], from);
}
