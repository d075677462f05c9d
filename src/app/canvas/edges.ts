import { forEachSequence } from '../../geometry/traversal.ts';
import type { Geometry, PartPath, Position, Primitive, Sequence } from '../../geometry/types.ts';
import type { ScreenPoint } from './camera.ts';
import type { Lens } from './lens.ts';
import { positionOf, screenDistance } from './vertices.ts';

/** The edge from vertex `index` to the next. */
export interface Edge {
  readonly part: PartPath;
  readonly ring: number;
  readonly index: number;
  readonly coordinates: Sequence;
  readonly owner: Primitive;
}

/** An edge near a point of the screen. */
export interface NearEdge extends Edge {
  /** Its nearest place, as a fraction of the way along it and as coordinates. */
  readonly along: number;
  readonly at: Position;
  /** In pixels. */
  readonly distance: number;
}

export function endsOf({ coordinates, index }: Pick<Edge, 'coordinates' | 'index'>): [Position, Position] {
  return [positionOf(coordinates, index), positionOf(coordinates, index + 1)];
}

/**
 * The edges within so many pixels of a point, nearest first. They are sought in the data's own coordinates, where an
 * edge is straight in either view.
 */
export function edgesNear(g: Geometry, lens: Lens, point: ScreenPoint, reach: number): NearEdge[] {
  const [x, y] = lens.toData(point);
  const [eastX, eastY] = lens.toData({ left: point.left + reach, top: point.top });
  const [southX, southY] = lens.toData({ left: point.left, top: point.top + reach });
  const [slackX, slackY] = [Math.hypot(eastX - x, southX - x), Math.hypot(eastY - y, southY - y)];
  // On the map a unit of X and a unit of Y differ in length, and "nearest" is as the eye sees it.
  const aspect = slackX > 0 && slackY > 0 ? slackX / slackY : 1;
  const found: NearEdge[] = [];
  const around = {
    left: point.left - reach,
    top: point.top - reach,
    right: point.left + reach,
    bottom: point.top + reach,
  };
  const search = (place: Omit<Edge, 'index'>, start: number, end: number): void => {
    const { values, dimension } = place.coordinates;
    for (let i = start * dimension; i < (end - 1) * dimension; i += dimension) {
      const x0 = values[i];
      const x1 = values[i + dimension];
      if (Math.min(x0, x1) > x + slackX || Math.max(x0, x1) < x - slackX) continue;
      const [y0, y1] = [values[i + 1], values[i + dimension + 1]];
      if (Math.min(y0, y1) > y + slackY || Math.max(y0, y1) < y - slackY) continue;
      const [dx, dy] = [x1 - x0, (y1 - y0) * aspect];
      const size = Math.hypot(dx, dy);
      const along = Math.min(Math.max(((x - x0) * (dx / size) + (y - y0) * aspect * (dy / size)) / size, 0), 1);
      const at: Position = [x0 + along * (x1 - x0), y0 + along * (y1 - y0)];
      const distance = screenDistance(lens.toScreen(...at), point);
      if (distance <= reach) found.push({ ...place, index: i / dimension, along, at, distance });
    }
  };
  forEachSequence(g, (coordinates, owner, ring, path) => {
    const ranges = owner.type === 'Point' ? [] : lens.rangesWithin(coordinates, around);
    for (const [start, end] of ranges) search({ part: [...path], ring, coordinates, owner }, start, end);
  });
  return found.sort((p, q) => p.distance - q.distance);
}
