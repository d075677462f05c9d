import { type Envelope, envelopeCovers, envelopesIntersect } from '../../geometry/envelope.ts';
import { Crossing } from '../../kernel/crossing.ts';
import { completeEntries, PAIR_LIMITS } from '../../kernel/pair-limits.ts';
import { BOUNDARY, EXTERIOR, INTERIOR } from '../../kernel/ring-location.ts';
import { pairsBetween, pairsByScan } from '../../kernel/segment-pairs.ts';
import { CROSS, OVERLAP, S_END_ON_T, S_START_ON_T, T_START_ON_S } from '../../kernel/segments.ts';
import { SWEEP_STEPS_PER_VERTEX } from '../../kernel/sweep-queries.ts';
import { Contacts } from './contacts.ts';
import { cellBits, crossedBits } from './matrix.ts';
import { bitsAtCrossing, bitsAtVertex } from './nodes.ts';
import type { Operand } from './operand.ts';

/** When a question is answered before the matrix is whole: once any of `any`, or all of `all`, is set. */
export interface Goal {
  readonly any: number;
  readonly all: number;
}

export const WHOLE_MATRIX: Goal = { any: 0, all: -1 };

/** A yes-or-no question is first tried on this many meetings of segments, before all are sought. */
const FIRST_PAIRS = { pairs: 16 };

/** With more crossings than this for each vertex, the matrix is sought without listing them all. */
const CROWDED = 8;
const MOST_CROSSINGS = 4e6;
const SAMPLED_PAIRS = 200;
/** A prime above the limit on pairs. In steps of it they are visited all over, and a rare kind turns up early. */
const SCATTER = 49_979_687;

const crossing = new Crossing();

/**
 * The DE-9IM bits of two operands, or enough of them to reach the goal.
 *
 * Along a path, the location in either operand changes only where it meets another path. So the matrix follows from
 * the order of the edges round each such point, from one place on each path, and from the points and ends of lines.
 * Cheap facts come first. Nothing is constructed, and no decision rests on a rounded point.
 */
export function searchMatrix(a: Operand, b: Operand, goal: Goal): number {
  const search = new Search(a, b, goal);
  search.run();
  return search.bits;
}

class Search {
  bits = cellBits(EXTERIOR, EXTERIOR, 2);
  private readonly a: Operand;
  private readonly b: Operand;
  private readonly goal: Goal;
  /** Once all of these are set, what is left to visit can add nothing. */
  private ceiling = -1;
  private seen: Map<number, Set<number>> | undefined;

  constructor(a: Operand, b: Operand, goal: Goal) {
    this.a = a;
    this.b = b;
    this.goal = goal;
  }

  run(): void {
    const { a, b } = this;
    if (this.compareExtents(a, b) || this.compareExtents(b, a) || this.probe(b, a) || this.probe(a, b)) return;
    if (a.dimension < 1 || b.dimension < 1 || !envelopesIntersect(a.box, b.box)) return;
    if (this.visitContacts()) return;
    if (!(a.isTangled && this.visitSelfContacts(a, b.box)) && b.isTangled) this.visitSelfContacts(b, a.box);
  }

  /** Adds bits, and says whether the goal is reached. So do the methods below. */
  private learn(bits: number): boolean {
    this.bits |= bits;
    const { goal, ceiling } = this;
    return (this.bits & goal.any) !== 0 || (this.bits & goal.all) === goal.all || (this.bits & ceiling) === ceiling;
  }

  /** The bits round a vertex, or none on a second visit: many paths may meet there, and each asks. */
  private newBitsAt(x: number, y: number): number {
    this.seen ??= new Map();
    const column = this.seen.get(x) ?? new Set<number>();
    if (column.has(y)) return 0;
    this.seen.set(x, column.add(y));
    return bitsAtVertex(this.a, this.b, x, y);
  }

  /** The bits of a cell whose first location is in `own`. */
  private cell(own: Operand, inOwn: number, inOther: number, dimension: number): number {
    return own === this.a ? cellBits(inOwn, inOther, dimension) : cellBits(inOther, inOwn, dimension);
  }

