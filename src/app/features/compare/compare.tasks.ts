import { type ComparedVertex, compareVertices } from '../../../algorithms/compare/compare-vertices.ts';
import { equalsExact } from '../../../algorithms/compare/equals.ts';
import type { Gap } from '../../../algorithms/distance/gap.ts';
import type { Geometry } from '../../../geometry/types.ts';

/** A vertex of A, of B, or of both. */
export interface Difference {
  readonly from?: ComparedVertex;
  readonly to?: ComparedVertex;
  readonly distance?: number;
}

export type DifferenceKind = 'moved' | 'added' | 'removed';

export interface Differences {
  readonly counts: Readonly<Record<DifferenceKind | 'unchanged', number>>;
  /** The longest moves first. Each kind is cut off at `MOST_LISTED`. */
  readonly listed: readonly Difference[];
  readonly largestGap: Gap;
  /** Whether the types, the parts and the order of the vertices agree too. */
  readonly sameOrder: boolean;
}

const MOST_LISTED = 10_000;

export function compare({ a, b }: { a: Geometry; b: Geometry }): Differences {
  const { unchanged, moved, added, removed, largestGap } = compareVertices(a, b);
  return {
    counts: { unchanged, moved: moved.length, added: added.length, removed: removed.length },
    listed: [
      ...moved.toSorted((p, q) => q.distance - p.distance).slice(0, MOST_LISTED),
      ...added.slice(0, MOST_LISTED).map((to) => ({ to })),
      ...removed.slice(0, MOST_LISTED).map((from) => ({ from })),
    ],
    largestGap,
    sameOrder: equalsExact(a, b),
  };
}
