import type { Envelope } from '../../geometry/envelope.ts';
import type { Position } from '../../geometry/types.ts';
import type { Facets } from '../distance/facets.ts';
import { norm } from '../measure/length.ts';

/** A place and a unit direction. */
interface Ray {
  readonly x: number;
  readonly y: number;
  readonly ux: number;
  readonly uy: number;
}

/**
 * The corners of a convex piece of the plane, anticlockwise, or the two ends of a segment. Each has the direction of the
 * side that leaves it, which the rounded ends of a very short side would not give.
 */
export type Corners = readonly Ray[];

export function cornersOfBox({ minX, minY, maxX, maxY }: Envelope): Corners {
  return [
    { x: minX, y: minY, ux: 1, uy: 0 },
    { x: maxX, y: minY, ux: 0, uy: 1 },
    { x: maxX, y: maxY, ux: -1, uy: 0 },
    { x: minX, y: maxY, ux: 0, uy: -1 },
  ];
}

export function endsOf(facets: Facets, facet: number): Corners {
  const i = 4 * facet;
  const length = norm(facets[i + 2] - facets[i], facets[i + 3] - facets[i + 1]) || 1;
  const ux = (facets[i + 2] - facets[i]) / length;
  const uy = (facets[i + 3] - facets[i + 1]) / length;
  return [
    { x: facets[i], y: facets[i + 1], ux, uy },
    { x: facets[i + 2], y: facets[i + 3], ux: -ux, uy: -uy },
  ];
}

export function meanOf(corners: Corners): Position {
  const { x, y } = corners[0];
  let dx = 0;
  let dy = 0;
  for (const corner of corners) {
    dx += (corner.x - x) / corners.length;
    dy += (corner.y - y) / corners.length;
  }
  return [x + dx, y + dy];
}

function leftOf(line: Ray, x: number, y: number): number {
  return line.ux * (y - line.y) - line.uy * (x - line.x);
}

/** The parts of a piece on either side of a line. */
export function cut(corners: Corners, line: Ray): Corners[] {
  const parts = [1, -1].map((sign) => {
    const part: Ray[] = [];
    for (let i = 0; i < corners.length; i++) {
      const from = corners[i];
      const to = corners[(i + 1) % corners.length];
      const start = sign * leftOf(line, from.x, from.y);
      const end = sign * leftOf(line, to.x, to.y);
      if (start > 0) part.push(from);
      if (start > 0 === end > 0) continue;
      const share = start / (start - end);
      const { ux, uy } = start > 0 ? { ux: sign * line.ux, uy: sign * line.uy } : from;
      const x = end === 0 ? to.x : from.x + share * (to.x - from.x);
      part.push({ x, y: end === 0 ? to.y : from.y + share * (to.y - from.y), ux, uy });
    }
    // The side of a segment is met there and back.
    return corners.length === 2 && part.length === 3 ? part.slice(0, 2) : part;
  });
  return parts.filter((part) => part.length > 0);
}

/** The halves of a piece, across its longer extent; none if that is at most `least`. */
export function halves(corners: Corners, least: number): Corners[] {
  let { x: minX, y: minY, x: maxX, y: maxY } = corners[0];
  for (const { x, y } of corners) {
    minX = Math.min(minX, x);
    minY = Math.min(minY, y);
    maxX = Math.max(maxX, x);
    maxY = Math.max(maxY, y);
  }
  if (!(Math.max(maxX - minX, maxY - minY) > least)) return [];
  const uy = +(maxX - minX >= maxY - minY);
  return cut(corners, { x: minX / 2 + maxX / 2, y: minY / 2 + maxY / 2, ux: 1 - uy, uy });
}

/**
 * Of some facets, those that go more than `margin` into a piece which has an area, and of these the ones that go right
 * through it.
 */
export function facetsInside(
  corners: Corners,
  facets: Facets,
  candidates: readonly number[],
  margin: number,
): { inside: number[]; through: number[] } {
  const inside: number[] = [];
  const through: number[] = [];
  for (const facet of candidates) {
    const i = 4 * facet;
    let from = 0;
    let to = 1;
    for (let k = 0; k < corners.length && from < to; k++) {
      const start = leftOf(corners[k], facets[i], facets[i + 1]) - margin;
      const end = leftOf(corners[k], facets[i + 2], facets[i + 3]) - margin;
      if (start <= 0 && end <= 0) to = -1;
      else if (start < 0) from = Math.max(from, start / (start - end));
      else if (end < 0) to = Math.min(to, start / (start - end));
    }
    if (from >= to) continue;
    inside.push(facet);
    if (from > 0 && to < 1) through.push(facet);
  }
  return { inside, through };
}
