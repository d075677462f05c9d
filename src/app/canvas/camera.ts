import type { Envelope } from '../../geometry/envelope.ts';
import type { Position } from '../../geometry/types.ts';

/** CSS pixels from the top left of the canvas. */
export interface ScreenPoint {
  readonly left: number;
  readonly top: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

/**
 * The centre is `x + restX`, `y + restY`, so that it can rest between neighbouring doubles. Its units are the data's
 * in plane view and Web Mercator metres in map view.
 */
export interface Camera {
  readonly x: number;
  readonly y: number;
  readonly restX: number;
  readonly restY: number;
  /** Pixels per unit. */
  readonly scale: number;
}

const MIN_SCALE = 1e-306;
const MAX_SCALE = 1e305;
const PIXELS_PER_ULP = 128;

/** The gap between a double and the next one away from zero. */
export function ulp(value: number): number {
  const size = Math.abs(value);
  let power = 2 ** Math.floor(Math.log2(size));
  if (power > size) power /= 2;
  return Math.max(power * Number.EPSILON, Number.MIN_VALUE);
}

/** The sum as a double, and what rounding left over. */
export function twoSum(a: number, b: number): [sum: number, rest: number] {
  const sum = a + b;
  const fromB = sum - a;
  return [sum, a - (sum - fromB) + (b - fromB)];
}

/** The scale at which neighbouring doubles round this place lie far apart: there is no more to see beyond it. */
export function deepestScale([x, y]: Position): number {
  return Math.min(PIXELS_PER_ULP / Math.min(ulp(x), ulp(y)), MAX_SCALE);
}

export function cameraAt([x, y]: Position, scale: number): Camera {
  return { x, y, restX: 0, restY: 0, scale: Math.min(Math.max(scale, MIN_SCALE), MAX_SCALE) };
}

/** The camera after the picture has been dragged right and down by so many pixels. */
export function panned(camera: Camera, right: number, down: number): Camera {
  const [x, restX] = twoSum(camera.x, camera.restX - right / camera.scale);
  const [y, restY] = twoSum(camera.y, camera.restY + down / camera.scale);
  return Number.isFinite(x) && Number.isFinite(y) ? { x, y, restX, restY, scale: camera.scale } : camera;
}

/** The camera at another scale, with whatever is under `pivot` staying there. */
export function zoomed(camera: Camera, size: Size, pivot: ScreenPoint, scale: number): Camera {
  const right = pivot.left - size.width / 2;
  const down = pivot.top - size.height / 2;
  const bounded = Math.min(Math.max(scale, MIN_SCALE), MAX_SCALE);
  return panned({ ...panned(camera, -right, -down), scale: bounded }, right, down);
}

/** The camera that shows the whole box with a margin. A box without extent is shown at `pointScale`. */
export function fitted(box: Envelope, { width, height }: Size, pointScale: number): Camera {
  const [x, restX] = twoSum(box.minX / 2, box.maxX / 2);
  const [y, restY] = twoSum(box.minY / 2, box.maxY / 2);
  const margin = Math.min(64, Math.min(width, height) / 6);
  const scale = Math.min(
    (width / 2 - margin) / (box.maxX / 2 - box.minX / 2),
    (height / 2 - margin) / (box.maxY / 2 - box.minY / 2),
  );
  const extended = box.maxX > box.minX || box.maxY > box.minY;
  return { ...cameraAt([x, y], extended ? scale : pointScale), restX, restY };
}
