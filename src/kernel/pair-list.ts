import {
  CROSS,
  foldsBack,
  meetingAt,
  OVERLAP,
  S_END_ON_T,
  S_START_ON_T,
  T_END_ON_S,
  T_START_ON_S,
} from './segments.ts';

export interface PairOptions {
  /** Leave out pairs of one linework that only share an end, if both its vertices have their lowest bit set here. */
  readonly knownJoints?: Uint8Array;
  /** Stop once this many pairs are found. */
  readonly pairs?: number;
  /** Stop once this many pairs that cross are found. */
  readonly crossings?: number;
}

/**
 * The pairs of segments that meet, in no particular order. Where dozens end in one point, pairs that share only that
 * may be left out, but each of those segments is in some pair that is listed.
 */
export class PairList {
  /** Three numbers per pair: segment s, segment t, and how they meet (the bits of `segments.ts`). */
  readonly entries: number[] = [];
  /** Whether the search stopped at a limit, so that there may be more. */
  full = false;
  /** How many pairs met in more than an end of both. */
  met = 0;
  private entriesLeft: number;
  private crossingsLeft: number;
  private readonly knownJoints: Uint8Array | undefined;

  constructor(options?: PairOptions) {
    this.entriesLeft = Math.min(options?.pairs ?? Infinity, 2 ** 30 - 1) | 0;
    this.crossingsLeft = Math.min(options?.crossings ?? Infinity, 2 ** 30 - 1) | 0;
    this.knownJoints = options?.knownJoints;
  }

  /** Adds segments of two lineworks if they meet. */
  test(a: Float64Array, s: number, b: Float64Array, t: number): void {
    const how = meetingAt(a, s, b, t);
    if (how === 0) return;
    if (!(how & OVERLAP) && how & (S_START_ON_T | S_END_ON_T) && how & (T_START_ON_S | T_END_ON_S)) {
      const known = this.knownJoints;
      if (known && known[how & S_START_ON_T ? s : s + 1] & known[how & T_START_ON_S ? t : t + 1] & 1) return;
    } else {
      this.met++;
    }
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
