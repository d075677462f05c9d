import { areaSign } from '../../kernel/orientation.ts';
import { chordsAt, isOnLeft } from './chords.ts';
import type { Place } from './contacts.ts';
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
    const { crossings } = place;
    const { chords, pairs } = chordsAt(place, rings.linework.xy);
    // What the rings of a shared stretch do at its vertices is part of that one problem.
    const overlapping = new Set<number>();
    for (const { pass, overlaps } of chords) if (overlaps) overlapping.add(pass.ring);
    const isEcho = (a: number, b: number): boolean => overlapping.has(a) && overlapping.has(b);

    const crossed = new Set<number>();
    for (let i = 0; i < crossings.length; i += 2) {
      const a = rings.ringOf(crossings[i]);
      const b = rings.ringOf(crossings[i + 1]);
      rings.entangle(a, b);
      if (!isEcho(a, b)) crossed.add(crossings[i]).add(crossings[i + 1]);
    }
    const selfTouches = new Map<number, 'touches' | 'crosses' | 'pinches'>();
    for (const [later, earlier] of pairs) {
      const [p, q] = [later.pass, earlier.pass];
      const left = isOnLeft(later, earlier.from);
      const crosses = left !== isOnLeft(later, earlier.to);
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
    if (crossed.size > 0) this.reportCrossing(place, crossed);
    for (const [ring, how] of selfTouches) {
      if (!crossings.some((s, i) => rings.ringOf(s) === ring && rings.ringOf(crossings[i ^ 1]) === ring)) {
        this.reportSelfTouch(place, ring, how);
      }
    }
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
