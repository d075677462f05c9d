import { isClosed } from '../../geometry/sequence.ts';
import { forEachSequence, isCollection, partAt } from '../../geometry/traversal.ts';
import type { Geometry, PartPath, Position, Primitive, Sequence } from '../../geometry/types.ts';
import type { ScreenPoint } from './camera.ts';
import { screenLeft, screenTop } from './frame.ts';
import type { Lens } from './lens.ts';

/** One vertex of a geometry, and where it is on the screen. */
export interface ShownVertex extends ScreenPoint {
  readonly part: PartPath;
  readonly ring: number;
  readonly vertex: number;
  readonly coordinates: Sequence;
  readonly owner: Primitive;
}

/** Reveal topology draws no vertex more than this many pixels from its place. */
export const FARTHEST_PUSH = 36;

export function sequenceAt(g: Geometry, { part, ring }: Pick<ShownVertex, 'part' | 'ring'>): Sequence | undefined {
  const owner = partAt(g, part);
  if (!owner || isCollection(owner)) return undefined;
  return owner.type === 'Polygon' ? owner.rings[ring] : owner.coordinates;
}

export function positionOf({ values, dimension }: Sequence, vertex: number): Position {
  return [values[vertex * dimension], values[vertex * dimension + 1]];
}

/** Whether the last vertex of this sequence is only the first one again. */
export function repeatsStart(coordinates: Sequence, owner: Primitive): boolean {
  const isRing = owner.type === 'Polygon' || owner.type === 'LinearRing';
  return isRing && coordinates.values.length > coordinates.dimension && isClosed(coordinates);
}

/** The vertices within a box of the screen, in order, a ring's closing one left out. It stops once it has `most`. */
export function verticesWithin(
  g: Geometry,
  lens: Lens,
  from: ScreenPoint,
  to: ScreenPoint,
  most = Infinity,
): ShownVertex[] {
  const found: ShownVertex[] = [];
  const { frame } = lens;
  forEachSequence(g, (coordinates, owner, ring, path) => {
    const ranges =
      found.length < most ? lens.rangesWithin(coordinates, { ...from, right: to.left, bottom: to.top }) : [];
    for (const [start, end] of ranges) {
      const { values, dimension } = lens.outline(coordinates).points;
      const distinct = values.length / dimension - Number(repeatsStart(coordinates, owner));
      const part = [...path];
      for (
        let vertex = start, i = start * dimension;
        vertex < Math.min(end, distinct) && found.length < most;
        vertex++, i += dimension
      ) {
        const left = screenLeft(frame, values[i], values[i + 1]);
        if (!(left >= from.left && left <= to.left)) continue;
        const top = screenTop(frame, values[i], values[i + 1]);
        if (top >= from.top && top <= to.top) found.push({ left, top, part, ring, vertex, coordinates, owner });
      }
    }
  });
  return found;
}

export function screenDistance(p: ScreenPoint, q: ScreenPoint): number {
  return Math.hypot(p.left - q.left, p.top - q.top);
}

/** The vertex nearest to a point of the screen, within so many pixels, among those that `accept` allows. */
export function nearestVertex(
  g: Geometry,
  lens: Lens,
  point: ScreenPoint,
  reach: number,
  accept: (vertex: ShownVertex) => boolean = () => true,
): ShownVertex | undefined {
  const corner = (by: number): ScreenPoint => ({ left: point.left + by, top: point.top + by });
  let nearest: ShownVertex | undefined;
  let least = reach;
  for (const vertex of verticesWithin(g, lens, corner(-reach), corner(reach))) {
    const distance = screenDistance(vertex, point);
    if (distance < least && accept(vertex)) [nearest, least] = [vertex, distance];
  }
  return nearest;
}

const MOST_SHOWN = 2500;
const ALWAYS_SHOWN = 120;
const CROWDED = 5;

/** The vertices in view; or none, if they are so crowded that their dots would hide the shape. */
export function verticesToShow(g: Geometry, lens: Lens): ShownVertex[] {
  const { width, height } = lens.frame;
  const found = verticesWithin(g, lens, { left: -4, top: -4 }, { left: width + 4, top: height + 4 }, MOST_SHOWN);
  const crowded = found.filter((vertex, i) => i > 0 && screenDistance(vertex, found[i - 1]) < CROWDED).length;
  return found.length === MOST_SHOWN || (found.length > ALWAYS_SHOWN && crowded > found.length / 3) ? [] : found;
}
