import { vertexTotal } from '../../kernel/linework.ts';
import { sweepFloors } from '../../kernel/sweep-queries.ts';
import type { RingSet } from './ring-set.ts';

const NOT_MET = -2;
const NO_RING = -1;

/**
 * Marks, in one sweep, the rings that lie where they should, as do all round them: a hole right inside its shell, and
 * a shell in no ring or right inside a hole. No rings may cross or lie on each other.
 */
export function soundlyNested(rings: RingSet): Uint8Array {
  const { sources, linework } = rings;
  const sound = new Uint8Array(sources.length);
  const parents = new Int32Array(sources.length).fill(NOT_MET);
  const isAnticlockwise = new Array<boolean>(sources.length).fill(false);
  /** For each segment, the innermost ring round what is just above it. */
  const holders = new Int32Array(vertexTotal(linework));
  sweepFloors(linework, (s, floor, isForward) => {
    const ring = rings.ringOf(s);
    // The first segment that is met of a ring has the ring's inside above it.
    if (parents[ring] === NOT_MET) {
      const parent = floor < 0 ? NO_RING : holders[floor];
      parents[ring] = parent;
      isAnticlockwise[ring] = isForward;
      const fits =
        sources[ring].role === 'shell'
          ? parent === NO_RING || sources[parent].role === 'hole'
          : parent !== NO_RING && sources[parent].role === 'shell' && sources[parent].polygon === sources[ring].polygon;
      sound[ring] = fits && (parent === NO_RING || sound[parent]) ? 1 : 0;
    }
    holders[s] = isForward === isAnticlockwise[ring] ? ring : parents[ring];
  });
  return sound;
}
