import { CROSS, foldsBack, meetingAt } from './segments.ts';

export interface PairLimits {
  /** Stop once this many pairs are found. */
  readonly pairs?: number;
  /** Stop once this many pairs that cross are found. */
  readonly crossings?: number;
}

/** The pairs of segments that meet, in no particular order. */
export class PairList {
  /** Three numbers per pair: segment s, segment t, and how they meet (the bits of `segments.ts`). */
  readonly entries: number[] = [];
  /** Whether the search stopped at a limit, so that there may be more. */
  full = false;
  private entriesLeft: number;
  private crossingsLeft: number;

  constructor(limits?: PairLimits) {
    this.entriesLeft = limits?.pairs ?? 2 ** 30 - 1;
    this.crossingsLeft = limits?.crossings ?? 2 ** 30 - 1;
  }

  /** Adds segments of two lineworks if they meet. */
  test(a: Float64Array, s: number, b: Float64Array, t: number): void {
    const how = meetingAt(a, s, b, t);
    if (how === 0) return;
    this.entries.push(s, t, how);
    if (--this.entriesLeft <= 0 || (how === CROSS && --this.crossingsLeft <= 0)) this.full = true;
  }

  /** Adds segments of one linework, the lower first, if they meet in more than the joint between neighbours. */
  testWithin(xy: Float64Array, s: number, t: number): void {
    const low = s < t ? s : t;
    const high = s < t ? t : s;
    if (high !== low + 1 || foldsBack(xy, low)) this.test(xy, low, xy, high);
  }
}
