import type { Position } from '../../geometry/types.ts';
import { DisjointSets } from '../../kernel/disjoint-sets.ts';
import { comparePositions, type Overlap } from './contacts.ts';
import type { Problem } from './problem.ts';
import { listText, positionText, type Report, sentence } from './report.ts';
import type { RingSet } from './ring-set.ts';

/** Reports each whole stretch where edges lie on each other, and notes which rings those are. */
export function checkStretches(rings: RingSet, overlaps: readonly Overlap[], report: Report): void {
  if (overlaps.length === 0) return;
  const sets = new DisjointSets(overlaps.length);
  // A stretch goes on where the same two rings go on together,
  const byEnd = new Map<string, number>();
  // and takes in whatever else shares some of its length.
  const bySegment = new Map<number, number[]>();
  overlaps.forEach(({ s, t, from, to }, i) => {
    rings.entangle(rings.ringOf(s), rings.ringOf(t));
    for (const end of [from, to]) {
      const key = `${rings.ringOf(s)} ${rings.ringOf(t)} ${end}`;
      sets.join(i, byEnd.get(key) ?? i);
      byEnd.set(key, i);
    }
    append(bySegment, s, i);
    append(bySegment, t, i);
  });
  for (const along of bySegment.values()) {
    along.sort((i, j) => comparePositions(overlaps[i].from, overlaps[j].from));
    let furthest = along[0];
    for (const i of along) {
      if (comparePositions(overlaps[i].from, overlaps[furthest].to) < 0) sets.join(i, furthest);
      if (comparePositions(overlaps[i].to, overlaps[furthest].to) > 0) furthest = i;
    }
  }
  const stretches = new Map<number, Overlap[]>();
  for (let i = 0; i < overlaps.length; i++) append(stretches, sets.find(i), overlaps[i]);
  for (const stretch of stretches.values()) report.add(() => describe(rings, stretch));
}

/** Adds a value to the list that a map holds under a key. */
export function append<T>(lists: Map<number, T[]>, key: number, value: T): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}

function describe(rings: RingSet, overlaps: readonly Overlap[]): Problem {
  const segments = overlaps.flatMap(({ s, t }) => [s, t]);
  const stretch = [...new Map(overlaps.map(({ from, to }) => [`${from} ${to}`, [from, to] as const])).values()];
  const odd = new Map<string, Position>();
  for (const end of stretch.flat()) if (!odd.delete(String(end))) odd.set(String(end), end);
  const ends = [...odd.values()];
  const at = ends[0] ?? stretch[0][0];
  const names = [...new Set(segments.map((s) => rings.ringOf(s)))].map((ring) => rings.name(ring));
  const what = names.length === 1 ? `${names[0]} runs along itself` : `${listText(names)} run along each other`;
  const where =
    ends.length === 2
      ? `from ${positionText(ends[0])} to ${positionText(ends[1])}`
      : `for ${stretch.length} edges, starting at ${positionText(at)}`;
  return {
    kind: 'self-intersection',
    at,
    message: sentence(`${what} ${where}`),
    sites: rings.sitesOf(segments),
    stretch,
  };
}
