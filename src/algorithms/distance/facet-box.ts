import { norm } from '../measure/length.ts';
import type { Facets } from './facets.ts';

/**
 * A box round some facets, turned to the direction that most of their length has. Upright boxes round long, slanting
 * segments, as in a star or a tilted comb, all overlap; these do not. It is padded, so that rounding never makes a gap
 * look wider than it is.
 */
export class FacetBox {
  /** The unit vector of the box's first axis. */
  readonly ux: number;
  readonly uy: number;
  /** The centre and half the extent along that axis, and along the one to its left. */
  readonly u: number;
  readonly v: number;
  readonly halfU: number;
  readonly halfV: number;

  /** Holds the facets listed from `start` up to `end` of `order`, each widened by its `reach`. */
  constructor(facets: Facets, order: Int32Array, start: number, end: number, reach?: Float64Array) {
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
    const size = norm(cos, sin);
    const turned = size > 1e-280 && size < 1e280;
    const along = size + Math.abs(cos);
    const ux = turned ? along / norm(along, sin) : 1;
    const uy = turned ? (cos < 0 ? -sin : sin) / norm(along, sin) : 0;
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
    this.ux = ux;
    this.uy = uy;
    this.u = minU / 2 + maxU / 2;
    this.v = minV / 2 + maxV / 2;
    this.halfU = maxU / 2 - minU / 2 + padding;
    this.halfV = maxV / 2 - minV / 2 + padding;
  }

  /** At most the distance from (x, y) to anything in the box. */
  gapToPoint(x: number, y: number): number {
    const du = Math.abs(x * this.ux + y * this.uy - this.u) - this.halfU;
    const dv = Math.abs(y * this.ux - x * this.uy - this.v) - this.halfV;
    return outside(du, dv);
  }

  /** At most the distance between anything in this box and anything in the other. */
  gapToBox(other: FacetBox): number {
    return Math.max(this.gapInOwnAxes(other), other.gapInOwnAxes(this));
  }

  private gapInOwnAxes({ ux, uy, u, v, halfU, halfV }: FacetBox): number {
    const cos = ux * this.ux + uy * this.uy;
    const sin = uy * this.ux - ux * this.uy;
    const du = Math.abs(u * cos - v * sin - this.u) - this.halfU - Math.abs(halfU * cos) - Math.abs(halfV * sin);
    const dv = Math.abs(u * sin + v * cos - this.v) - this.halfV - Math.abs(halfU * sin) - Math.abs(halfV * cos);
    return outside(du, dv);
  }
}

function outside(du: number, dv: number): number {
  if (du > 0) return (dv > 0 ? norm(du, dv) : du) * (1 - 16 * Number.EPSILON);
  return dv > 0 ? dv * (1 - 16 * Number.EPSILON) : 0;
}
