import type { Crossing } from '../../kernel/crossing.ts';
import { pathOf } from '../../kernel/linework.ts';
import { halfTurn, orient } from '../../kernel/orientation.ts';
import { BOUNDARY, EXTERIOR, INTERIOR, type Location } from '../../kernel/ring-location.ts';
import type { SegmentTree } from '../../kernel/segment-tree.ts';
import { onSegment } from '../../kernel/segments.ts';
import type { WeightedPaths } from '../../kernel/weighted-paths.ts';
import { cellBits } from './matrix.ts';

/** A spoke: the far end of its segment, the end that it points to, its operand, its weight, and its half turn. */
const STRIDE = 7;
const OPERAND = 4;
const WEIGHT = 5;
const HALF = 6;

/** Where an edge lies in an operand, from the windings on its two sides and the operand's own paths along it. */
export function edgeLocation(before: number, after: number, hasLine: boolean, hasRing: boolean): Location {
  if (before !== 0 && after !== 0) return INTERIOR;
  return hasRing ? BOUNDARY : hasLine ? INTERIOR : EXTERIOR;
}

/**
 * The pieces of segments that leave one point, in order round it. Their directions come from input vertices, so the
 * point itself is never rounded. One instance is meant to be cleared and filled again and again.
 */
export class Spokes {
  /** For each operand, the winding just west of the point, a hair above; NaN if the least round the point is 0. */
  readonly windings = new Float64Array(2);
  /** For each operand after `turn`, the point's location by its polygons alone. */
  readonly areaLocations: Location[] = [EXTERIOR, EXTERIOR];
  /** For each operand, whether one of its lines is among the spokes. */
  readonly onLine = [false, false];
  count = 0;
  private data = new Float64Array(16 * STRIDE);
  private order = new Int32Array(16);

  clear(): void {
    this.count = 0;
    this.onLine[0] = this.onLine[1] = false;
  }

  /** Adds a segment that holds (x, y), or that passes through the point if these are NaN. */
  add(paths: WeightedPaths, operand: number, s: number, x: number, y: number): void {
    const { xy } = paths;
    const weight = paths.weights[pathOf(paths, s)];
    if (weight === 0) this.onLine[operand] = true;
    if (xy[2 * s + 2] !== x || xy[2 * s + 3] !== y) this.push(xy, 2 * s, 2 * s + 2, operand, weight);
    if (xy[2 * s] !== x || xy[2 * s + 1] !== y) this.push(xy, 2 * s + 2, 2 * s, operand, -weight);
  }

  /** Adds every segment that holds (x, y). */
  addAt(paths: WeightedPaths, tree: SegmentTree, operand: number, x: number, y: number): void {
    const { xy } = paths;
    tree.search(x, y, x, y, (s) => {
      if (onSegment(xy[2 * s], xy[2 * s + 1], xy[2 * s + 2], xy[2 * s + 3], x, y)) this.add(paths, operand, s, x, y);
    });
  }

  /** Adds every segment through a crossing, of which `s` and `t` are known to be. False if one of them ends there. */
  addThrough(paths: WeightedPaths, tree: SegmentTree, operand: number, at: Crossing, s: number, t: number): boolean {
    const { xy } = paths;
    let isClear = true;
    tree.search(at.x, at.y, at.x, at.y, (u) => {
      if (u !== s && u !== t) {
        if (at.side(xy[2 * u], xy[2 * u + 1], xy[2 * u + 2], xy[2 * u + 3]) !== 0) return;
        const axis = xy[2 * u] === xy[2 * u + 2] ? 1 : 0;
        const ends = at.compare(axis, xy[2 * u + axis]) * at.compare(axis, xy[2 * u + 2 + axis]);
        if (ends === 0) isClear = false;
        if (ends >= 0) return;
      }
      this.add(paths, operand, u, Number.NaN, Number.NaN);
    });
    return isClear;
  }

  /** Goes once round the point, and gives the matrix bits of the spokes and of the sectors between them. */
  turn(): number {
    this.sort();
    const { data, order, count } = this;
    let a = Number.isNaN(this.windings[0]) ? this.depth(0) : this.windings[0];
    let b = Number.isNaN(this.windings[1]) ? this.depth(1) : this.windings[1];
    let bits = cellBits(a === 0 ? EXTERIOR : INTERIOR, b === 0 ? EXTERIOR : INTERIOR, 2);
    let inA: Location = a === 0 ? EXTERIOR : INTERIOR;
    let inB: Location = b === 0 ? EXTERIOR : INTERIOR;
    for (let i = 0; i < count; ) {
      const beforeA = a;
      const beforeB = b;
      // A bit for a line of A, a ring of A, a line of B and a ring of B.
      let kinds = 0;
      do {
        const weight = data[order[i] + WEIGHT];
        const ofB = data[order[i] + OPERAND] !== 0;
        if (ofB) b += weight;
        else a += weight;
        kinds |= (weight === 0 ? 1 : 2) << (ofB ? 2 : 0);
      } while (++i < count && this.compare(order[i - 1], order[i]) === 0);
      const row = edgeLocation(beforeA, a, (kinds & 1) !== 0, (kinds & 2) !== 0);
      const column = edgeLocation(beforeB, b, (kinds & 4) !== 0, (kinds & 8) !== 0);
      if (row === BOUNDARY) inA = BOUNDARY;
      if (column === BOUNDARY) inB = BOUNDARY;
      bits |= cellBits(row, column, 1) | cellBits(a === 0 ? EXTERIOR : INTERIOR, b === 0 ? EXTERIOR : INTERIOR, 2);
    }
    this.areaLocations[0] = inA;
    this.areaLocations[1] = inB;
    return bits;
  }

  /** How far an operand's winding falls below its starting value on the way round. */
  private depth(operand: number): number {
    const { data, order, count } = this;
    let winding = 0;
    let least = 0;
    for (let i = 0; i < count; i++) {
      if (data[order[i] + OPERAND] === operand) winding += data[order[i] + WEIGHT];
      if (winding < least) least = winding;
    }
    return -least;
  }

  private push(xy: Float64Array, from: number, to: number, operand: number, weight: number): void {
    if (this.count === this.order.length) {
      const larger = new Float64Array(2 * this.data.length);
      larger.set(this.data);
      this.data = larger;
      this.order = new Int32Array(2 * this.count);
    }
    const { data } = this;
    const at = STRIDE * this.count++;
    data[at] = xy[from];
    data[at + 1] = xy[from + 1];
    data[at + 2] = xy[to];
    data[at + 3] = xy[to + 1];
    data[at + OPERAND] = operand;
    data[at + WEIGHT] = weight;
    data[at + HALF] = halfTurn(xy[from], xy[from + 1], xy[to], xy[to + 1]);
  }

  private sort(): void {
    const { order, count } = this;
    for (let i = 0; i < count; i++) {
      let j = i;
      if (count <= 16) for (; j > 0 && this.compare(order[j - 1], STRIDE * i) > 0; j--) order[j] = order[j - 1];
      order[j] = STRIDE * i;
    }
    if (count > 16) order.subarray(0, count).sort((p, q) => this.compare(p, q));
  }

  private compare(p: number, q: number): number {
    const { data } = this;
    return (
      data[p + HALF] - data[q + HALF] ||
      orient(data[q], data[q + 1], data[q + 2], data[q + 3], data[p + 2], data[p + 3])
    );
  }
}
