import type { Position } from '../../geometry/types.ts';
import type { Facets } from '../distance/facets.ts';
import { TurnedBoxes } from '../distance/turned-boxes.ts';
import { norm } from '../measure/length.ts';
import { LEAST_RADIUS, RADIANS } from './ellipsoid.ts';

type Vector = readonly number[];

/** The straight line through the earth between the ends of an arc. */
export interface Chord {
  readonly ends: readonly Vector[];
  /** At least the length of the arc. */
  readonly length: number;
}

/** Far more than rounding can move a place in space, in metres. */
const ROUNDING = 1e-7;

/**
 * A prism in space that holds some arcs: a turned box on the plane that touches the earth at one place, and a range of
 * heights. Unlike a cap it is thin round long arcs that lie side by side.
 */
export class Slab {
  /** The chords, as seen from above. */
  readonly plan: Facets;
  readonly outline = new TurnedBoxes();
  /** How far an arc may lie outside the outline. */
  readonly margin: number;
  private readonly bottom: number;
  private readonly top: number;
  /** East, north and up. */
  private readonly axes: readonly Vector[];
  private readonly corners: Vector[] = [];

  /** No place on the arcs is more than `radius` metres from the centre. */
  constructor(chords: readonly Chord[], [longitude, latitude]: Position, radius: number) {
    const [sinX, cosX] = [Math.sin(longitude * RADIANS), Math.cos(longitude * RADIANS)];
    const [sinY, cosY] = [Math.sin(latitude * RADIANS), Math.cos(latitude * RADIANS)];
    const east = [-sinX, cosX, 0];
    const north = [-sinY * cosX, -sinY * sinX, cosY];
    const up = [cosY * cosX, cosY * sinX, sinY];
    const plan = new Float64Array(4 * chords.length);
    let [used, longest, bottom, top] = [0, 0, Infinity, -Infinity];
    for (const { ends, length } of chords) {
      longest = Math.max(longest, length);
      for (const end of ends) {
        plan[used++] = dot(end, east);
        plan[used++] = dot(end, north);
        bottom = Math.min(bottom, dot(end, up));
        top = Math.max(top, dot(end, up));
      }
    }
    // A geodesic bends only about the surface's normal, so it bulges from its chord along the normals that it passes.
    const bulge = (longest * longest) / (8 * LEAST_RADIUS);
    const tilt = Math.min(1, radius / LEAST_RADIUS);
    this.axes = [east, north, up];
    this.plan = plan;
    this.margin = bulge * tilt + ROUNDING;
    this.bottom = bottom - (tilt < 1 ? 0 : bulge) - ROUNDING;
    this.top = top + bulge + ROUNDING;
    this.outline.add(plan, [...chords.keys()], 0, chords.length, undefined);
    const flat = this.outline.corners(0);
    for (let k = 0; k < flat.length; k += 2) {
      for (const height of [this.bottom, this.top]) {
        this.corners.push(up.map((_, axis) => flat[k] * east[axis] + flat[k + 1] * north[axis] + height * up[axis]));
      }
    }
  }

  /** At most the straight distance between anything in this slab and anything in the other. */
  gapTo(other: Slab): number {
    return Math.max(this.gapInOwnAxes(other), other.gapInOwnAxes(this)) - this.margin - other.margin;
  }

  private gapInOwnAxes({ corners }: Slab): number {
    const { axes } = this;
    const places: number[] = [];
    let lowest = Infinity;
    let highest = -Infinity;
    for (const corner of corners) {
      places.push(dot(corner, axes[0]), dot(corner, axes[1]));
      lowest = Math.min(lowest, dot(corner, axes[2]));
      highest = Math.max(highest, dot(corner, axes[2]));
    }
    return norm(this.outline.gapToHull(0, places), Math.max(0, lowest - this.top, this.bottom - highest));
  }
}

function dot(p: Vector, q: Vector): number {
  return p[0] * q[0] + p[1] * q[1] + p[2] * q[2];
}
