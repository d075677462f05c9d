import { areaSign, compareDirections } from '../../kernel/orientation.ts';
import type { Pass, Place } from './contacts.ts';
import { listText, positionText, type Report, sentence } from './report.ts';
import type { RingSet } from './ring-set.ts';

/** Checks the points where rings meet, and notes which rings cross there. */
export function checkPlaces(rings: RingSet, places: readonly Place[], allowSelfTouch: boolean, report: Report): void {
  const checker = new PlaceChecker(rings, allowSelfTouch, report);
  for (let i = 0; i < places.length && !report.full; i++) checker.check(places[i]);
}

class PlaceChecker {
  private readonly rings: RingSet;
  private readonly allowSelfTouch: boolean;
  private readonly report: Report;
  private readonly interiorSides = new Map<number, number>();

  constructor(rings: RingSet, allowSelfTouch: boolean, report: Report) {
    this.rings = rings;
    this.allowSelfTouch = allowSelfTouch;
    this.report = report;
  }

  check(place: Place): void {
    const { rings } = this;
    const { passes, crossings } = place;
    const order = this.directionOrder(place);
    // What the rings of a shared stretch do at its vertices is part of that one problem.
    const overlapping = new Set<number>();
    for (const p of passes) if (passes.some((q) => sharesDirection(p, q, order))) overlapping.add(p.ring);
    const isEcho = (a: number, b: number): boolean => overlapping.has(a) && overlapping.has(b);

    const crossed = new Set<number>();
    for (let i = 0; i < crossings.length; i += 2) {
      const a = rings.ringOf(crossings[i]);
      const b = rings.ringOf(crossings[i + 1]);
      rings.entangle(a, b);
      if (!isEcho(a, b)) crossed.add(crossings[i]).add(crossings[i + 1]);
    }
    const selfTouches = new Map<number, 'touches' | 'crosses' | 'pinches'>();
    for (let i = 1; i < passes.length; i++) {
      for (let j = 0; j < i; j++) {
        const p = passes[i];
        const q = passes[j];
        if (sharesDirection(p, q, order)) continue;
        const left = isOnLeft(p, q.arrives, order);
        const crosses = left !== isOnLeft(p, q.leaves + 1, order);
        if (crosses) rings.entangle(p.ring, q.ring);
        if (isEcho(p.ring, q.ring)) continue;
        if (p.ring !== q.ring) {
          if (crosses) crossed.add(p.arrives).add(p.leaves).add(q.arrives).add(q.leaves);
        } else if (crosses) {
          selfTouches.set(p.ring, 'crosses');
        } else if (!selfTouches.has(p.ring)) {
          if (!this.allowSelfTouch || rings.sources[p.ring].role === 'ring') selfTouches.set(p.ring, 'touches');
          else if (left === this.interiorSide(p.ring) > 0) selfTouches.set(p.ring, 'pinches');
        }
      }
    }
    if (crossed.size > 0) this.reportCrossing(place, crossed);
    for (const [ring, how] of selfTouches) {
      if (!crossings.some((s, i) => rings.ringOf(s) === ring && rings.ringOf(crossings[i ^ 1]) === ring)) {
        this.reportSelfTouch(place, ring, how);
      }
    }
  }

  private directionOrder({ at: [x, y] }: Place): DirectionOrder {
    const { xy } = this.rings.linework;
    return (v, w) => compareDirections(x, y, xy[2 * v], xy[2 * v + 1], xy[2 * w], xy[2 * w + 1]);
  }

  /** Positive if the polygon's interior is on the ring's left. */
  private interiorSide(ring: number): number {
    const { xy, starts } = this.rings.linework;
    const side =
      this.interiorSides.get(ring) ??
      areaSign(xy, 2 * starts[ring], 2 * starts[ring + 1], 2) * (this.rings.sources[ring].role === 'hole' ? -1 : 1);
    this.interiorSides.set(ring, side);
    return side;
  }

  private reportCrossing({ at }: Place, segments: Set<number>): void {
    const { rings } = this;
    this.report.add(() => {
      const [first, ...others] = new Set([...segments].sort((s, t) => t - s).map((s) => rings.ringOf(s)));
      const whom = others.length === 0 ? 'itself' : listText(others.map((ring) => rings.name(ring)));
      const message = sentence(`${rings.name(first)} crosses ${whom} at ${positionText(at)}`);
      return { kind: 'self-intersection', at, message, sites: rings.sitesOf(segments) };
    });
  }

  private reportSelfTouch({ at, passes }: Place, ring: number, how: 'touches' | 'crosses' | 'pinches'): void {
    const { rings } = this;
    this.report.add(() => {
      const sites = rings.sitesOf(passes.filter((p) => p.ring === ring).flatMap((p) => [p.arrives, p.leaves]));
      const text = `${rings.name(ring)} ${how === 'crosses' ? how : 'touches'} itself at its vertex ${positionText(at)}`;
      if (how !== 'pinches') return { kind: 'ring-self-intersection', at, message: sentence(text), sites };
      const message = sentence(`${text}, which cuts the interior in two`);
      return { kind: 'disconnected-interior', at, message, sites, touches: [at] };
    });
  }
}

/** Compares the directions from a place to two vertices. A pass comes from vertex `arrives` and goes to `leaves + 1`. */
type DirectionOrder = (v: number, w: number) => number;

/** Whether two passes run along each other; for a pass and itself, whether it turns straight back. */
function sharesDirection(p: Pass, q: Pass, order: DirectionOrder): boolean {
  if (order(p.arrives, q.leaves + 1) === 0 || order(p.leaves + 1, q.arrives) === 0) return true;
  return p !== q && (order(p.arrives, q.arrives) === 0 || order(p.leaves + 1, q.leaves + 1) === 0);
}

/** Whether the direction to a vertex lies anticlockwise between the way a pass leaves and the way it came. */
function isOnLeft(pass: Pass, vertex: number, order: DirectionOrder): boolean {
  const afterOut = order(pass.leaves + 1, vertex) < 0;
  const beforeIn = order(vertex, pass.arrives) < 0;
  return order(pass.leaves + 1, pass.arrives) <= 0 ? afterOut && beforeIn : afterOut || beforeIn;
}
