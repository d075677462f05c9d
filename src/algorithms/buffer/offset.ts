import { TopobenchError } from '../../geometry/errors.ts';
import { checkVertexLimit } from '../../geometry/limits.ts';
import { sequence } from '../../geometry/sequence.ts';
import type { Sequence } from '../../geometry/types.ts';
import { floats } from '../../kernel/memory.ts';
import { BRIDGE, CAP, GUARDED, type Outline } from './outline.ts';
import type { Style } from './style.ts';

// The raw offset curve of a walk is the walk itself, plus a rectangle on each edge and a wedge at each convex corner,
// added up as boundaries. So the buffer is where its winding number is positive: see Chen and McMains, "Polygon
// offsetting by computing winding numbers" (2005). At a concave corner that sum runs in to the vertex and out again,
// which makes many crossings. Two short cuts each take 1 from the winding of a small area that is covered twice:
// - where both edges are long enough, the curve turns where their offsets meet;
// - where the pieces hold every disc of some radius along the walk, it turns back at that radius, as the convolution
//   with such a disc does (Guibas, Ramshaw and Stolfi, "A kinetic framework for computational geometry", 1983).

/** Below this angle a join is one point. */
const SLIGHT_TURN = 1e-3;

/** The radius, as a share of the distance, up to which all discs along a walk lie within its rectangles and joins. */
export function innerRadius({ quantum }: Style): number {
  return Math.cos(0.75 * quantum);
}

/** Writes raw offset curves. */
export class CurveWriter {
  private readonly style: Style;
  private readonly turnBack: number;
  private values: number[] = [];
  private written = 0;

  constructor(style: Style) {
    this.style = style;
    // A little less, so that a 32-gon within the inner radius still holds a disc of this one.
    this.turnBack = 0.995 * innerRadius(style);
  }

  /** The offset of the whole outline. With `keepsFirst`, no short cut is taken where the offsets meet at its start. */
  around(outline: Outline, keepsFirst: boolean): Sequence {
    let corner = outline.first;
    do {
      this.corner(outline, corner, keepsFirst && corner === outline.first);
      corner = outline.next[corner];
    } while (corner !== outline.first);
    return this.finish();
  }

  /** The offset of an outline's corners in order, without the edge that closes it; and back along the corners. */
  beside(outline: Outline): Sequence {
    const { xy, leaving, arriving } = outline;
    const last = xy.length / 2 - 1;
    this.put(xy[0], xy[1], leaving[0], leaving[1]);
    for (let corner = 1; corner < last; corner++) this.corner(outline, corner, false);
    this.put(xy[2 * last], xy[2 * last + 1], arriving[2 * last], arriving[2 * last + 1]);
    for (let corner = last; corner >= 0; corner--) this.put(xy[2 * corner], xy[2 * corner + 1], 0, 0);
    return this.finish();
  }

  /** The cap at an outline's first corner, closed through that corner. */
  cap(outline: Outline): Sequence {
    const { xy, leaving, arriving } = outline;
    this.put(xy[0], xy[1], arriving[0], arriving[1]);
    this.corner(outline, 0, false);
    this.put(xy[0], xy[1], leaving[0], leaving[1]);
    this.put(xy[0], xy[1], 0, 0);
    return this.finish();
  }

  /** A regular polygon, whose radius is a share of the distance. */
  circle(x: number, y: number, sides: number, share: number): Sequence {
    checkVertexLimit(this.written + sides);
    for (let k = 0; k < sides; k++) this.putTurned(x, y, share, 0, (2 * Math.PI * k) / sides);
    return this.finish();
  }

  square(x: number, y: number): Sequence {
    for (let k = 0; k < 4; k++) this.put(x, y, k === 0 || k === 3 ? 1 : -1, k < 2 ? 1 : -1);
    return this.finish();
  }

