import { withSrid } from '../../geometry/constructors.ts';
import { TopobenchError } from '../../geometry/errors.ts';
import type { Geometry } from '../../geometry/types.ts';
import { dropDigits, dropZAndM } from './digits.ts';
import { shrinkStructure } from './structure.ts';
import type { Operands, Trials } from './trial.ts';

/**
 * The whole search, for operands that are known to fail. Every candidate is smaller than the last one that failed, in
 * parts, vertices or digits, so it ends; it does so when a whole round finds nothing.
 */
export function* shrinkTrials(start: Operands): Trials<Operands> {
  let best = start;
  let found = 0;
  function* attemptAt(index: number, candidate: Geometry): Trials<boolean> {
    const operands = best.with(index, withSrid(candidate, start[index].srid));
    if (!(yield operands)) return false;
    best = operands;
    found++;
    return true;
  }
  for (;;) {
    for (let before = -1; before !== found; ) {
      before = found;
      for (const vertices of [false, true]) {
        for (const i of start.keys()) yield* shrinkStructure(best[i], (candidate) => attemptAt(i, candidate), vertices);
      }
    }
    const whole = best;
    best = yield* dropDigits(yield* dropZAndM(best));
    if (best === whole) return best;
  }
}

/** Shrinks operands together. Throws if they do not fail to begin with. */
export function shrinkOperands(start: Operands, stillFails: (operands: Operands) => boolean): Operands {
  if (!stillFails(start)) throw new TopobenchError('There is nothing to shrink: the input does not fail as it is.');
  const trials = shrinkTrials(start);
  let step = trials.next();
  while (!step.done) step = trials.next(requireVerdict(stillFails(step.value)));
  return step.value;
}

/** A promise would pass for true, and everything would be shrunk away. */
function requireVerdict(answer: unknown): boolean {
  if (answer instanceof Promise)
    throw new TopobenchError('The test for shrinking must answer at once, not with a promise.');
  return Boolean(answer);
}

/**
 * A smaller geometry for which `stillFails` holds: parts, holes and runs of vertices are dropped, then Z and M, then
 * digits, until no single one of them can go. Closed rings stay closed, and the SRID stays. Throws if `stillFails` does
 * not hold for `g`, and passes on whatever it throws. A geometry that cannot be made smaller comes back as it is.
 */
export function shrink(g: Geometry, stillFails: (candidate: Geometry) => boolean): Geometry {
  return shrinkOperands([g], ([candidate]) => stillFails(candidate))[0];
}

/** As `shrink`, for two geometries that fail together. Coordinates that they share stay shared. */
export function shrinkPair(
  a: Geometry,
  b: Geometry,
  stillFails: (a: Geometry, b: Geometry) => boolean,
): [a: Geometry, b: Geometry] {
  const [smallA, smallB] = shrinkOperands([a, b], ([p, q]) => stillFails(p, q));
  return [smallA, smallB];
}
