import { LIMITS } from '../geometry/limits.ts';
import type { Geometry, Position } from '../geometry/types.ts';

/** Something wrong with a layer or a geometry, other than its validity. */
export interface Finding<Kind extends string> {
  readonly kind: Kind;
  readonly message: string;
  /** The features involved, by their places in the layer. */
  readonly features: readonly number[];
  /** Where it is, if it is anywhere. */
  readonly at?: Position;
  /** What to draw for it. */
  readonly geometry?: Geometry;
}

export interface Findings<Kind extends string> {
  /** At most 10,000. */
  readonly findings: readonly Finding<Kind>[];
  /** What was assumed or could not be checked, and whether there are more findings than are listed. */
  readonly notes: readonly string[];
}

/** The first findings of a search, which is not followed past the limit. */
export function collectFindings<Kind extends string>(
  search: Iterable<Finding<Kind>>,
  notes: readonly string[],
): Findings<Kind> {
  const findings: Finding<Kind>[] = [];
  for (const finding of search) {
    if (findings.length === LIMITS.problems)
      return { findings, notes: [...notes, 'There are more: only the first 10,000 are listed.'] };
    findings.push(finding);
  }
  return { findings, notes };
}
