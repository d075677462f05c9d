import { Crossing } from './crossing.ts';
import { type Linework, sameVertex, vertexTotal } from './linework.ts';
import { orient } from './orientation.ts';
import { CROSS, meetingAt } from './segments.ts';
import { SweepStatus } from './sweep-status.ts';

/** What is told of a sweep. A method that returns true stops it. */
export interface SweepListener {
  /** Two segments cross away from any vertex. */
  crossed(s: number, t: number): boolean;
  /**
   * The sweep is at a vertex. `floor` is the segment below it or -1, and `arriving` are those that end at it or pass
   * through it, from the bottom up.
   */
  reached(vertex: number, floor: number, arriving: readonly number[], starting: readonly number[]): boolean;
  /** A segment has a new place, just above `floor` or lowest if that is -1. Those lower down are told first. */
  placed(s: number, floor: number): void;
}

/**
 * The sweep of Bentley and Ottmann (1979) with vertices, ordered by X and then Y, as its only events. Crossings are
 * never compared with each other: as in Boissonnat and Preparata, "Robust plane sweep for intersecting segments"
 * (2000), those before the next vertex may be handled in any order. Every decision is exact.
 *
 * "Above" a segment is its left, seen from the end that is swept first.
 */
export class SweepLine {
  /** For each segment, its end that is swept first; -1 for the last vertex of a path. */
  readonly head: Int32Array;
  private readonly xy: Float64Array;
  private readonly status: SweepStatus;
  /** The vertices in the order of the sweep. */
  private readonly order: Int32Array;
  /** For a place in `order`, the neighbours (lower, upper, …) that cross after the vertex before it. */
  private readonly due = new Map<number, number[]>();
  private readonly crossing = new Crossing();
  private place = 0;
  private stopped = false;

  constructor(linework: Linework) {
    const { xy, starts } = linework;
    const count = vertexTotal(linework);
    const compare = (v: number, w: number): number => xy[2 * v] - xy[2 * w] || xy[2 * v + 1] - xy[2 * w + 1];
    this.xy = xy;
    this.status = new SweepStatus(count);
    this.order = Int32Array.from(Array.from({ length: count }, (_, v) => v).sort(compare));
    this.head = new Int32Array(count).fill(-1);
    for (let path = 0; path + 1 < starts.length; path++) {
      for (let s = starts[path]; s + 1 < starts[path + 1]; s++) this.head[s] = compare(s, s + 1) < 0 ? s : s + 1;
    }
  }

  /** Says whether it got to the end. */
  run(listener: SweepListener): boolean {
    const { order, head, xy } = this;
    while (this.place < order.length && !this.stopped) {
      this.exchangeDue(listener);
      if (this.stopped) break;
      const vertex = order[this.place];
      const starting: number[] = [];
      let ending = -1;
      for (; this.place < order.length && sameVertex(xy, order[this.place], vertex); this.place++) {
        const v = order[this.place];
        for (let s = Math.max(v - 1, 0); s <= v; s++) {
          if (head[s] === v) starting.push(s);
          else if (head[s] >= 0) ending = s;
        }
      }
      this.pass(vertex, starting, ending, listener);
    }
    return !this.stopped;
  }

  tail(s: number): number {
    return 2 * s + 1 - this.head[s];
  }

  /** Positive if the vertex is above the segment. */
  side(s: number, vertex: number): number {
    const { xy } = this;
    const a = 2 * this.head[s];
    const b = 2 * this.tail(s);
    return orient(xy[a], xy[a + 1], xy[b], xy[b + 1], xy[2 * vertex], xy[2 * vertex + 1]);
  }

  private exchangeDue(listener: SweepListener): void {
    const { status } = this;
    const pending = this.due.get(this.place);
    if (!pending) return;
    for (let i = 0; i < pending.length && !this.stopped; i += 2) {
      const lower = status.slotOf[pending[i]];
      const upper = status.slotOf[pending[i + 1]];
      if (status.above[lower] !== upper) continue;
      this.stopped = listener.crossed(pending[i], pending[i + 1]);
      this.put(lower, pending[i + 1], listener);
      this.put(upper, pending[i], listener);
      this.schedule(status.below[lower], lower);
      this.schedule(upper, status.above[upper]);
    }
    this.due.delete(this.place);
  }

  /** Moves the sweep past a vertex. `ending` is any segment that ends there, or -1. */
  private pass(vertex: number, starting: number[], ending: number, listener: SweepListener): void {
    const { status, xy } = this;
    let floor = ending < 0 ? status.highestBelow((s) => this.side(s, vertex) > 0) : status.slotOf[ending];
    while (floor >= 0 && this.side(status.segmentIn[floor], vertex) === 0) floor = status.below[floor];
    const arriving: number[] = [];
    for (let slot = status.after(floor); slot >= 0; slot = status.above[slot]) {
      if (this.side(status.segmentIn[slot], vertex) !== 0) break;
      arriving.push(status.segmentIn[slot]);
    }
    this.stopped = listener.reached(vertex, this.segmentAt(floor), arriving, starting);
    const leaving = starting;
    for (const s of arriving) if (!sameVertex(xy, this.tail(s), vertex)) leaving.push(s);
    if (leaving.length > 1) leaving.sort((s, t) => this.side(t, this.tail(s)));
    for (let i = leaving.length; i < arriving.length; i++) status.remove(status.after(floor));
    let top = floor;
    for (let i = 0; i < leaving.length; i++) {
      top = i < arriving.length ? status.after(top) : status.insertAfter(top);
      this.put(top, leaving[i], listener);
    }
    this.schedule(floor, status.after(floor));
    if (top !== floor) this.schedule(top, status.above[top]);
  }

  private segmentAt(slot: number): number {
    return slot < 0 ? -1 : this.status.segmentIn[slot];
  }

  private put(slot: number, s: number, listener: SweepListener): void {
    this.status.put(slot, s);
    listener.placed(s, this.segmentAt(this.status.below[slot]));
  }

  /** Books the exchange of the segments in two neighbouring slots, if they are yet to cross away from any vertex. */
  private schedule(lower: number, upper: number): void {
    if (lower < 0 || upper < 0) return;
    const { xy, order } = this;
    const s = this.status.segmentIn[lower];
    const t = this.status.segmentIn[upper];
    if (this.side(t, this.tail(s)) <= 0 || meetingAt(xy, s, xy, t) !== CROSS) return;
    const crossing = this.crossing.set(xy, s, xy, t);
    let low = this.place;
    for (let high = order.length - 1; low < high; ) {
      const middle = (low + high) >> 1;
      const sign = crossing.compare(0, xy[2 * order[middle]]) || crossing.compare(1, xy[2 * order[middle] + 1]);
      if (sign === 0) return;
      if (sign < 0) high = middle;
      else low = middle + 1;
    }
    const pending = this.due.get(low);
    if (pending) pending.push(s, t);
    else this.due.set(low, [s, t]);
  }
}
