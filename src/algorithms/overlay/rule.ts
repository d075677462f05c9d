/** Which places an overlay keeps: a bit for those in A alone (2), in B alone (4), and in both (8). */
export type Rule = typeof INTERSECTION | typeof UNION | typeof DIFFERENCE | typeof SYM_DIFFERENCE;

export const INTERSECTION = 8;
export const UNION = 14;
export const DIFFERENCE = 2;
export const SYM_DIFFERENCE = 6;

/** Membership of a place: these bits, or 0 if it is in neither operand. */
export const IN_A = 1;
export const IN_B = 2;

/** 1 if the rule keeps a place of this membership, else 0. */
export function keeps(rule: Rule, membership: number): number {
  return (rule >> membership) & 1;
}

export interface OverlayOptions {
  /** Snap-round to a grid of this size. By default, or with 0, the result has full precision. */
  readonly gridSize?: number;
}
