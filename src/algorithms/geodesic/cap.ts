import type { Position } from '../../geometry/types.ts';
import type { Arc } from './arc.ts';
import { course, inSpace, LEAST_RADIUS, travel } from './ellipsoid.ts';

/** An arc with its ends in space. */
interface Item {
  readonly arc: Arc;
  readonly ends: readonly (readonly number[])[];
}

/** Caps up to this radius are convex, so they hold an arc if they hold its ends. */
const LARGEST_CONVEX = 9_000_000;
const CROWD = 16;
const SHORTEST_HALVED = 0.01;

/** All that is within some metres of a place: a node of a tree over arcs, which grows only where searches go. */
export class Cap {
  readonly centre: Position;
  readonly radius: number;
  /** The one arc of a leaf. */
  readonly arc: Arc | undefined;
  private readonly items: Item[];
  private readonly axis: number;
  private readonly middle: number;
  private halves: readonly Cap[] | undefined;

  /** There must be at least one arc. */
  static round(arcs: readonly Arc[]): Cap {
    return new Cap(arcs.map(itemOf));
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
    // No geodesic bends more than a circle of the least radius does, which bounds its length by its chord.
    const radius = 2 * LEAST_RADIUS * Math.asin(Math.sqrt(squared) / (2 * LEAST_RADIUS)) + 1e-6;
    this.items = items;
    this.centre = nearest.arc[0];
    this.radius = radius < LARGEST_CONVEX ? radius : Infinity;
    this.arc = items.length === 1 ? items[0].arc : undefined;
    this.axis = extents.indexOf(Math.max(...extents));
    this.middle = 2 * heart[this.axis];
  }

  /** At most the distance between anything in this cap and anything in the other; negative if they overlap. */
  gapTo(other: Cap): number {
    return course(this.centre, other.centre).distance - this.radius - other.radius;
  }

  split(): readonly Cap[] {
    if (this.halves) return this.halves;
    const { axis, middle } = this;
    // A crowd of long arcs, as in a comb, would keep every cap as large as they are long.
    const longest =
      this.items.length > CROWD ? Math.max(Math.min(this.radius, LARGEST_CONVEX), SHORTEST_HALVED) : Infinity;
    const items = this.items.flatMap((item) =>
      squaredChord(item.ends[0], item.ends[1]) > (longest / 2) ** 2 ? halved(item) : item,
    );
    const isLow = ({ ends }: Item): boolean => ends[0][axis] + ends[1][axis] < middle;
    let groups = [items.filter(isLow), items.filter((item) => !isLow(item))];
    if (groups.some((group) => group.length === 0))
      groups = [items.slice(0, items.length >> 1), items.slice(items.length >> 1)];
    this.halves = groups.map((group) => new Cap(group));
    return this.halves;
  }
}

function itemOf(arc: Arc): Item {
  return { arc, ends: arc.map(inSpace) };
}

function halved({ arc: [from, to] }: Item): Item[] {
  const { distance, azimuth } = course(from, to);
  const { place } = travel(from, azimuth, distance / 2);
  return [itemOf([from, place]), itemOf([place, to])];
}

function squaredChord(p: readonly number[], q: readonly number[]): number {
  return (p[0] - q[0]) ** 2 + (p[1] - q[1]) ** 2 + (p[2] - q[2]) ** 2;
}
