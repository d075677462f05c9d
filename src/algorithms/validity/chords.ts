import { compareDirections } from '../../kernel/orientation.ts';
import type { Pass, Place } from './contacts.ts';

/** A pass as a chord of a small circle round its place. Directions are numbered anticlockwise, the same ones alike. */
export interface Chord {
  readonly pass: Pass;
  /** The direction that it comes from, and the one that it goes in. */
  from: number;
  to: number;
  /** Whether it runs along another pass, or turns straight back. */
  overlaps: boolean;
}

/**
 * The chords of a place, and the pairs of them that need a look, the later first: those that may cross, and those of
 * one ring with nothing of it between them. Pairs that share a direction are left out.
 */
export function chordsAt({ at: [x, y], passes }: Place, xy: Float64Array): { chords: Chord[]; pairs: Chord[][] } {
  const chords = passes.map((pass): Chord => ({ pass, from: -1, to: -1, overlaps: false }));
  // End 2i is where chord i comes from, and 2i + 1 where it goes.
  const vertexOf = (end: number): number => (end & 1 ? passes[end >> 1].leaves + 1 : passes[end >> 1].arrives);
  const compare = (p: number, q: number): number =>
    compareDirections(x, y, xy[2 * vertexOf(p)], xy[2 * vertexOf(p) + 1], xy[2 * vertexOf(q)], xy[2 * vertexOf(q) + 1]);
  const ends = Array.from({ length: 2 * passes.length }, (_, end) => end).sort(compare);
  const candidates: number[][] = [];
  const open: number[] = [];
  const latestOfRing = new Map<number, number>();
  let direction = 0;
  ends.forEach((end, i) => {
    const own = end >> 1;
    const chord = chords[own];
    if (i > 0 && compare(ends[i - 1], end) === 0) chord.overlaps = chords[ends[i - 1] >> 1].overlaps = true;
    else direction++;
    if (chord.from < 0 && chord.to < 0) open.push(own);
    else for (const other of close(open, own)) candidates.push([own, other]);
    chord[end & 1 ? 'to' : 'from'] = direction;
    candidates.push([own, latestOfRing.get(chord.pass.ring) ?? own]);
    latestOfRing.set(chord.pass.ring, own);
  });
  const pairs = candidates
    .map(([i, j]) => [Math.max(i, j), Math.min(i, j)])
    .sort((p, q) => p[0] - q[0] || p[1] - q[1])
    .map(([i, j]) => [chords[i], chords[j]])
    .filter(([p, q]) => p.from !== q.from && p.from !== q.to && p.to !== q.from && p.to !== q.to);
  return { chords, pairs };
}

/** Takes a chord off the list of open ones, and gives those that were opened after it. */
function close(open: number[], chord: number): number[] {
  const place = open.lastIndexOf(chord);
  open.splice(place, 1);
  return open.slice(place);
}

/** Whether a direction lies anticlockwise between the way a chord leaves and the way it came. */
export function isOnLeft({ from, to }: Chord, direction: number): boolean {
  return to <= from ? to < direction && direction < from : to < direction || direction < from;
}
