// Geography stores latitude before longitude, and the inside of a polygon is on the left of its rings.
import { signedRingArea } from '../../algorithms/measure/area.ts';
import { polygon } from '../../geometry/constructors.ts';
import { mapVertices } from '../../geometry/editor.ts';
import { envelope } from '../../geometry/envelope.ts';
import { reverseSequence, sequence } from '../../geometry/sequence.ts';
import { transformGeometry } from '../../geometry/transformer.ts';
import { primitives } from '../../geometry/traversal.ts';
import type { Geometry, Sequence } from '../../geometry/types.ts';

/** SQL Server takes longitudes that go round the earth many times, up to this. */
const LONGITUDE_LIMIT = 15069;

export function swapAxes(g: Geometry): Geometry {
  return mapVertices(g, (x, y) => [y, x]);
}

/** Whether X can be longitude and Y latitude. */
export function fitsGlobe(g: Geometry): boolean {
  const { minX, minY, maxX, maxY } = envelope(g);
  return minY >= -90 && maxY <= 90 && minX >= -LONGITUDE_LIMIT && maxX <= LONGITUDE_LIMIT;
}

/**
 * 1 if a ring in longitude and latitude runs anticlockwise, -1 if clockwise. Each edge goes the short way round the
 * globe, as geography takes it. It is 0 for a ring that is flat or goes round a pole.
 */
function turn({ values, dimension, layout }: Sequence): number {
  const unwound = values.slice();
  let laps = 0;
  for (let i: number = dimension; i < values.length; i += dimension) {
    const step = values[i] - values[i - dimension];
    if (Math.abs(step) > 180) laps -= Math.round(step / 360);
    unwound[i] += 360 * laps;
  }
  return laps === 0 ? Math.sign(signedRingArea(sequence(unwound, layout))) : 0;
}

/** Whether some polygon has only clockwise rings, so that as geography it is all of the globe outside them. */
export function isInsideOut(g: Geometry): boolean {
  return primitives(g).some((part) => part.type === 'Polygon' && part.rings.every((ring) => turn(ring) < 0));
}

/** Geography may list a hole first. This moves a polygon's one anticlockwise ring to the front. */
export function withShellsFirst(g: Geometry): Geometry {
  let changed = false;
  const result = transformGeometry(g, {
    polygon(part) {
      if (part.rings.length < 2 || turn(part.rings[0]) >= 0) return part;
      const shells = part.rings.filter((ring) => turn(ring) > 0);
      const size = (ring: Sequence): number => Math.abs(signedRingArea(ring));
      if (shells.length !== 1 || size(shells[0]) <= size(part.rings[0])) return part;
      changed = true;
      return polygon([shells[0], ...part.rings.filter((ring) => ring !== shells[0])]);
    },
  });
  return changed ? result : g;
}

/** Shells anticlockwise and holes clockwise. It is the same object if they already are. */
export function withInsideOnLeft(g: Geometry): Geometry {
  let changed = false;
  const result = transformGeometry(g, {
    polygon(part) {
      const rings = part.rings.map((ring, i) => (turn(ring) === (i === 0 ? -1 : 1) ? reverseSequence(ring) : ring));
      changed ||= rings.some((ring, i) => ring !== part.rings[i]);
      return polygon(rings, { layout: part.layout });
    },
  });
  return changed ? result : g;
}