  /** What lies outside the other's box, or has a dimension that the other lacks, is in its exterior. */
  private compareExtents(own: Operand, other: Operand): boolean {
    const { points, lines, polygons } = own.components;
    const reaches = (box: Envelope): boolean => other.dimension < 1 || !envelopeCovers(other.box, box);
    let bits = own.dimension > other.dimension ? this.cell(own, INTERIOR, EXTERIOR, own.dimension) : 0;
    if (points.length > 0 && !envelopeCovers(other.box, own.pointBox)) bits |= this.cell(own, INTERIOR, EXTERIOR, 0);
    if (lines.length > 0 && reaches(own.lineBox)) bits |= this.cell(own, INTERIOR, EXTERIOR, 1);
    if (polygons.length > 0 && reaches(own.areaBox)) {
      bits |= this.cell(own, INTERIOR, EXTERIOR, 2) | this.cell(own, BOUNDARY, EXTERIOR, 1);
    }
    return this.learn(bits);
  }

  private probe(own: Operand, other: Operand): boolean {
    const { probes } = own;
    let boundaryEnds = 0;
    other.locator.foresee(probes.xy);
    for (const probe of probes.within(other.box)) {
      const x = probes.xy[2 * probe];
      const y = probes.xy[2 * probe + 1];
      let bits = 0;
      if (probe < probes.firstEnd) {
        bits = this.cell(own, own.dimension === 0 ? INTERIOR : own.locate(x, y), other.locate(x, y), 0);
      } else if (probe < probes.firstRing) {
        const inOwn = own.locateOnPath(x, y);
        if (inOwn === BOUNDARY) boundaryEnds++;
        bits = this.cell(own, inOwn, other.locate(x, y), 0);
      }
      if (probe >= probes.firstEnd && other.dimension > 0) bits |= this.bitsOfPathAt(own, other, x, y);
      if (this.learn(bits)) return true;
    }
    if (probes.firstRing === probes.firstEnd || boundaryEnds === own.boundaryEnds) return false;
    return this.learn(this.cell(own, BOUNDARY, EXTERIOR, 0));
  }

  /** What a place on a path says, unless the other's paths pass there too, which makes it a contact. */
  private bitsOfPathAt(own: Operand, other: Operand, x: number, y: number): number {
    if (own.isTangled) return this.newBitsAt(x, y);
    const inOther = other.locator.winding(x, y) === 0 ? EXTERIOR : INTERIOR;
    if (other.locator.touched) return 0;
    if (own.dimension === 1) return this.cell(own, INTERIOR, inOther, 1);
    return (
      this.cell(own, INTERIOR, inOther, 2) | this.cell(own, BOUNDARY, inOther, 1) | this.cell(own, EXTERIOR, inOther, 2)
    );
  }

  private visitContacts(): boolean {
    const { a, b } = this;
    const isTangled = a.isTangled || b.isTangled;
    const crossings = Math.min(CROWDED * (a.paths.count + b.paths.count) + 1000, MOST_CROSSINGS);
    let pairs = a.isUsed || b.isUsed ? undefined : pairsByScan(a.paths, a.box, b.paths, b.box);
    a.isUsed = b.isUsed = true;
    if (this.goal !== WHOLE_MATRIX) pairs ??= pairsBetween(a.tree, b.tree, FIRST_PAIRS);
    if (pairs?.full && this.visitEach(pairs.entries)) return true;
    if (!pairs || pairs.full)
      pairs = pairsBetween(a.tree, b.tree, isTangled ? PAIR_LIMITS : { pairs: PAIR_LIMITS.pairs, crossings });
    if (pairs.full && !isTangled) {
      if (this.visitTouches(a, b) && this.visitTouches(b, a)) this.ceiling = crossedBits(a.dimension, b.dimension);
      if (this.visitEach(pairs.entries.slice(0, 3 * SAMPLED_PAIRS))) return true;
      pairs = pairsBetween(a.tree, b.tree, PAIR_LIMITS);
    }
    const entries = completeEntries(pairs);
    if (entries.length === 0) return false;
    if (isTangled && !entries.some((how, i) => i % 3 === 2 && how & OVERLAP)) {
      this.ceiling = crossedBits(a.dimension, b.dimension);
    }
    const contacts = new Contacts(a.paths.xy, b.paths.xy, entries);
    const { xy, count } = contacts.table;
    for (let i = 0; i < count; i++) {
      if (contacts.isOnTheWay(i)) continue;
      const bits = bitsAtVertex(a, b, xy[2 * i], xy[2 * i + 1], contacts.segmentsAt(i, 0), contacts.segmentsAt(i, 1));
      if (this.learn(bits)) return true;
    }
    return this.visitCrossings(entries);
  }

