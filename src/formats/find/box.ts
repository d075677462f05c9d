import { lineString, point, polygon } from '../../geometry/constructors.ts';
import type { Geometry } from '../../geometry/types.ts';

export const BOX = 'bounding box';

/** The sides in the usual order. */
export type Sides = readonly [minX: number, minY: number, maxX: number, maxY: number];

const SIDE_NAMES = [
  'x_?min|min_?(?:x|lon|lng|longitude)|(?:lon|lng)_?min|left|west',
  'y_?min|min_?(?:y|lat|latitude)|lat_?min|bottom|south',
  'x_?max|max_?(?:x|lon|lng|longitude)|(?:lon|lng)_?max|right|east',
  'y_?max|max_?(?:y|lat|latitude)|lat_?max|top|north',
];

/** The source of a pattern for the name of any side. */
export const SIDE_NAME = `(?:${SIDE_NAMES.join('|')})`;

const SIDE_PATTERNS = SIDE_NAMES.map((names) => new RegExp(`^(?:${names})$`, 'i'));

/** The sides from numbers and their names, or undefined unless each side is named. */
export function namedSides(names: readonly string[], numbers: readonly unknown[]): Sides | undefined {
  const sides = SIDE_PATTERNS.map((pattern) => numbers[names.findIndex((name) => pattern.test(name))]);
  return sides.every((side) => typeof side === 'number') ? [sides[0], sides[1], sides[2], sides[3]] : undefined;
}

export function isOrdered([minX, minY, maxX, maxY]: Sides): boolean {
  return minX <= maxX && minY <= maxY;
}

export const BOX_OUT_OF_ORDER =
  'this bounding box has a minimum above its maximum. Its numbers are in another order, or it crosses the antimeridian.';

/** A polygon that runs clockwise from the lowest corner, as JTS and PostGIS make it; a line or point if it is flat. */
export function boxGeometry([minX, minY, maxX, maxY]: Sides): Geometry {
  const low = [minX, minY];
  const high = [maxX, maxY];
  if (minX === maxX && minY === maxY) return point(low);
  if (minX === maxX || minY === maxY) return lineString([low, high]);
  return polygon([[low, [minX, maxY], high, [maxX, minY], low]]);
}
