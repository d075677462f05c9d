import { ints } from '../memory.ts';
import { orient } from '../orientation.ts';

const LEAF_SIZE = 8;

/**
 * Unit squares round integer points, in a k-d tree. A pixel holds its left and lower sides but not the other two, so
 * that it holds exactly the points that round to its centre.
 */
export class HotPixels {
  private readonly centres: Float64Array;
  private readonly order: Int32Array;
  private readonly segment = new Float64Array(4);
  private found: number[] = [];

  constructor(centres: Float64Array, count: number) {
    this.centres = centres;
    this.order = ints(count);
    for (let i = 0; i < count; i++) this.order[i] = i;
    this.arrange(0, count, 0);
  }

  /** The pixels that the segment passes through, in no particular order. */
  along(ax: number, ay: number, bx: number, by: number): number[] {
    const { segment } = this;
    const eastward = ax <= bx;
    segment[0] = eastward ? ax : bx;
    segment[1] = eastward ? ay : by;
    segment[2] = eastward ? bx : ax;
    segment[3] = eastward ? by : ay;
    this.found = [];
    const low = Math.round(Math.min(ay, by));
    this.visit(
      0,
      this.order.length,
      0,
      Math.round(segment[0]),
      low,
      Math.round(segment[2]),
      Math.round(Math.max(ay, by)),
    );
    return this.found;
  }

  /** Searches a subtree for centres in a box, which is the segment's own narrowed by the cuts so far. */
  private visit(start: number, end: number, axis: number, x0: number, y0: number, x1: number, y1: number): void {
    const { order, centres } = this;
    const isLeaf = end - start <= LEAF_SIZE;
    const middle = (start + end) >> 1;
    for (let i = isLeaf ? start : middle, stop = isLeaf ? end : middle + 1; i < stop; i++) {
      const x = centres[2 * order[i]];
      const y = centres[2 * order[i] + 1];
      if (x >= x0 && x <= x1 && y >= y0 && y <= y1 && this.lineMeets(x, y, x, y)) this.found.push(order[i]);
    }
    if (isLeaf) return;
    const cut = centres[2 * order[middle] + axis];
    if (cut < (axis === 0 ? x0 : y0)) {
      this.visit(middle + 1, end, 1 - axis, x0, y0, x1, y1);
    } else if (cut > (axis === 0 ? x1 : y1)) {
      this.visit(start, middle, 1 - axis, x0, y0, x1, y1);
    } else if (axis === 0) {
      if (this.lineMeets(x0, y0, cut, y1)) this.visit(start, middle, 1, x0, y0, cut, y1);
      if (this.lineMeets(cut, y0, x1, y1)) this.visit(middle + 1, end, 1, cut, y0, x1, y1);
    } else {
      if (this.lineMeets(x0, y0, x1, cut)) this.visit(start, middle, 0, x0, y0, x1, cut);
      if (this.lineMeets(x0, cut, x1, y1)) this.visit(middle + 1, end, 0, x0, cut, x1, y1);
    }
  }

  /** Whether the segment's line meets the block of pixels between two centres, which are within its box. */
  private lineMeets(x0: number, y0: number, x1: number, y1: number): boolean {
    const { segment } = this;
    const ax = segment[0];
    const ay = segment[1];
    const bx = segment[2];
    const by = segment[3];
    if (ax === bx || ay === by) return true;
    if (by > ay)
      return orient(ax, ay, bx, by, x0 - 0.5, y1 + 0.5) > 0 && orient(ax, ay, bx, by, x1 + 0.5, y0 - 0.5) < 0;
    return orient(ax, ay, bx, by, x1 + 0.5, y1 + 0.5) > 0 && orient(ax, ay, bx, by, x0 - 0.5, y0 - 0.5) <= 0;
  }

  /** Puts the median by one axis in the middle, by Hoare's selection, and arranges each half by the other axis. */
  private arrange(start: number, end: number, axis: number): void {
    if (end - start <= LEAF_SIZE) return;
    const { order, centres } = this;
    const middle = (start + end) >> 1;
    for (let low = start, high = end - 1, seed = end; low < high; ) {
      // A scattered pivot, as the vertices of a ring rise and fall in just the way that defeats a fixed one.
      seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
      const pivot = centres[2 * order[low + Math.floor((seed / 2 ** 32) * (high - low + 1))] + axis];
      let i = low;
      let j = high;
      while (i <= j) {
        while (centres[2 * order[i] + axis] < pivot) i++;
        while (centres[2 * order[j] + axis] > pivot) j--;
        if (i > j) break;
        const held = order[i];
        order[i++] = order[j];
        order[j--] = held;
      }
      if (j < middle) low = i;
      if (middle < i) high = j;
    }
    this.arrange(start, middle, 1 - axis);
    this.arrange(middle + 1, end, 1 - axis);
  }
}
