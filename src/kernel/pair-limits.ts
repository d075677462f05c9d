import { LimitError } from '../geometry/errors.ts';
import { LIMITS } from '../geometry/limits.ts';
import type { PairList, PairOptions } from './pair-list.ts';

/** A crossing ends four edges, and so may be four vertices of a result. */
export const PAIR_LIMITS: PairOptions = { crossings: LIMITS.createdVertices / 4, pairs: LIMITS.createdVertices / 2 };

/** The entries of a search made with `PAIR_LIMITS`, which is refused if it reached them. */
export function completeEntries(pairs: PairList): number[] {
  if (!pairs.full) return pairs.entries;
  throw new LimitError(
    'The edges meet so often that this would create vertices past the limit of 50 million. Simplify the input, or work on it in parts.',
  );
}
