import { LIMITS } from '../../geometry/limits.ts';
import type { PartPath, Position } from '../../geometry/types.ts';
import type { ProblemSite } from '../validity/problem.ts';

export type AdviceKind =
  'swapped-axes' | 'antimeridian-jump' | 'ring-direction' | 'sliver' | 'spike' | 'repeated-vertex' | 'near-touch';

/** An edit as plain data, for `applyAdvice`. `label` says what it does: "Remove the spike". */
export type AdviceFix = { readonly label: string } & (
  | { readonly action: 'swap-axes' }
  | { readonly action: 'cut-at-antimeridian'; readonly part: PartPath }
  | { readonly action: 'reverse'; readonly sites: readonly ProblemSite[] }
  /** Without vertices, the site's whole ring goes. */
  | { readonly action: 'remove'; readonly site: ProblemSite }
  /** Every vertex at `from` moves. */
  | { readonly action: 'move'; readonly from: Position; readonly to: Position }
  /** A vertex at `place` goes in after the site's first. */
  | { readonly action: 'insert'; readonly site: ProblemSite; readonly place: Position }
);

/** Something that no rule of validity forbids, but that is seldom meant and often makes trouble. */
export interface Advice {
  readonly kind: AdviceKind;
  /** Where to look. */
  readonly at: Position;
  readonly message: string;
  readonly sites: readonly ProblemSite[];
  /** Absent where only the user can tell what was meant. */
  readonly fix?: AdviceFix;
}

/** The advice on one geometry. At most 10,000 items are listed; `truncated` is present when there are more. */
export type AdviceList = Advice[] & { truncated?: true };

/** Lists as much as there is room for. A kind that is found very often leaves room for the others. */
export function listAdvice(kinds: readonly Iterable<Advice>[]): AdviceList {
  const found = kinds.map((items) => {
    const taken: Advice[] = [];
    for (const item of items) if (taken.push(item) > LIMITS.problems) break;
    return taken;
  });
  let room: number = LIMITS.problems;
  let truncated = false;
  for (const [i, items] of found.toSorted((p, q) => p.length - q.length).entries()) {
    const share = Math.floor(room / (found.length - i));
    if (items.length > share) [items.length, truncated] = [share, true];
    room -= items.length;
  }
  return truncated ? Object.assign(found.flat(), { truncated }) : found.flat();
}

/** A measure to three digits. */
export function roughly(value: number): number {
  return Number(value.toPrecision(3));
}
