import { norm } from '../measure/length.ts';
import type { Facets } from './facets.ts';

/** A trapezium round facets that fan out. Near the hub of a star, every box round a few spikes overlaps all others. */
export interface Wedge {
  /** X and Y of each corner. */
  readonly corners: readonly number[];
  /** For each of the two slanting sides: X and Y of its outward unit normal, and how far along that it lies. */
  readonly sides: readonly number[];
}

/** A box whose axis U runs along (ux, uy). Rounding moves nothing in it by more than the padding. */
interface Frame {
  readonly ux: number;
  readonly uy: number;
  readonly minU: number;
  readonly maxU: number;
  readonly width: number;
  readonly padding: number;
}

/** The wedge round the facets listed from `start` up to `end` of `order`, unless their box is about as tight. */
export function wedgeRound(
  facets: Facets,
  order: readonly number[],
  start: number,
  end: number,
  { ux, uy, minU, maxU, width, padding }: Frame,
): Wedge | undefined {
  // How far the facets reach across the axis: down in the near half and in the far half, then up in each.
  const reach = [Infinity, Infinity, -Infinity, -Infinity];
  for (let k = start; k < end; k++) {
    for (let i = 4 * order[k], last = i + 2; i <= last; i += 2) {
      const half = +(facets[i] * ux + facets[i + 1] * uy > (minU + maxU) / 2);
      const v = facets[i + 1] * ux - facets[i] * uy;
      if (v < reach[half]) reach[half] = v;
      if (v > reach[2 + half]) reach[2 + half] = v;
    }
  }
  const length = maxU - minU;
  if (!(Math.min(reach[2] - reach[0], reach[3] - reach[1]) < width / 2 && width < length && padding < width)) return;
  const lowSlope = (reach[1] - reach[0]) / length;
  const highSlope = (reach[3] - reach[2]) / length;
  let low = Infinity;
  let high = -Infinity;
  for (let k = start; k < end; k++) {
    for (let i = 4 * order[k], last = i + 2; i <= last; i += 2) {
      const u = facets[i] * ux + facets[i + 1] * uy;
      const v = facets[i + 1] * ux - facets[i] * uy;
      low = Math.min(low, v - lowSlope * u - 4 * padding);
      high = Math.max(high, v - highSlope * u + 4 * padding);
    }
  }
  if (!Number.isFinite(high - low)) return;
  const side = (slope: number, offset: number, sign: number): number[] =>
    [-uy - slope * ux, ux - slope * uy, offset].map((value) => (sign * value) / norm(1, slope));
  const [from, to] = [minU - padding, maxU + padding];
  const across = [low + lowSlope * from, low + lowSlope * to, high + highSlope * from, high + highSlope * to];
  return {
    corners: cornersOf(ux, uy, from, to, across),
    sides: side(lowSlope, low, -1).concat(side(highSlope, high, 1)),
  };
}

/** X and Y of the places that lie in turn at `from` and at `to` along (ux, uy), and each so far to its left. */
export function cornersOf(ux: number, uy: number, from: number, to: number, across: readonly number[]): number[] {
  const corners: number[] = [];
  for (let k = 0; k < across.length; k++) {
    const u = k & 1 ? to : from;
    corners.push(u * ux - across[k] * uy, u * uy + across[k] * ux);
  }
  return corners;
}

/** At most the distance from the wedge to the convex hull of some places, given as X and Y of each. */
export function gapToWedge({ sides }: Wedge, places: readonly number[]): number {
  let first = Infinity;
  let second = Infinity;
  for (let i = 0; i < places.length; i += 2) {
    const x = places[i];
    const y = places[i + 1];
    const rounding = 8 * Number.EPSILON * (Math.abs(x) + Math.abs(y));
    first = Math.min(first, x * sides[0] + y * sides[1] - sides[2] - rounding);
    second = Math.min(second, x * sides[3] + y * sides[4] - sides[5] - rounding);
  }
  const gap = Math.max(first, second);
  return gap > 0 ? gap : 0;
}
