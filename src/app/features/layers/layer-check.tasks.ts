import { validate } from '../../../algorithms/validity/validate.ts';
import type { Geometry, Position } from '../../../geometry/types.ts';
import type { Report } from '../../workers/task.ts';

/** The problems of one geometry: how many, and where the first of them are. */
export interface Faults {
  readonly count: number;
  readonly places: readonly Position[];
}

const MOST_PLACES = 500;

/** The faults of those geometries that have any, by their index. */
export function check(
  { geometries, ...options }: { geometries: readonly Geometry[]; selfTouchingRingsFormHoles?: boolean },
  report: Report,
): Map<number, Faults> {
  const found = new Map<number, Faults>();
  geometries.forEach((geometry, index) => {
    const problems = validate(geometry, options);
    if (problems.length > 0)
      found.set(index, { count: problems.length, places: problems.slice(0, MOST_PLACES).map(({ at }) => at) });
    report({ fraction: index / geometries.length });
  });
  return found;
}
