import { type Envelope, emptyEnvelope, extendEnvelope } from '../../geometry/envelope.ts';
import type { Polygon, Sequence } from '../../geometry/types.ts';
import { LineworkBuilder, rangeEnvelope } from '../../kernel/linework.ts';
import { floats } from '../../kernel/memory.ts';
import { ringOrientation } from '../../kernel/orientation.ts';
import { CurveWriter, innerRadius } from './offset.ts';
import { CAP, GUARDED, Outline } from './outline.ts';
import type { Style } from './style.ts';

/** Makes, for each part of a geometry, closed curves whose winding number is positive just where its buffer is. */
export class Curves {
  private readonly style: Style;
  private readonly writer: CurveWriter;
  /** Whether every join holds the disc of the inner radius round its vertex. */
  private readonly holdsDiscs: boolean;

  constructor(style: Style) {
    this.style = style;
    this.writer = new CurveWriter(style);
    this.holdsDiscs = style.join === 'round' || (style.join === 'mitre' && style.mitreLimit >= 1);
  }

  ofPoint({ values: [x, y] }: Sequence): Sequence[] {
    const { cap, quadrantSegments } = this.style;
    if (cap === 'flat') return [];
    return [cap === 'round' ? this.writer.circle(x, y, 4 * quadrantSegments, 1) : this.writer.square(x, y)];
  }

  /** A closed line has a join where its ends meet, and no caps. */
  ofLine(line: Sequence): Sequence[] {
    const forward = distinctVertices(line, false);
    const backward = reversed(forward);
    if (forward.length > 6 && forward[0] === backward[0] && forward[1] === backward[1]) {
      return [...this.ofRing(forward.subarray(2)), ...this.ofRing(backward.subarray(2))];
    }
    const walk = floats(2 * forward.length - 4);
    walk.set(forward);
    walk.set(backward.subarray(2, -2), forward.length);
    const outline = this.outlineOf(walk);
    for (const end of [0, forward.length / 2 - 1]) {
      outline.flags[end] |= CAP;
      if (this.style.cap !== 'round') guardAround(outline, end, 4 * this.style.radius);
    }
    if (this.style.join === 'round') outline.bridgePockets(this.style.radius);
    return [this.writer.around(outline, false)];
  }

  ofSide(line: Sequence, isLeft: boolean): Sequence[] {
    const vertices = distinctVertices(line, false);
    const walk = isLeft ? reversed(vertices) : vertices;
    const outline = new Outline(walk);
    outline.flags.fill(GUARDED);
    return [this.writer.beside(outline)];
  }

  /** What the two sides of a line leave out at its start or its end. */
  ofCap(line: Sequence, isEnd: boolean): Sequence[] {
    if (this.style.cap === 'flat') return [];
    const vertices = distinctVertices(line, false);
    const outline = new Outline((isEnd ? reversed(vertices) : vertices).subarray(0, 4));
    outline.flags[0] |= CAP;
    return [this.writer.cap(outline)];
  }

  /** When shrinking, the curves are those of the outside growing, so the buffer is where their winding is negative. */
  ofPolygon({ rings }: Polygon, shrinks: boolean): Sequence[] {
    const curves: Sequence[] = [];
    for (let ring = 0; ring < rings.length; ring++) {
      const vertices = distinctVertices(rings[ring], true).subarray(0, -2);
      const goesInward = shrinks === (ring === 0);
      if (vertices.length < 6 || (goesInward && this.swallows(rings[ring]))) {
        if (ring === 0) break;
        continue;
      }
      const isClockwise = ringOrientation(rings[ring]) < 0;
      curves.push(...this.ofRing(isClockwise === goesInward ? vertices : reversed(vertices), goesInward));
    }
    return curves;
  }

  /** Whether a ring is too narrow to leave anything when it is offset inward. */
  swallows(ring: Sequence): boolean {
    const { minX, minY, maxX, maxY } = extendEnvelope(emptyEnvelope(), ring);
    return this.holdsDiscs && Math.min(maxX - minX, maxY - minY) <= 2 * this.style.radius;
  }

  /**
   * From a point that has the whole ring within reach, the short cuts can take the last 1 from the winding. So where a
   * small ring may be offset inward, one corner keeps its loop and gets a disc, which covers all such points again.
   */
  private ofRing(vertices: Float64Array, mayGoInward = true): Sequence[] {
    const { style, writer } = this;
    const outline = this.outlineOf(vertices);
    if (style.join === 'round') outline.bridgePockets(style.radius);
    const box = mayGoInward ? envelopeOf(outline) : undefined;
    if (!box || Math.max(box.maxX - box.minX, box.maxY - box.minY) >= 3 * style.radius) {
      return [writer.around(outline, false)];
    }
    const curve = writer.around(outline, true);
    if (!this.holdsDiscs) return [curve];
    return [curve, writer.circle(vertices[2 * outline.first], vertices[2 * outline.first + 1], 32, innerRadius(style))];
  }

  private outlineOf(walk: Float64Array): Outline {
    const outline = new Outline(walk);
    if (!this.holdsDiscs) outline.flags.fill(GUARDED);
    return outline;
  }
}

function distinctVertices(source: Sequence, close: boolean): Float64Array {
  const path = new LineworkBuilder(source.values.length / source.dimension + 1);
  path.addPath(source, close);
  return path.xy.subarray(0, 2 * path.count);
}

function reversed(xy: Float64Array): Float64Array {
  const out = floats(xy.length);
  for (let i = 0, j = xy.length - 2; j >= 0; i += 2, j -= 2) {
    out[i] = xy[j];
    out[i + 1] = xy[j + 1];
  }
  return out;
}

function guardAround({ xy, flags }: Outline, end: number, reach: number): void {
  for (let corner = 0; corner < flags.length; corner++) {
    const gap = Math.max(Math.abs(xy[2 * corner] - xy[2 * end]), Math.abs(xy[2 * corner + 1] - xy[2 * end + 1]));
    if (gap <= reach) flags[corner] |= GUARDED;
  }
}

function envelopeOf({ xy, next, first }: Outline): Envelope {
  const box = rangeEnvelope(xy, first, first + 1);
  for (let corner = next[first]; corner !== first; corner = next[corner]) {
    box.minX = Math.min(box.minX, xy[2 * corner]);
    box.maxX = Math.max(box.maxX, xy[2 * corner]);
    box.minY = Math.min(box.minY, xy[2 * corner + 1]);
    box.maxY = Math.max(box.maxY, xy[2 * corner + 1]);
  }
  return box;
}
