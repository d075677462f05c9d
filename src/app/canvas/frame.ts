import type { Position } from '../../geometry/types.ts';
import type { Camera, ScreenPoint, Size } from './camera.ts';

/**
 * A linear map from coordinates to the screen. With (dx, dy) the offset from the centre, a place lies
 * `a·dx + b·dy` pixels right of the middle of the canvas and `c·dx + d·dy` below it.
 */
export interface Frame extends Size {
  readonly x: number;
  readonly y: number;
  readonly restX: number;
  readonly restY: number;
  readonly a: number;
  readonly b: number;
  readonly c: number;
  readonly d: number;
}

export function frameOf({ x, y, restX, restY, scale }: Camera, { width, height }: Size): Frame {
  return { x, y, restX, restY, a: scale, b: 0, c: 0, d: -scale, width, height };
}

// The centre is subtracted before scaling, which is exact for places near it. A zero coefficient is skipped, since an
// offset can overflow to infinity.
export function screenLeft(frame: Frame, x: number, y: number): number {
  const turned = frame.b === 0 ? 0 : frame.b * (y - frame.y - frame.restY);
  return frame.width / 2 + frame.a * (x - frame.x - frame.restX) + turned;
}

export function screenTop(frame: Frame, x: number, y: number): number {
  const turned = frame.c === 0 ? 0 : frame.c * (x - frame.x - frame.restX);
  return frame.height / 2 + frame.d * (y - frame.y - frame.restY) + turned;
}

/** About how many pixels one unit spans. */
export function frameScale({ a, b, c, d }: Frame): number {
  return Math.max(Math.hypot(a, c), Math.hypot(b, d));
}

/** The doubles nearest to a place on the screen. */
export function placeAt(frame: Frame, { left, top }: ScreenPoint): Position {
  const scale = frameScale(frame);
  const [a, b, c, d] = [frame.a / scale, frame.b / scale, frame.c / scale, frame.d / scale];
  const right = (left - frame.width / 2) / scale / (a * d - b * c);
  const down = (top - frame.height / 2) / scale / (a * d - b * c);
  return [frame.x + (frame.restX + (d * right - b * down)), frame.y + (frame.restY + (a * down - c * right))];
}
