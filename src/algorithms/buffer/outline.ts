import { bytes, floats, ints } from '../../kernel/memory.ts';
import { orient } from '../../kernel/orientation.ts';
import { norm } from '../measure/length.ts';

/** The corner is the end of a line. */
export const CAP = 1;
/** The corner is near an end that is not round, or the style has no discs at all: no short cut may be taken there. */
export const GUARDED = 2;
/** The edge that leaves the corner spans a pocket. Its offset is one point. */
export const BRIDGE = 4;

/** A pocket is bridged only while its edges are no longer than this many radii, so that no disc fits into it. */
const LONGEST_BRIDGE = 1.2;

/**
 * A closed walk that is to be offset to its right, as a linked list of corners. Angles are anticlockwise, so a positive
 * turn is a convex corner, which gets a join.
 */
export class Outline {
  readonly xy: Float64Array;
  readonly next: Int32Array;
  readonly previous: Int32Array;
  readonly flags: Uint8Array;
  /** For each corner, the unit normal of the edge that arrives, and of the one that leaves; and that one's length. */
  readonly arriving: Float64Array;
  readonly leaving: Float64Array;
  readonly lengths: Float64Array;
  /** The angle from the one normal to the other. */
  readonly turns: Float64Array;
  /** That angle before any bridge, and how much of it the bridge that arrives has taken. */
  readonly wholeTurns: Float64Array;
  readonly skipped: Float64Array;
  /** Some corner that is still in the list. */
  first = 0;

  /** `xy` holds two corners or more, each differing from the next and the last from the first. */
  constructor(xy: Float64Array) {
    const count = xy.length / 2;
    this.xy = xy;
    this.next = ints(count);
    this.previous = ints(count);
    this.flags = bytes(count);
    this.arriving = floats(2 * count);
    this.leaving = floats(2 * count);
    this.lengths = floats(count);
    this.turns = floats(count);
    this.wholeTurns = floats(count);
    this.skipped = floats(count);
    const { arriving, leaving } = this;
    for (let p = count - 1, q = 0; q < count; p = q++) {
      const dx = xy[2 * q] - xy[2 * p];
      const dy = xy[2 * q + 1] - xy[2 * p + 1];
      const length = norm(dx, dy);
      this.next[p] = q;
      this.previous[q] = p;
      this.lengths[p] = length;
      leaving[2 * p] = arriving[2 * q] = dy / length;
      leaving[2 * p + 1] = arriving[2 * q + 1] = -dx / length;
    }
    for (let m = 0; m < count; m++) {
      const size = Math.abs(angleBetween(arriving[2 * m], arriving[2 * m + 1], leaving[2 * m], leaving[2 * m + 1]));
      // The exact side matters where the walk almost doubles back. Where it does, the corner is convex.
      this.turns[m] = this.wholeTurns[m] = this.side(m) < 0 ? -size : size;
    }
  }

  /**
   * Bridges the pockets that a disc of this radius cannot enter, by the arc that the disc rests in. That leaves a round
   * buffer as it is, and keeps out of the offset curve the many loops that it would have deep inside.
   */
  bridgePockets(radius: number): void {
    const { turns, next, previous } = this;
    const pending: number[] = [];
    for (let m = turns.length - 1; m >= 0; m--) if (turns[m] < 0) pending.push(m);
    for (let m = pending.pop(), left = turns.length; m !== undefined && left > 3; m = pending.pop()) {
      if (!(turns[m] < 0) || !this.bridge(previous[m], m, next[m], radius)) continue;
      pending.push(next[m], previous[m]);
      left--;
    }
  }

  private bridge(p: number, m: number, q: number, radius: number): boolean {
    const { xy, arriving, leaving, lengths, turns, flags } = this;
    const longest = LONGEST_BRIDGE * radius;
    if ((flags[p] | flags[m] | flags[q]) & GUARDED || lengths[p] > longest || lengths[m] > longest) return false;
    const dx = xy[2 * q] - xy[2 * p];
    const dy = xy[2 * q + 1] - xy[2 * p + 1];
    const length = norm(dx, dy);
    if (length > longest || this.side(m) >= 0) return false;
    // The directions from p and from q to the centre of the disc that rests on both.
    const along = length / (2 * radius);
    const across = Math.sqrt(1 - along * along);
    const fromPx = (along * dx + across * dy) / length;
    const fromPy = (along * dy - across * dx) / length;
    const fromQx = (across * dy - along * dx) / length;
    const fromQy = (-across * dx - along * dy) / length;
    const takenAtP = angleBetween(fromPx, fromPy, leaving[2 * p], leaving[2 * p + 1]);
    const takenAtQ = angleBetween(arriving[2 * q], arriving[2 * q + 1], fromQx, fromQy);
    // A negative angle means that the disc would cut one of the two edges.
    if (!(takenAtP >= 0 && takenAtQ >= 0 && turns[p] - takenAtP > -3 && turns[q] - takenAtQ > -3)) return false;
    leaving[2 * p] = fromPx;
    leaving[2 * p + 1] = fromPy;
    arriving[2 * q] = fromQx;
    arriving[2 * q + 1] = fromQy;
    turns[p] -= takenAtP;
    turns[q] -= takenAtQ;
    turns[m] = Number.NaN;
    this.skipped[q] += takenAtQ;
    lengths[p] = length;
    flags[p] |= BRIDGE;
    this.next[p] = q;
    this.previous[q] = p;
    if (this.first === m) this.first = q;
    return true;
  }

  private side(m: number): number {
    const { xy } = this;
    const p = 2 * this.previous[m];
    const q = 2 * this.next[m];
    return orient(xy[p], xy[p + 1], xy[2 * m], xy[2 * m + 1], xy[q], xy[q + 1]);
  }
}

function angleBetween(ux: number, uy: number, vx: number, vy: number): number {
  return Math.atan2(ux * vy - uy * vx, ux * vx + uy * vy);
}
