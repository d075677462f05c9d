import { validate } from '../../../algorithms/validity/validate.ts';
import type { Geometry, Position } from '../../../geometry/types.ts';
import type { Report } from '../../workers/task.ts';

export interface LayerCheck {
  /** How many problems each feature has. */
  readonly counts: Uint32Array;
  /** The features that have any. */
  readonly invalid: readonly number[];
  /** Where the first of the problems are. */
  readonly places: readonly Position[];
}

const MOST_PLACES = 5000;

export function check(
  { geometries, ...options }: { geometries: readonly (Geometry | null)[]; selfTouchingRingsFormHoles?: boolean },
  report: Report,
): LayerCheck {
  const counts = new Uint32Array(geometries.length);
  const invalid: number[] = [];
  const places: Position[] = [];
  geometries.forEach((geometry, index) => {
    const problems = geometry ? validate(geometry, options) : [];
    counts[index] = problems.length;
    if (problems.length > 0) invalid.push(index);
    for (const { at } of problems) if (places.length < MOST_PLACES) places.push(at);
    report({ fraction: index / geometries.length });
  });
  return { counts, invalid, places };
}
