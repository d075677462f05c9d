import { requireAtLeast } from '../../geometry/bounds.ts';
import { editGeometry } from '../../geometry/editor.ts';
import { isClosed, sequenceLength } from '../../geometry/sequence.ts';
import { pickVertices } from '../../geometry/sequence-builder.ts';
import type { Geometry, Sequence } from '../../geometry/types.ts';
import { area, signedRingArea } from '../measure/area.ts';
import { norm, sequencePathLength } from '../measure/length.ts';
import { keepValid } from './valid-area.ts';

/**
 * Drops each vertex of a line or ring that is within `tolerance` of the one kept before it. Both ends stay, and a path
 * that would be left with too few vertices loses only exact repeats. Takes any input; valid input gives a valid result.
 */
export function removeRepeatedPoints(g: Geometry, tolerance = 0): Geometry {
  requireAtLeast('tolerance', tolerance, 0);
  const thinned = editGeometry(g, (path, { part }) => {
    const fewest = part.type !== 'LineString' ? 4 : isClosed(path) ? 3 : 2;
    const kept = [tolerance, 0].map((reach) => spacedVertices(path, reach)).find(({ length }) => length >= fewest);
    return kept && kept.length < sequenceLength(path) ? pickVertices(path, kept) : path;
  });
  return keepValid(g, thinned);
}

function spacedVertices(path: Sequence, tolerance: number): number[] {
  const { values, dimension } = path;
  const isNear = (i: number, j: number): boolean =>
    norm(values[i * dimension] - values[j * dimension], values[i * dimension + 1] - values[j * dimension + 1]) <=
    tolerance;
  const last = sequenceLength(path) - 1;
  const kept = [0];
  for (let i = 1; i < last; i++) if (!isNear(i, kept[kept.length - 1])) kept.push(i);
  while (kept.length > 1 && isNear(last, kept[kept.length - 1])) kept.pop();
  return last > 0 ? [...kept, last] : kept;
}

/**
 * Fills the holes whose area is at most `maxArea`; by default all. In valid input, an island in a filled hole becomes
 * part of the polygon round it. Takes any input.
 */
export function removeHoles(g: Geometry, maxArea = Infinity): Geometry {
  if (maxArea !== Infinity) requireAtLeast('largest area', maxArea, 0);
  const filled = editGeometry(g, (path, { ring }) =>
    ring === 0 || Math.abs(signedRingArea(path)) > maxArea ? path : null,
  );
  return keepValid(g, filled);
}

export interface SmallPartOptions {
  /** Lines shorter than this go too. By default none do. */
  readonly minLength?: number;
}

/** Drops the polygons whose area is under `minArea`. If nothing is left the result is empty. Takes any input. */
export function removeSmallParts(g: Geometry, minArea: number, { minLength = 0 }: SmallPartOptions = {}): Geometry {
  requireAtLeast('least area', minArea, 0);
  requireAtLeast('least length', minLength, 0);
  return editGeometry(g, (path, { part, ring }) => {
    if (part.type === 'Point' || ring > 0) return path;
    const isSmall = part.type === 'Polygon' ? Math.abs(area(part)) < minArea : sequencePathLength(path) < minLength;
    return isSmall ? null : path;
  });
}
