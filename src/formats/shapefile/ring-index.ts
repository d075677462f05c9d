import Flatbush from 'flatbush';
import { signedRingArea } from '../../algorithms/measure/area.ts';
import {
  type Envelope,
  emptyEnvelope,
  envelopeCovers,
  envelopesIntersect,
  extendEnvelope,
  isEmptyEnvelope,
} from '../../geometry/envelope.ts';
import type { Sequence } from '../../geometry/types.ts';
import { LineworkBuilder } from '../../kernel/linework.ts';
import { ringOrientation } from '../../kernel/orientation.ts';
import { BOUNDARY, EXTERIOR, INTERIOR, type Location } from '../../kernel/ring-location.ts';
import { WindingLocator } from '../../kernel/winding-locator.ts';

/** A ring whose part in a polygon is not known yet. It may be open or hold NaNs, which are passed over. */
export class LooseRing {
  readonly coordinates: Sequence;
  /** 1 anticlockwise, -1 clockwise, 0 neither. */
  readonly direction: number;
  readonly box: Envelope;
  readonly area: number;
  private locator: WindingLocator | undefined;

  constructor(coordinates: Sequence) {
    this.coordinates = coordinates;
    this.direction = ringOrientation(coordinates);
    this.box = extendEnvelope(emptyEnvelope(), coordinates);
    this.area =
      Math.abs(signedRingArea(coordinates)) || (this.box.maxX - this.box.minX) * (this.box.maxY - this.box.minY);
  }

  /** Whether the other ring lies inside, judged by its first point off this ring. That is exact unless they cross. */
  holds(other: LooseRing): boolean {
    if (!envelopeCovers(this.box, other.box)) return false;
    for (const location of this.locations(other)) if (location !== BOUNDARY) return location === INTERIOR;
    return other.direction !== this.direction;
  }

  /** Whether any vertex of the other ring, or the middle of any edge, lies there. */
  hasAny(other: LooseRing, wanted: Location): boolean {
    for (const location of this.locations(other)) if (location === wanted) return true;
    return false;
  }

  /** The vertices come first, because a rounded midpoint may fall on the wrong side. */
  private *locations({ coordinates: { values, dimension } }: LooseRing): Generator<Location> {
    for (let i = 0; i < values.length; i += dimension) yield this.locate(values[i], values[i + 1]);
    for (let i = 0, j: number = dimension; j < values.length; i = j, j += dimension) {
      yield this.locate(values[i] / 2 + values[j] / 2, values[i + 1] / 2 + values[j + 1] / 2);
    }
  }

  private locate(x: number, y: number): Location {
    if (x * 0 + y * 0 !== 0) return BOUNDARY;
    if (!this.locator) {
      const { values, dimension } = this.coordinates;
      const linework = new LineworkBuilder(values.length / dimension + 1);
      for (let i = 0; i < values.length; i += dimension) {
        if (values[i] * 0 + values[i + 1] * 0 === 0) linework.add(values[i], values[i + 1]);
      }
      linework.endPath(true);
      this.locator = new WindingLocator(linework, [1]);
    }
    const winding = this.locator.winding(x, y);
    return this.locator.touched ? BOUNDARY : winding & 1 ? INTERIOR : EXTERIOR;
  }
}

/** Makes a function that lists the rings whose envelopes meet that of a ring, smallest first. */
export function ringSearch(rings: readonly LooseRing[]): (ring: LooseRing) => LooseRing[] {
  const sorted = rings.filter(({ box }) => !isEmptyEnvelope(box)).sort((a, b) => a.area - b.area);
  if (sorted.length <= 16) return ({ box }) => sorted.filter((ring) => envelopesIntersect(ring.box, box));
  const index = new Flatbush(sorted.length);
  for (const { box } of sorted) index.add(box.minX, box.minY, box.maxX, box.maxY);
  index.finish();
  return ({ box }) =>
    Array.from(Uint32Array.from(index.search(box.minX, box.minY, box.maxX, box.maxY)).sort(), (i) => sorted[i]);
}
