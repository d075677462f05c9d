import type { Geometry } from '../../geometry/types.ts';

/** The geometries that are shrunk together: one, or a pair. */
export type Operands = readonly Geometry[];

/**
 * A search that yields candidates and is told whether each still fails. It does not call the test itself, so the same
 * search serves a function, a worker that reports progress, and a program that must be waited for.
 */
export type Trials<Result> = Generator<Operands, Result, boolean>;

/**
 * Drops runs of items, first long ones and then ever shorter, for as long as `stillFails` allows: delta debugging, after
 * Zeller and Hildebrandt, "Simplifying and Isolating Failure-Inducing Input" (2002). Gives the items that stay.
 */
export function* dropRuns<T>(
  items: readonly T[],
  least: number,
  stillFails: (kept: readonly T[]) => Trials<boolean>,
): Trials<readonly T[]> {
  let kept = items;
  for (let size = kept.length - least; size >= 1; size = size > 1 ? Math.ceil(Math.min(size, kept.length) / 2) : 0) {
    for (let end = kept.length; end > 0; end -= size) {
      const start = Math.max(end - size, end - (kept.length - least), 0);
      if (start >= end) break;
      const fewer = [...kept.slice(0, start), ...kept.slice(end)];
      if (yield* stillFails(fewer)) kept = fewer;
    }
  }
  return kept;
}
