import { requireOneOf } from '../../geometry/errors.ts';

export const BOUNDARY_RULES = ['mod2', 'endpoint', 'multivalent', 'monovalent'] as const;

/**
 * Which ends of lines are on the boundary, by how many ends meet there: an odd number (`mod2`, the OGC rule and the
 * default), any number (`endpoint`), more than one (`multivalent`), or exactly one (`monovalent`).
 */
export type BoundaryRule = (typeof BOUNDARY_RULES)[number];

export interface BoundaryOptions {
  readonly boundaryRule?: BoundaryRule;
}

/** The rule that the options name, or the default. */
export function boundaryRuleOf(options?: BoundaryOptions): BoundaryRule {
  const rule = options?.boundaryRule ?? 'mod2';
  requireOneOf('boundary rule', rule, BOUNDARY_RULES);
  return rule;
}

/** Whether a point where this many line ends meet is on the boundary. */
export function isBoundary(rule: BoundaryRule, ends: number): boolean {
  switch (rule) {
    case 'mod2':
      return ends % 2 === 1;
    case 'endpoint':
      return ends > 0;
    case 'multivalent':
      return ends > 1;
    case 'monovalent':
      return ends === 1;
  }
}
