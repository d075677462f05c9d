import { type Linework, sameVertex } from './linework.ts';
import { SweepLine, type SweepListener } from './sweep-line.ts';

/** Where more segments than this end in one point, they are not all paired with each other. */
const MOST_PAIRED = 32;
/** Of two segments, at most one is a third's neighbour in a path, with which it makes no pair. */
const DELEGATES = 2;

/**
 * Reports once each pair of segments that meet, in O((n + k) log n), until `report` returns true. Of many that only
 * share an end, each is paired with just a few on either side of segment number `split`.
 */
export function sweep(linework: Linework, report: (s: number, t: number) => boolean, split = 0): void {
  const line = new SweepLine(linework);
  line.run(new PairReporter(linework, line, report, split));
}

class PairReporter implements SweepListener {
  readonly crossed: (s: number, t: number) => boolean;
  private readonly xy: Float64Array;
  private readonly line: SweepLine;
  private readonly split: number;

  constructor({ xy }: Linework, line: SweepLine, report: (s: number, t: number) => boolean, split: number) {
    this.crossed = report;
    this.xy = xy;
    this.line = line;
    this.split = split;
  }

  placed(): void {}

  reached(vertex: number, _floor: number, arriving: readonly number[], starting: readonly number[]): boolean {
    const all = arriving.concat(starting);
    if (all.length <= MOST_PAIRED) return this.pairUp(vertex, all, all.length);
    const leading: number[] = [];
    const others: number[] = [];
    const delegates = [0, 0];
    for (const s of all) {
      const endsHere = sameVertex(this.xy, s, vertex) || sameVertex(this.xy, s + 1, vertex);
      (!endsHere || delegates[s < this.split ? 0 : 1]++ < DELEGATES ? leading : others).push(s);
    }
    return (
      this.pairUp(vertex, leading.concat(others), leading.length) ||
      this.pairThoseInLine(others.filter((s) => this.startsAt(s, vertex)))
    );
  }

  private startsAt(s: number, vertex: number): boolean {
    return sameVertex(this.xy, this.line.head[s], vertex);
  }

  /** Pairs each of the first `count` segments with all after it. Those that arrive on one line met where they joined. */
  private pairUp(vertex: number, segments: readonly number[], count: number): boolean {
    const { line } = this;
    for (let i = 0; i < count; i++) {
      const s = segments[i];
      for (let j = i + 1; j < segments.length; j++) {
        const t = segments[j];
        if (!this.startsAt(t, vertex) && !this.startsAt(s, vertex) && line.side(s, line.head[t]) === 0) continue;
        if (this.crossed(s, t)) return true;
      }
    }
    return false;
  }

  /** Of segments that start in one point, pairs those that go the same way. */
  private pairThoseInLine(starting: number[]): boolean {
    const { line } = this;
    starting.sort((s, t) => line.side(t, line.tail(s)));
    for (let i = 1; i < starting.length; i++) {
      for (let j = i - 1; j >= 0 && line.side(starting[j], line.tail(starting[i])) === 0; j--) {
        if (this.crossed(starting[i], starting[j])) return true;
      }
    }
    return false;
  }
}
