import type { MultiLineString, MultiPolygon, Sequence } from '../../geometry/types.ts';
import { frameOf } from './frame.ts';
import { Lens } from './lens.ts';
import { cssColor } from './palette.ts';
import { EARTH_RADIUS } from './projection.ts';
import type { View } from './view.ts';

/** The offline map, in Web Mercator metres. */
export interface World {
  readonly land: MultiPolygon;
  readonly borders: MultiLineString;
}

const GIRTH = 2 * Math.PI * EARTH_RADIUS;
/** Islands smaller than this many pixels are left out. */
const SMALLEST = 2;

/** Paints the land and borders in steps, and again on either side, for longitudes beyond 180. */
export function* paintWorld(context: CanvasRenderingContext2D, { camera, size }: View, world: World): Generator<void> {
  context.fillStyle = cssColor('land');
  context.strokeStyle = cssColor('boundary');
  context.lineWidth = 1;
  for (const turns of [0, -1, 1]) {
    const lens = new Lens(frameOf({ ...camera, x: camera.x + turns * GIRTH }, size));
    const isSeen = (line: Sequence): boolean => {
      const box = lens.extent(line);
      return box !== undefined && box.right - box.left + (box.bottom - box.top) > SMALLEST;
    };
    for (const { rings } of world.land.parts) {
      if (!rings.some(isSeen)) continue;
      context.beginPath();
      for (const ring of rings) lens.trace(context, ring, true);
      context.fill('evenodd');
      context.stroke();
      yield;
    }
    context.beginPath();
    for (const { coordinates } of world.borders.parts) if (isSeen(coordinates)) lens.trace(context, coordinates);
    context.stroke();
    yield;
  }
}
