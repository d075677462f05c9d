import { collect, lineString } from '../../geometry/constructors.ts';
import { requireFinite } from '../../geometry/errors.ts';
import { requireFiniteVertices } from '../../geometry/operands.ts';
import { isClosed, sequenceLength, withLayout } from '../../geometry/sequence.ts';
import { withoutRepeats } from '../../geometry/sequence-builder.ts';
import { primitives } from '../../geometry/traversal.ts';
import type { Geometry, Position, Sequence } from '../../geometry/types.ts';
import { linework, positionsOf } from '../../geometry/vertices.ts';
import { orient } from '../../kernel/orientation.ts';
import { buffer } from '../buffer/buffer.ts';
import type { BufferOptions } from '../buffer/style.ts';
import { FacetTree } from '../distance/facet-tree.ts';
import { facetDistance, facetsOfPaths, nearestFraction } from '../distance/facets.ts';
import { orientPolygons } from '../edit/direction.ts';

export type OffsetCurveOptions = Pick<BufferOptions, 'quadrantSegments' | 'join' | 'mitreLimit'>;

/**
 * The line at `distance` to the left of each line, or to its right if that is negative, running the same way, in X and
 * Y. What would come nearer to the line than that is left out, so it may be in pieces. A polygon gives the rings of its
 * buffer. Points are ignored, and the result may be empty.
 */
export function offsetCurve(g: Geometry, distance: number, options: OffsetCurveOptions = {}): Geometry {
  requireFinite('distance', distance);
  requireFiniteVertices(g);
  const { quadrantSegments, join, mitreLimit } = options;
  const style = { quadrantSegments, join, mitreLimit };
  const lines = primitives(g).flatMap((part) => {
    if (part.type === 'Point') return [];
    if (part.type === 'Polygon') return linework(buffer(part, distance, style)).map((ring) => lineString(ring));
    const path = withoutRepeats(withLayout(part.coordinates, 'XY'));
    if (sequenceLength(path) < 2) return [];
    return distance === 0 ? [lineString(path)] : sideOfBuffer(path, distance, style).map((piece) => lineString(piece));
  });
  return lines.length === 0 ? lineString([], { srid: g.srid }) : collect(lines, { srid: g.srid });
}

/** The stretches of the buffer's outline that are on the wanted side of the path, in the path's order. */
function sideOfBuffer(path: Sequence, distance: number, style: OffsetCurveOptions): Position[][] {
  const band = buffer(lineString(path), Math.abs(distance), style);
  const alongIfOnSide = sideTest(path, Math.sign(distance));
  const pieces: { along: number; places: Position[] }[] = [];
  // A curve on the left has the band on its right, as a clockwise shell does.
  for (const ring of linework(orientPolygons(band, { shells: distance > 0 ? 'clockwise' : 'anticlockwise' }))) {
    const places = positionsOf(ring);
    const alongs = places.slice(1).map(([x, y], i) => alongIfOnSide((x + places[i][0]) / 2, (y + places[i][1]) / 2));
    const gap = alongs.indexOf(Infinity);
    const start = gap >= 0 ? gap : alongs.reduce((least, along, i) => (along < alongs[least] ? i : least), 0);
    for (let k = 0, isOpen = false; k < alongs.length; k++) {
      const i = (start + k) % alongs.length;
      if (!isOpen && alongs[i] < Infinity) pieces.push({ along: alongs[i], places: [places[i]] });
      isOpen = alongs[i] < Infinity;
      if (isOpen) pieces[pieces.length - 1].places.push(places[i + 1]);
    }
  }
  return pieces.sort((p, q) => p.along - q.along).map(({ places }) => places);
}

/** For a place, how far along the path the nearest point is that has it on the given side; Infinity if none has. */
function sideTest(path: Sequence, side: number): (x: number, y: number) => number {
  const tree = new FacetTree(facetsOfPaths([path]));
  const places = positionsOf(path);
  const count = places.length - 1;
  const isOnSide = (segment: number, fraction: number, x: number, y: number): boolean => {
    if (fraction > 0 && fraction < 1) return side * orient(...places[segment], ...places[segment + 1], x, y) > 0;
    const vertex = segment + fraction;
    if ((vertex === 0 || vertex === count) && !isClosed(path)) return false;
    const [before, at, after] = [places[(vertex + count - 1) % count], places[vertex], places[(vertex % count) + 1]];
    const sides = [side * orient(...before, ...at, x, y), side * orient(...at, ...after, x, y)];
    return side * orient(...before, ...at, ...after) > 0 ? Math.min(...sides) > 0 : Math.max(...sides) >= 0;
  };
  return (x, y) => {
    // Where the path runs over itself, several of its points are nearest.
    const limit = tree.nearest(x, y).distance + 8 * Number.EPSILON * (Math.abs(x) + Math.abs(y));
    let along = Infinity;
    tree.searchPoint(x, y, { limit }, (segment) => {
      if (facetDistance(tree.facets, segment, x, y) > limit) return;
      const fraction = nearestFraction(...places[segment], ...places[segment + 1], x, y);
      if (isOnSide(segment, fraction, x, y)) along = Math.min(along, segment + fraction);
    });
    return along;
  };
}
