import type { Position } from '../../geometry/types.ts';
import { PointTable } from '../../kernel/point-table.ts';
import { partSheaf } from '../distance/sheaves.ts';
import type { Arc } from './arc.ts';
import { course, GREATEST_RADIUS, inSpace, LEAST_RADIUS, travel } from './ellipsoid.ts';
import { type Chord, Slab } from './slab.ts';

interface Item extends Chord {
  readonly arc: Arc;
  /** Into how many pieces it may still be cut. Without a limit, arcs that lie on each other would be cut for ever. */
  readonly pieces: number;
}

/** Caps up to this radius are convex, so they hold an arc if they hold its ends. */
const LARGEST_CONVEX = 9_000_000;
/** Up to this distance a chord gives the length of the geodesic to a few centimetres. */
const NEARBY = 100_000;
const CROWD = 16;
/** A shorter arc is as good as straight. */
const STRAIGHT = 20_000;

/** All that is within some metres of a place: a node of a tree over arcs, which grows only where searches go. */
export class Cap {
  readonly centre: Position;
  readonly radius: number;
  /** The one arc of a leaf. */
  readonly arc: Arc | undefined;
  private readonly items: Item[];
  private readonly slab: Slab;
  private readonly axis: number;
  private readonly middle: number;
  private readonly halves: (readonly Cap[])[] = [];

  /** There must be at least one arc. */
  static round(arcs: readonly Arc[]): Cap {
    const distinct = withoutCopies(arcs);
    return new Cap(distinct.map((arc) => itemOf(arc, distinct.length / CROWD)));
  }

  private constructor(items: Item[]) {
    const low = [Infinity, Infinity, Infinity];
    const high = [-Infinity, -Infinity, -Infinity];
    for (const { ends } of items) {
      for (let k = 0; k < 3; k++) {
        low[k] = Math.min(low[k], ends[0][k] + ends[1][k]);
        high[k] = Math.max(high[k], ends[0][k] + ends[1][k]);
      }
    }
    const extents = high.map((value, k) => value - low[k]);
    const heart = high.map((value, k) => (value + low[k]) / 4);
    let nearest = items[0];
    for (const item of items)
      if (squaredChord(item.ends[0], heart) < squaredChord(nearest.ends[0], heart)) nearest = item;
    let squared = 0;
    for (const { ends } of items) {
      squared = Math.max(squared, squaredChord(ends[0], nearest.ends[0]), squaredChord(ends[1], nearest.ends[0]));
    }
    const radius = longestOver(Math.sqrt(squared));
    this.items = items;
    this.centre = nearest.arc[0];
    this.radius = radius < LARGEST_CONVEX ? radius : Infinity;
    this.slab = new Slab(items, this.centre, this.radius);
    this.arc = items.length === 1 ? items[0].arc : undefined;
    this.axis = extents.indexOf(Math.max(...extents));
    this.middle = 2 * heart[this.axis];
  }

  /** At most the distance between anything in this cap and anything in the other; 0 if they may meet. */
  gapTo(other: Cap): number {
    // Every arc of the greatest radius between two places lies in the earth, so no way over it is shorter.
    const gap = arcOver(Math.max(0, this.slab.gapTo(other.slab)), GREATEST_RADIUS);
    if (gap < NEARBY) return gap;
    return Math.max(gap, course(this.centre, other.centre).distance - this.radius - other.radius);
  }

  /** Smaller caps that hold the same arcs, for measuring to something that is `gap` metres away. */
  split(gap: number): readonly Cap[] {
    const isFar = gap >= NEARBY;
    this.halves[+isFar] ??= this.groups(isFar).map((group) => new Cap(group));
    return this.halves[+isFar];
  }

  private groups(isFar: boolean): Item[][] {
    const { axis, middle } = this;
    const { outline, plan, margin } = this.slab;
    const grain = !isFar && this.radius < LEAST_RADIUS ? outline.grain(0) : undefined;
    // A crowd of long arcs is cut shorter where they lie closer than they bulge; and from afar, where the radius counts.
    const isCrowded = this.items.length > CROWD && (isFar || (grain && margin > outline.width(0) / CROWD));
    const longest = Math.max(isFar ? 0 : STRAIGHT, Math.min(this.radius, LARGEST_CONVEX) / 2);
    const items = isCrowded
      ? this.items.flatMap((item) => (item.length > longest && item.pieces >= 2 ? halved(item) : item))
      : this.items;
    if (grain && items.length === this.items.length) {
      const order = [...items.keys()];
      const second = partSheaf(plan, order, 0, order.length, grain);
      if (second > 0) return [order.slice(0, second), order.slice(second)].map((group) => group.map((i) => items[i]));
    }
    const isLow = ({ ends }: Item): boolean => ends[0][axis] + ends[1][axis] < middle;
    const groups = [items.filter(isLow), items.filter((item) => !isLow(item))];
    if (groups.every((group) => group.length > 0)) return groups;
    return [items.slice(0, items.length >> 1), items.slice(items.length >> 1)];
  }
}

function arcOver(chord: number, radius: number): number {
  return 2 * radius * Math.asin(chord / (2 * radius));
}

/** No geodesic bends more than a circle of the least radius does, which bounds its length by its chord. */
function longestOver(chord: number): number {
  return arcOver(chord, LEAST_RADIUS) + 1e-6;
}

function withoutCopies(arcs: readonly Arc[]): readonly Arc[] {
  if (arcs.length <= CROWD) return arcs;
  const places = new PointTable(2 * arcs.length);
  const seen = new Set<number>();
  return arcs.filter(([from, to]) => {
    const [p, q] = [places.add(...from), places.add(...to)];
    return seen.size < seen.add(Math.min(p, q) * 2 * arcs.length + Math.max(p, q)).size;
  });
}

function itemOf(arc: Arc, pieces: number): Item {
  const ends = [inSpace(arc[0]), inSpace(arc[1])];
  return { arc, pieces, ends, length: longestOver(Math.sqrt(squaredChord(ends[0], ends[1]))) };
}

function halved({ arc: [from, to], pieces }: Item): Item[] {
  const { distance, azimuth } = course(from, to);
  const { place } = travel(from, azimuth, distance / 2);
  return [itemOf([from, place], pieces / 2), itemOf([place, to], pieces / 2)];
}

function squaredChord(p: readonly number[], q: readonly number[]): number {
  return (p[0] - q[0]) ** 2 + (p[1] - q[1]) ** 2 + (p[2] - q[2]) ** 2;
}
