import type { PartPath, Position } from '../../geometry/types.ts';

export type ProblemKind =
  | 'invalid-coordinate'
  | 'ring-not-closed'
  | 'too-few-points'
  | 'self-intersection'
  | 'ring-self-intersection'
  | 'hole-outside-shell'
  | 'nested-holes'
  | 'disconnected-interior'
  | 'nested-shells';

/** A ring, line or point that a problem involves. Every index counts from 0, in the geometry as it was given. */
export interface ProblemSite {
  readonly part: PartPath;
  /** 0 for a shell, a line or a point; holes count from 1. */
  readonly ring: number;
  /** The vertices at fault, ascending: both ends of each edge involved. Empty when it is the ring as a whole. */
  readonly vertices: readonly number[];
}

export interface Problem {
  readonly kind: ProblemKind;
  /** Where to look. For an `invalid-coordinate` it is the nearest finite vertex along the ring, if there is one. */
  readonly at: Position;
  /** What is wrong and where, in plain words. */
  readonly message: string;
  readonly sites: readonly ProblemSite[];
  /** Where edges lie on each other: the segments of that stretch. */
  readonly stretch?: readonly (readonly [Position, Position])[];
  /** For a `disconnected-interior`: the points of the closed chain of touches. */
  readonly touches?: readonly Position[];
}

/** The problems of one geometry. At most 10,000 are listed; `truncated` is present when there are more. */
export type Problems = Problem[] & { truncated?: true };
