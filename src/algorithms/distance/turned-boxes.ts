import type { Position } from '../../geometry/types.ts';
import { floats } from '../../kernel/memory.ts';
import { norm } from '../measure/length.ts';
import type { Facets } from './facets.ts';
import { cornersOf, gapToWedge, type Wedge, wedgeRound } from './wedge.ts';

// The numbers of one box: the unit vector of its first axis; then its centre, and half its extent, along that axis and
// along the one to its left.
const UX = 0;
const UY = 1;
const U = 2;
const V = 3;
const HALF_U = 4;
const HALF_V = 5;
/** 1 if the facets are long for their box, so that where their middles lie says little of where they go. */
const LONG = 6;
const STRIDE = 7;

/** Facets are long if their root mean square is over this share of the box's longer side. */
const LONG_SHARE = 0.3;
/** Points are taken to lie in a row if their directions from the first agree this well. */
const IN_A_ROW = 0.95;

/**
 * Boxes round groups of facets, each turned to the direction that most of its facets' length has. Upright boxes round
 * long, slanting segments, as in a star or a tilted comb, all overlap; these do not. They are padded, so that rounding
 * never makes a gap look wider than it is. Facets that fan out get a wedge as well.
 */
export class TurnedBoxes {
  private values: Float64Array = floats(STRIDE);
  private readonly wedges: (Wedge | undefined)[] = [];

  /** Adds the box of the facets listed from `start` up to `end` of `order`, each widened by its `reach`. */
  add(facets: Facets, order: readonly number[], start: number, end: number, reach: Float64Array | undefined): void {
    // Doubling the angles lets opposite directions add up instead of cancelling.
    let cos = 0;
    let sin = 0;
    let squares = 0;
    for (let k = start; k < end; k++) {
      const i = 4 * order[k];
      const dx = facets[i + 2] - facets[i];
      const dy = facets[i + 3] - facets[i + 1];
      cos += dx * dx - dy * dy;
      sin += 2 * dx * dy;
      squares += dx * dx + dy * dy;
    }
    if (squares === 0) [cos, sin] = rowDirection(facets, order, start, end);
    const size = Math.sqrt(cos * cos + sin * sin);
    const turned = size > 1e-140 && size < 1e140;
    const along = size + Math.abs(cos);
    const length = Math.sqrt(along * along + sin * sin);
    const ux = turned ? (cos < 0 ? sin : along) / length : 1;
    const uy = turned ? (cos < 0 ? along : sin) / length : 0;
    let minU = Infinity;
    let minV = Infinity;
    let maxU = -Infinity;
    let maxV = -Infinity;
    for (let k = start; k < end; k++) {
      const extra = reach ? reach[order[k]] : 0;
      for (let i = 4 * order[k], last = i + 2; i <= last; i += 2) {
        const u = facets[i] * ux + facets[i + 1] * uy;
        const v = facets[i + 1] * ux - facets[i] * uy;
        if (u - extra < minU) minU = u - extra;
        if (u + extra > maxU) maxU = u + extra;
        if (v - extra < minV) minV = v - extra;
        if (v + extra > maxV) maxV = v + extra;
      }
    }
    const padding = 16 * Number.EPSILON * Math.max(-minU, maxU, -minV, maxV);
    const at = STRIDE * this.wedges.length;
    if (at === this.values.length) {
      const larger = floats(4 * at);
      larger.set(this.values);
      this.values = larger;
    }
    const { values } = this;
    values[at + UX] = ux;
    values[at + UY] = uy;
    values[at + U] = minU / 2 + maxU / 2;
    values[at + V] = minV / 2 + maxV / 2;
    values[at + HALF_U] = maxU / 2 - minU / 2 + padding;
    values[at + HALF_V] = maxV / 2 - minV / 2 + padding;
    const isLong = turned && squares > (end - start) * (LONG_SHARE * Math.max(maxU - minU, maxV - minV)) ** 2;
    values[at + LONG] = +isLong;
    const frame = isLong && !reach && end - start > 1 && { ux, uy, minU, maxU, width: maxV - minV, padding };
    this.wedges.push(frame ? wedgeRound(facets, order, start, end, frame) : undefined);
  }

  /** The direction of the box's facets, if they are long for it. */
  grain(box: number): Position | undefined {
    const i = STRIDE * box;
    return this.values[i + LONG] ? [this.values[i + UX], this.values[i + UY]] : undefined;
  }

  size(box: number): number {
    return this.values[STRIDE * box + HALF_U] + this.values[STRIDE * box + HALF_V];
  }

  holds(box: number, x: number, y: number): boolean {
    const b = this.values;
    const i = STRIDE * box;
    const inU = Math.abs(x * b[i + UX] + y * b[i + UY] - b[i + U]) <= b[i + HALF_U];
    return (+inU & +(Math.abs(y * b[i + UX] - x * b[i + UY] - b[i + V]) <= b[i + HALF_V])) === 1;
  }

