import { positionAt } from '../../geometry/vertices.ts';
import { LineworkBuilder, vertexTotal } from '../../kernel/linework.ts';
import { floats } from '../../kernel/memory.ts';
import { pairsWithin } from '../../kernel/segment-pairs.ts';
import { SegmentTree } from '../../kernel/segment-tree.ts';
import { OVERLAP } from '../../kernel/segments.ts';
import { FacetTree } from '../distance/facet-tree.ts';
import { Detour, standing } from './detour.ts';
import type { Thinning } from './thinning.ts';

/**
 * Refines shortcuts until the thinned paths lie as the whole ones did. Saalfeld (1999) shows that it is enough that no
 * kept vertex is between a shortcut and its stretch, so the dropped vertices need no index. What that leaves is two
 * chords that lie on each other, and those are looked for afterwards.
 */
export function resolveConflicts(thinnings: readonly Thinning[]): void {
  const byPath = thinnings.map((thinning) => thinning.shortcuts.map((shortcut) => new Detour(thinning, shortcut)));
  const all: Detour[] = [];
  for (const detours of byPath) for (const detour of detours) all.push(detour);
  if (all.length === 0) return;
  const refiner = new Refiner(all);
  for (const thinning of thinnings) refiner.announce(thinning, thinning.kept());
  for (;;) {
    refiner.settle();
    const detours = byPath.map(standing);
    for (const [i, thinning] of thinnings.entries()) thinning.shortcuts = detours[i].map(({ shortcut }) => shortcut);
    const overlapping = newlyOverlapping(thinnings, detours);
    if (overlapping.size === 0) return;
    for (const detour of overlapping) refiner.split(detour);
  }
}

class Refiner {
  private readonly detours: readonly Detour[];
  private readonly tree: FacetTree;
  private readonly reach: Float64Array;
  /** X and Y of the kept vertices that have not been shown to the detours yet. */
  private readonly unseen: number[] = [];
  private readonly offers: [detour: Detour, x: number, y: number][] = [];

  constructor(detours: readonly Detour[]) {
    this.detours = detours;
    const chords = floats(4 * detours.length);
    const reach = floats(detours.length);
    for (let i = 0; i < detours.length; i++) {
      const { values, dimension } = detours[i].thinning.path;
      const { from, to } = detours[i].shortcut;
      chords[4 * i] = values[from * dimension];
      chords[4 * i + 1] = values[from * dimension + 1];
      chords[4 * i + 2] = values[to * dimension];
      chords[4 * i + 3] = values[to * dimension + 1];
      reach[i] = detours[i].reach;
    }
    this.reach = reach;
    this.tree = new FacetTree(chords, reach);
  }

  announce({ path: { values, dimension } }: Thinning, vertices: readonly number[]): void {
    for (const vertex of vertices) this.unseen.push(values[vertex * dimension], values[vertex * dimension + 1]);
  }

  split(detour: Detour): void {
    this.announce(detour.thinning, detour.split());
    // Its own ends were not in its way, but they may be in that of the finer ones.
    for (const end of [detour.shortcut.from, detour.shortcut.to]) {
      for (const finer of detour.finer ?? []) this.offer(finer, ...positionAt(detour.thinning.path, end));
    }
    for (let i = 0; i < detour.near.length; i += 2) this.offer(detour, detour.near[i], detour.near[i + 1]);
    detour.near.length = 0;
  }

  settle(): void {
    const { unseen, tree, reach } = this;
    const chords = tree.facets;
    this.answerOffers();
    for (let at = 0; at < unseen.length; at += 2) {
      const x = unseen[at];
      const y = unseen[at + 1];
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
        if ((ax !== 0 || ay !== 0) && (bx !== 0 || by !== 0)) this.offer(this.detours[chord], x, y);
      }
      this.answerOffers();
    }
    unseen.length = 0;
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
function newlyOverlapping(thinnings: readonly Thinning[], detours: readonly Detour[][]): Set<Detour> {
  const thinned = new LineworkBuilder(0);
  const detourOf: (Detour | undefined)[] = [];
  for (const [i, thinning] of thinnings.entries()) {
    const { values, dimension } = thinning.path;
    let next = 0;
    for (const vertex of thinning.kept()) {
      thinned.add(values[vertex * dimension], values[vertex * dimension + 1]);
      detourOf[thinned.count - 1] = detours[i].at(next)?.shortcut.from === vertex ? detours[i][next++] : undefined;
    }
    thinned.endPath(false);
  }
  const found = new Set<Detour>();
  // Only linework that crosses itself all over can have more pairs than this, and it has no shape to keep.
  const { entries } = pairsWithin(new SegmentTree(thinned), { pairs: 8 * vertexTotal(thinned) + 100_000 });
  for (let i = 0; i < entries.length; i += 3) {
    const [s, t] = [detourOf[entries[i]], detourOf[entries[i + 1]]];
    if (!(entries[i + 2] & OVERLAP) || (s && t && shareStretch(s, t))) continue;
    const bulging = s && (!t || s.reach >= t.reach) ? s : t;
    if (bulging && bulging.shortcut.deviation > 0) found.add(bulging);
  }
  return found;
}

function shareStretch(s: Detour, t: Detour): boolean {
  const [p, q] = [s, t].map(({ thinning, shortcut }) => positionAt(thinning.path, shortcut.farthest));
  return p[0] === q[0] && p[1] === q[1];
}