  private visitEach(entries: readonly number[]): boolean {
    for (let i = 0; i < entries.length; i += 3) if (this.visitPair(this.a, this.b, entries, i)) return true;
    return false;
  }

  /**
   * Visits the vertices that lie on the other's paths; every stretch that the two share ends at one. Unlike the other
   * methods it says whether it got through, which it does not in paths that cross themselves all over.
   */
  private visitTouches({ paths }: Operand, other: Operand): boolean {
    const { locator } = other;
    const places = Array.from(paths.xy.subarray(0, 2 * paths.count));
    const mostSteps = 4 * SWEEP_STEPS_PER_VERTEX * (paths.count + other.paths.count) + 1e7;
    locator.foresee(places);
    for (let i = 0; i < places.length; i += 2) {
      locator.winding(places[i], places[i + 1]);
      if (locator.touched) this.learn(this.newBitsAt(places[i], places[i + 1]));
      if (locator.steps > mostSteps) return false;
    }
    return true;
  }

  /** Between operands that are not tangled, all crossings of segments that have no other kind of contact say the same. */
  private visitCrossings(entries: readonly number[]): boolean {
    const { a, b } = this;
    let touching: Set<number> | undefined;
    let hasSeenPlain = false;
    for (let turn = 0; turn < entries.length; turn += 3) {
      const i = (turn * SCATTER) % entries.length;
      if (entries[i + 2] !== CROSS) continue;
      if (!a.isTangled && !b.isTangled) {
        touching ??= touchingSegments(entries);
        const isPlain = !touching.has(entries[i]) && !touching.has(~entries[i + 1]);
        if (isPlain && hasSeenPlain) continue;
        hasSeenPlain ||= isPlain;
      }
      if (this.visitPair(a, b, entries, i)) return true;
    }
    return false;
  }

  /** Only those within the other's box can say more than the extents did. */
  private visitSelfContacts(own: Operand, box: Envelope): boolean {
    const { xy } = own.paths;
    const entries = own.selfPairs;
    const holds = (x: number, y: number): boolean => x >= box.minX && x <= box.maxX && y >= box.minY && y <= box.maxY;
    for (let i = 0; i < entries.length; i += 3) {
      const [s, t, how] = [entries[i], entries[i + 1], entries[i + 2]];
      if (how === CROSS) {
        crossing.set(xy, s, xy, t);
        if (holds(crossing.x, crossing.y) && this.visitPair(own, own, entries, i)) return true;
        continue;
      }
      // The four lowest bits of `how` stand for the ends of s and of t.
      for (let end = 0; end < 4; end++) {
        const v = (end < 2 ? s : t) + (end & 1);
        if (!(how & (1 << end)) || !holds(xy[2 * v], xy[2 * v + 1])) continue;
        if (this.learn(this.newBitsAt(xy[2 * v], xy[2 * v + 1]))) return true;
      }
    }
    return false;
  }

  /** Looks round one point that the segments of entry `i` share. */
  private visitPair(first: Operand, second: Operand, entries: readonly number[], i: number): boolean {
    const [s, t, how] = [entries[i], entries[i + 1], entries[i + 2]];
    if (how === CROSS) return this.learn(bitsAtCrossing(this.a, this.b, first, s, second, t));
    const isOfS = (how & (S_START_ON_T | S_END_ON_T)) !== 0;
    const { xy } = (isOfS ? first : second).paths;
    const v = isOfS ? s + (how & S_START_ON_T ? 0 : 1) : t + (how & T_START_ON_S ? 0 : 1);
    return this.learn(this.newBitsAt(xy[2 * v], xy[2 * v + 1]));
  }
}

/** The segments of A, and the complements of those of B, that touch or overlap one of the other operand. */
function touchingSegments(entries: readonly number[]): Set<number> {
  const touching = new Set<number>();
  for (let i = 0; i < entries.length; i += 3)
    if (entries[i + 2] !== CROSS) touching.add(entries[i]).add(~entries[i + 1]);
  return touching;
}
