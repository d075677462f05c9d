import { requireOneOf, TopobenchError } from '../geometry/errors.ts';
import { hasM, hasZ, layoutWith } from '../geometry/sequence.ts';
import type { Layout } from '../geometry/types.ts';

/** The ordinates to write: those that were chosen and that the geometry has. */
export function writtenLayout(layout: Layout, chosen: Layout | undefined): Layout {
  if (chosen === undefined) return layout;
  requireOneOf('ordinates', chosen, ['XY', 'XYZ', 'XYM', 'XYZM']);
  return layoutWith(hasZ(layout) && hasZ(chosen), hasM(layout) && hasM(chosen));
}

/** Refuses a writer's option that is given but is not a whole number in its range. */
export function requireWhole(name: string, value: number | undefined, least: number, most: number): void {
  if (value === undefined || (Number.isInteger(value) && value >= least && value <= most)) return;
  throw new TopobenchError(`The option ${name} must be a whole number from ${least} to ${most}, but it is ${value}.`);
}
