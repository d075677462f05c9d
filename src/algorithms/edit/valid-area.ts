import { lineString, multiPolygon, polygon } from '../../geometry/constructors.ts';
import { transformGeometry } from '../../geometry/transformer.ts';
import type { Geometry, Polygon, Sequence } from '../../geometry/types.ts';
import { difference } from '../overlay/overlay.ts';
import { makeValid } from '../repair/make-valid.ts';
import { isValid } from '../validity/validate.ts';
import { partsOfDimension } from './extract.ts';

/** The polygon itself if it is valid, or else the parts of its repair. */
export function validPolygons(g: Polygon): readonly Polygon[] {
  return isValid(g) ? [g] : partsOfDimension(makeValid(g), 2).parts;
}

/**
 * Mends what moving or dropping vertices has broken, and leaves the valid parts as they are. Unlike in `makeValid`, a
 * hole that has strayed out of its shell stays a hole, and so is lost. A ring that meets itself becomes a line.
 */
export function mendAreas(g: Geometry): Geometry {
  return transformGeometry(g, {
    linearRing: (ring) => (isValid(ring) ? ring : lineString(ring.coordinates)),
    polygon: shellLessHoles,
    multiPolygon(whole) {
      if (isValid(whole)) return whole;
      const parts = whole.parts.flatMap((part) => partsOfDimension(shellLessHoles(part), 2).parts);
      const mended = multiPolygon(parts, { layout: whole.layout });
      return isValid(mended) ? mended : makeValid(mended);
    },
  });
}

function shellLessHoles(g: Polygon): Geometry {
  if (isValid(g)) return g;
  const filled = (rings: readonly Sequence[]): Geometry =>
    makeValid(multiPolygon(rings.map((ring) => polygon([ring]))));
  const shell = makeValid(polygon(g.rings.slice(0, 1)));
  return g.rings.length === 1 ? shell : difference(shell, filled(g.rings.slice(1)));
}

/** The result of an edit, mended if the edit is what broke it. Invalid input stays as invalid as it was. */
export function keepValid(input: Geometry, result: Geometry): Geometry {
  return result === input || isValid(result) || !isValid(input) ? result : mendAreas(result);
}