  /** At most the distance from (x, y) to anything in the box. */
  gapToPoint(box: number, x: number, y: number): number {
    const b = this.values;
    const i = STRIDE * box;
    const du = Math.abs(x * b[i + UX] + y * b[i + UY] - b[i + U]) - b[i + HALF_U];
    const gap = outside(du, Math.abs(y * b[i + UX] - x * b[i + UY] - b[i + V]) - b[i + HALF_V]);
    const wedge = this.wedges[box];
    return wedge ? Math.max(gap, gapToWedge(wedge, [x, y])) : gap;
  }

  /** At most the distance between anything in a box here and anything in one there. */
  gapToBox(box: number, others: TurnedBoxes, other: number): number {
    const i = STRIDE * box;
    const j = STRIDE * other;
    let gap = Math.max(gapInAxesOf(this.values, i, others.values, j), gapInAxesOf(others.values, j, this.values, i));
    const ours = this.wedges[box];
    const theirs = others.wedges[other];
    if (ours) gap = Math.max(gap, gapToWedge(ours, others.corners(other)));
    return theirs ? Math.max(gap, gapToWedge(theirs, this.corners(box))) : gap;
  }

  /** At most the distance between anything in the box and the convex hull of some places, given as X and Y of each. */
  gapToHull(box: number, places: readonly number[]): number {
    const b = this.values;
    const i = STRIDE * box;
    let [minU, minV, maxU, maxV] = [Infinity, Infinity, -Infinity, -Infinity];
    for (let k = 0; k < places.length; k += 2) {
      const u = places[k] * b[i + UX] + places[k + 1] * b[i + UY] - b[i + U];
      const v = places[k + 1] * b[i + UX] - places[k] * b[i + UY] - b[i + V];
      minU = Math.min(minU, u);
      minV = Math.min(minV, v);
      maxU = Math.max(maxU, u);
      maxV = Math.max(maxV, v);
    }
    const gap = outside(Math.max(minU, -maxU) - b[i + HALF_U], Math.max(minV, -maxV) - b[i + HALF_V]);
    const wedge = this.wedges[box];
    return wedge ? Math.max(gap, gapToWedge(wedge, places)) : gap;
  }

  /** The box's shorter side. */
  width(box: number): number {
    return 2 * Math.min(this.values[STRIDE * box + HALF_U], this.values[STRIDE * box + HALF_V]);
  }

  /** X and Y of four places whose convex hull holds the box's facets. */
  corners(box: number): readonly number[] {
    const wedge = this.wedges[box];
    if (wedge) return wedge.corners;
    const b = this.values;
    const i = STRIDE * box;
    const low = b[i + V] - b[i + HALF_V];
    const high = b[i + V] + b[i + HALF_V];
    return cornersOf(b[i + UX], b[i + UY], b[i + U] - b[i + HALF_U], b[i + U] + b[i + HALF_U], [low, low, high, high]);
  }
}

/** The doubled angle of the row that some lone points lie in, as a vector; 0 if they lie in none. */
function rowDirection(facets: Facets, order: readonly number[], start: number, end: number): Position {
  const first = 4 * order[start];
  let cos = 0;
  let sin = 0;
  let squares = 0;
  for (let k = start + 1; k < end; k++) {
    const dx = facets[4 * order[k]] - facets[first];
    const dy = facets[4 * order[k] + 1] - facets[first + 1];
    cos += dx * dx - dy * dy;
    sin += 2 * dx * dy;
    squares += dx * dx + dy * dy;
  }
  return norm(cos, sin) > IN_A_ROW * squares ? [cos, sin] : [0, 0];
}

function gapInAxesOf(a: Float64Array, i: number, b: Float64Array, j: number): number {
  const cos = b[j + UX] * a[i + UX] + b[j + UY] * a[i + UY];
  const sin = b[j + UY] * a[i + UX] - b[j + UX] * a[i + UY];
  const halfU = a[i + HALF_U] + Math.abs(b[j + HALF_U] * cos) + Math.abs(b[j + HALF_V] * sin);
  const halfV = a[i + HALF_V] + Math.abs(b[j + HALF_U] * sin) + Math.abs(b[j + HALF_V] * cos);
  const du = Math.abs(b[j + U] * cos - b[j + V] * sin - a[i + U]) - halfU;
  return outside(du, Math.abs(b[j + U] * sin + b[j + V] * cos - a[i + V]) - halfV);
}

function outside(du: number, dv: number): number {
  if (du > 0) return (dv > 0 ? norm(du, dv) : du) * (1 - 16 * Number.EPSILON);
  return dv > 0 ? dv * (1 - 16 * Number.EPSILON) : 0;
}
