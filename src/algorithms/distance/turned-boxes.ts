import { floats } from '../../kernel/memory.ts';
import { norm } from '../measure/length.ts';
import type { Facets } from './facets.ts';

// The numbers of one box: the unit vector of its first axis; then its centre, and half its extent, along that axis and
// along the one to its left.
const UX = 0;
const UY = 1;
const U = 2;
const V = 3;
const HALF_U = 4;
const HALF_V = 5;
const STRIDE = 6;

/**
 * Boxes round groups of facets, each turned to the direction that most of its facets' length has. Upright boxes round
 * long, slanting segments, as in a star or a tilted comb, all overlap; these do not. They are padded, so that rounding
 * never makes a gap look wider than it is.
 */
export class TurnedBoxes {
  private values: Float64Array = floats(STRIDE);
  private count = 0;

  /** Adds the box of the facets listed from `start` up to `end` of `order`, each widened by its `reach`. */
  add(facets: Facets, order: readonly number[], start: number, end: number, reach: Float64Array | undefined): void {
    // Doubling the angles lets opposite directions add up instead of cancelling.
    let cos = 0;
    let sin = 0;
    for (let k = start; k < end; k++) {
      const i = 4 * order[k];
      const dx = facets[i + 2] - facets[i];
      const dy = facets[i + 3] - facets[i + 1];
      cos += dx * dx - dy * dy;
      sin += 2 * dx * dy;
    }
    const size = Math.sqrt(cos * cos + sin * sin);
    const turned = size > 1e-140 && size < 1e140;
    const along = size + Math.abs(cos);
    const length = Math.sqrt(along * along + sin * sin);
    const ux = turned ? along / length : 1;
    const uy = turned ? (cos < 0 ? -sin : sin) / length : 0;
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
    const at = STRIDE * this.count++;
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
    return outside(du, Math.abs(y * b[i + UX] - x * b[i + UY] - b[i + V]) - b[i + HALF_V]);
  }

  /** At most the distance between anything in a box here and anything in one there. */
  gapToBox(box: number, others: TurnedBoxes, other: number): number {
    const i = STRIDE * box;
    const j = STRIDE * other;
    return Math.max(gapInAxesOf(this.values, i, others.values, j), gapInAxesOf(others.values, j, this.values, i));
  }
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
