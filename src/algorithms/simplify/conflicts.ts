import { positionAt } from '../../geometry/vertices.ts';
import { LineworkBuilder, pathOf, vertexTotal } from '../../kernel/linework.ts';
import { floats, ints } from '../../kernel/memory.ts';
import { pairsWithin } from '../../kernel/segment-pairs.ts';
import { SegmentTree } from '../../kernel/segment-tree.ts';
import { OVERLAP } from '../../kernel/segments.ts';
import { FacetTree } from '../distance/facet-tree.ts';
import { facetDistance } from '../distance/facets.ts';
import { type Detour, Detours, reachOf } from './detour.ts';
import type { Shortcut, Thinning } from './thinning.ts';

/**
 * Refines shortcuts until the thinned paths lie as the whole ones did. Saalfeld (1999) shows that it is enough that no
 * kept vertex is between a shortcut and its stretch, so the dropped vertices need no index. What that leaves is two
 * chords that lie on each other, and those are looked for afterwards.
 */
export function resolveConflicts(thinnings: readonly Thinning[]): void {
  const count = thinnings.reduce((sum, { shortcuts }) => sum + shortcuts.length, 0);
  if (count === 0) return;
  const detours = new Detours();
  const refiner = new Refiner(thinnings, count, detours);
  for (const thinning of thinnings) refiner.show(thinning, thinning.kept());
  for (;;) {
    refiner.settle();
    detours.apply();
    const overlapping = newlyOverlapping(thinnings, detours);
    if (overlapping.size === 0) return;
    for (const detour of overlapping) refiner.split(detour);
  }
}

class Refiner {
  private readonly detours: Detours;
  /** The first shortcuts, which are the facets of the tree, and the thinning of each. */
  private readonly shortcuts: Shortcut[];
  private readonly owners: Thinning[];
  private readonly tree: FacetTree;
  private readonly reach: Float64Array;
  /** The newly kept vertices that have not been shown to the detours yet. */
  private readonly unseen: [thinning: Thinning, vertices: number[]][] = [];
  private readonly offers: [detour: Detour, x: number, y: number][] = [];

  constructor(thinnings: readonly Thinning[], count: number, detours: Detours) {
    this.detours = detours;
    this.shortcuts = new Array(count);
    this.owners = new Array(count);
    this.reach = floats(count);
    const chords = floats(4 * count);
    let i = 0;
    for (const thinning of thinnings) {
      const { values, dimension } = thinning.path;
      for (const shortcut of thinning.shortcuts) {
        chords[4 * i] = values[shortcut.from * dimension];
        chords[4 * i + 1] = values[shortcut.from * dimension + 1];
        chords[4 * i + 2] = values[shortcut.to * dimension];
        chords[4 * i + 3] = values[shortcut.to * dimension + 1];
        this.reach[i] = reachOf(thinning.path, shortcut);
        this.shortcuts[i] = shortcut;
        this.owners[i++] = thinning;
      }
    }
    this.tree = new FacetTree(chords, this.reach);
  }

  split(detour: Detour): void {
    this.unseen.push([detour.thinning, this.detours.split(detour)]);
    // Its own ends were not in its way, but they may be in that of the finer ones.
    for (const end of [detour.shortcut.from, detour.shortcut.to]) {
      for (const finer of detour.finer ?? []) this.offer(finer, ...positionAt(detour.thinning.path, end));
    }
    for (let i = 0; i < detour.near.length; i += 2) this.offer(detour, detour.near[i], detour.near[i + 1]);
    detour.near.length = 0;
  }

  settle(): void {
    this.answerOffers();
    for (const [thinning, vertices] of this.unseen) this.show(thinning, vertices);
    this.unseen.length = 0;
  }

  /** Shows kept vertices to the detours that they may be in the way of. */
  show({ path: { values, dimension } }: Thinning, vertices: ArrayLike<number>): void {
    const { tree, reach } = this;
    const chords = tree.facets;
    for (let at = 0; at < vertices.length; at++) {
      const x = values[vertices[at] * dimension];
      const y = values[vertices[at] * dimension + 1];
      const found: number[] = [];
      tree.reaching(x, y, found);
      for (const chord of found) {
        const i = 4 * chord;
        // Most are told apart by their upright boxes, or are the chords that end at the vertex.
        const ax = chords[i] - x;
        const ay = chords[i + 1] - y;
        const bx = chords[i + 2] - x;
        const by = chords[i + 3] - y;
        const far = reach[chord];
        if ((+(ax > far) & +(bx > far)) | (+(ax < -far) & +(bx < -far))) continue;
        if ((+(ay > far) & +(by > far)) | (+(ay < -far) & +(by < -far))) continue;
        if ((ax === 0 && ay === 0) || (bx === 0 && by === 0)) continue;
        if (facetDistance(chords, chord, x, y) > far) continue;
        this.offers.push([this.detours.of(this.owners[chord], this.shortcuts[chord]), x, y]);
      }
      this.answerOffers();
    }
  }

  private offer(detour: Detour, x: number, y: number): void {
    if (detour.isNear(x, y)) this.offers.push([detour, x, y]);
  }

  private answerOffers(): void {
    for (let next = this.offers.pop(); next; next = this.offers.pop()) {
      const [detour, x, y] = next;
      if (detour.finer) for (const finer of detour.finer) this.offer(finer, x, y);
      else {
        detour.near.push(x, y);
        if (detour.sweeps(x, y)) this.split(detour);
      }
    }
  }
}

/** The detours whose chords lie on another edge, unless their stretches did so too. */
function newlyOverlapping(thinnings: readonly Thinning[], detours: Detours): Set<Detour> {
  const kept = thinnings.map((thinning) => thinning.kept());
  const thinned = new LineworkBuilder(kept.reduce((sum, { length }) => sum + length, 0));
  /** For each segment, its place among its path's shortcuts plus one, or 0 for an edge of the whole path. */
  const places = ints(thinned.xy.length / 2);
  for (const [i, { path, shortcuts }] of thinnings.entries()) {
    const { values, dimension } = path;
    for (let k = 0, next = 0; k < kept[i].length; k++) {
      const vertex = kept[i][k];
      thinned.add(values[vertex * dimension], values[vertex * dimension + 1]);
      places[thinned.count - 1] = next < shortcuts.length && shortcuts[next].from === vertex ? ++next : 0;
    }
    thinned.endPath(false);
  }
  const detourOf = (segment: number): Detour | undefined => {
    const thinning = thinnings[pathOf(thinned, segment)];
    return places[segment] > 0 ? detours.of(thinning, thinning.shortcuts[places[segment] - 1]) : undefined;
  };
  const found = new Set<Detour>();
  // Only linework that crosses itself all over can have more pairs than this, and it has no shape to keep.
  const { entries } = pairsWithin(new SegmentTree(thinned), { pairs: 8 * vertexTotal(thinned) + 100_000 });
  for (let i = 0; i < entries.length; i += 3) {
    if (!(entries[i + 2] & OVERLAP)) continue;
    const [s, t] = [detourOf(entries[i]), detourOf(entries[i + 1])];
    if (s && t && shareStretch(s, t)) continue;
    const bulging = s && (!t || s.reach >= t.reach) ? s : t;
    if (bulging && bulging.shortcut.deviation > 0) found.add(bulging);
  }
  return found;
}

function shareStretch(s: Detour, t: Detour): boolean {
  const [p, q] = [s, t].map(({ thinning, shortcut }) => positionAt(thinning.path, shortcut.farthest));
  return p[0] === q[0] && p[1] === q[1];
}
