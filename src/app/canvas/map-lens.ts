import type { Position } from '../../geometry/types.ts';
import { type Camera, type Size, twoSum } from './camera.ts';
import { type Frame, frameOf } from './frame.ts';
import { Lens } from './lens.ts';
import type { Projection } from './projection.ts';

/**
 * Projecting a vertex rounds it, which at a deep zoom would move it across an edge. So from this many pixels per
 * metre on, the projection is replaced by its tangent at an anchor near the view, and the data is drawn unprojected.
 */
const FLAT_SCALE = 50;
/** How far, in metres, the view may move from the anchor before the tangent is taken anew. */
const ANCHOR_REACH = 40;

interface Anchor {
  readonly data: Position;
  readonly map: Position;
  /** Map metres per unit of data: X by x, X by y, Y by x, Y by y. */
  readonly slopes: readonly [number, number, number, number];
}

const anchors = new WeakMap<Projection, Anchor>();

/** Makes a place the anchor, so that a camera centred on the answer is centred on that place exactly. */
export function anchorAt(projection: Projection, data: Position): Position {
  const [x, y] = data;
  const map = projection.toMap(x, y);
  const [near, far] = [projection.fromMap(...map), projection.fromMap(map[0], map[1] + 1)];
  const step = Math.hypot(far[0] - near[0], far[1] - near[1]);
  const [east, north] = [projection.toMap(x + step, y), projection.toMap(x, y + step)];
  const slope = (to: Position, axis: 0 | 1): number => (to[axis] - map[axis]) / step;
  anchors.set(projection, { data, map, slopes: [slope(east, 0), slope(north, 0), slope(east, 1), slope(north, 1)] });
  return map;
}

function tangentFrame(camera: Camera, size: Size, { data, map, slopes: [a, b, c, d] }: Anchor): Frame {
  const east = camera.x - map[0] + camera.restX;
  const north = camera.y - map[1] + camera.restY;
  const determinant = a * d - b * c;
  const [x, restX] = twoSum(data[0], (d * east - b * north) / determinant);
  const [y, restY] = twoSum(data[1], (a * north - c * east) / determinant);
  const { scale } = camera;
  return { ...size, x, y, restX, restY, a: a * scale, b: b * scale, c: -c * scale, d: -d * scale };
}

/** The lens of map view for one coordinate system. */
export function mapLens(camera: Camera, size: Size, projection: Projection): Lens {
  if (camera.scale >= FLAT_SCALE) {
    const reaches = (anchor?: Anchor): anchor is Anchor =>
      anchor !== undefined && Math.hypot(camera.x - anchor.map[0], camera.y - anchor.map[1]) < ANCHOR_REACH;
    if (!reaches(anchors.get(projection))) anchorAt(projection, projection.fromMap(camera.x, camera.y));
    const anchor = anchors.get(projection);
    if (reaches(anchor) && anchor.slopes.every(Number.isFinite)) return new Lens(tangentFrame(camera, size, anchor));
  }
  return new Lens(frameOf(camera, size), projection);
}