  private corner(outline: Outline, corner: number, isKept: boolean): void {
    const { style } = this;
    const { flags, lengths } = outline;
    const x = outline.xy[2 * corner];
    const y = outline.xy[2 * corner + 1];
    const ux = outline.arriving[2 * corner];
    const uy = outline.arriving[2 * corner + 1];
    const vx = outline.leaving[2 * corner];
    const vy = outline.leaving[2 * corner + 1];
    const turn = outline.turns[corner];
    const before = outline.previous[corner];
    const isPlain = !((flags[before] | flags[corner]) & BRIDGE);
    if (turn === 0 && isPlain) return;
    const cosine = ux * vx + uy * vy;
    const shape = turn <= 0 ? 'concave' : flags[corner] & CAP ? style.cap : style.join;
    const meets =
      shape === 'concave'
        ? !isKept && cosine >= 0 && Math.min(lengths[before], lengths[corner]) >= style.radius * (uy * vx - ux * vy)
        : turn < Math.min(SLIGHT_TURN, style.quantum / 8) ||
          (shape === 'mitre' && Math.cos(turn / 2) * style.mitreLimit >= 1 && cosine > -1 + 1e-9);
    if (meets && isPlain) {
      this.put(x, y, (ux + vx) / (1 + cosine), (uy + vy) / (1 + cosine));
      return;
    }
    if (shape === 'mitre' || shape === 'square') {
      // Both offsets go on until they are as far out, along the middle of the corner, as the limit allows.
      const limit = shape === 'square' ? 1 : Math.min(style.mitreLimit, 1 / Math.cos(turn / 2));
      const on = Math.max(0, (limit - Math.cos(turn / 2)) / Math.sin(turn / 2));
      const reach = shape === 'square' ? 1 : on;
      this.put(x, y, ux - reach * uy, uy + reach * ux);
      this.put(x, y, vx + reach * vy, vy - reach * vx);
      return;
    }
    if (!(flags[before] & BRIDGE)) this.put(x, y, ux, uy);
    if (shape === 'round') {
      this.arc(x, y, ux, uy, outline.wholeTurns[corner], outline.skipped[corner], turn);
    } else if (shape === 'concave') {
      const back = flags[corner] & GUARDED ? 0 : this.turnBack;
      this.put(x, y, back * ux, back * uy);
      this.put(x, y, back * vx, back * vy);
    }
    this.put(x, y, vx, vy);
  }

  /** Of the equal steps round a whole corner, those inside the part that starts at (ux, uy), `skipped` into it. */
  private arc(x: number, y: number, ux: number, uy: number, whole: number, skipped: number, turn: number): void {
    const steps = Math.round(whole / this.style.quantum);
    const step = whole / steps;
    checkVertexLimit(this.written + this.values.length / 2 + steps);
    for (let k = Math.floor(skipped / step + 0.01) + 1; k < steps && (k + 0.01) * step < skipped + turn; k++) {
      this.putTurned(x, y, ux, uy, k * step - skipped);
    }
  }

  private putTurned(x: number, y: number, ux: number, uy: number, angle: number): void {
    const cosine = Math.cos(angle);
    const sine = Math.sin(angle);
    const vx = ux * cosine - uy * sine;
    const vy = ux * sine + uy * cosine;
    // Right angles are not doubles, and would leave 6e-17 where 0 is meant.
    this.put(x, y, Math.abs(vx) < 1e-15 ? 0 : vx, Math.abs(vy) < 1e-15 ? 0 : vy);
  }

  private put(x: number, y: number, ux: number, uy: number): void {
    const px = x + this.style.radius * ux;
    const py = y + this.style.radius * uy;
    if (px * 0 + py * 0 !== 0)
      throw new TopobenchError('The buffer reaches past the largest number. Use a smaller distance.');
    this.values.push(px, py);
  }

  private finish(): Sequence {
    const values = floats(this.values.length);
    values.set(this.values);
    this.written += values.length / 2;
    this.values = [];
    return sequence(values);
  }
}
