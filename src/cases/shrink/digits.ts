// Shrinks the numbers. An X or Y that several vertices share is changed in all of them, in both geometries, so that
// rings stay closed and what touched still touches.
import { forceDimensions } from '../../algorithms/edit/force-layout.ts';
import { mapVertices } from '../../geometry/editor.ts';
import { envelope, mergeEnvelopes } from '../../geometry/envelope.ts';
import { forEachSequence } from '../../geometry/traversal.ts';
import { orient } from '../../kernel/orientation.ts';
import type { Operands, Trials } from './trial.ts';

/** Past this many different numbers, they are only rounded all together. */
const MOST_ROUNDED_SINGLY = 200;
const MOST_DIGITS = 17;

function roundTo(value: number, decimals: number): number {
  return Number.isFinite(value) && decimals <= 100 ? Number(value.toFixed(decimals)) + 0 : value;
}

function lengthOf(value: number): number {
  return String(value).length;
}

/** How many vertices repeat or lie in line with their neighbours. Rounding must not add such accidents. */
function degeneracies(operands: Operands): number {
  let count = 0;
  for (const g of operands) {
    forEachSequence(g, ({ values: v, dimension: step }) => {
      const closes = v.length > 3 * step && v[0] === v[v.length - step] && v[1] === v[v.length - step + 1];
      for (let i: number = step; i < v.length; i += step) {
        const next = i + step < v.length ? i + step : closes ? step : undefined;
        if (v[i] === v[i - step] && v[i + 1] === v[i - step + 1]) count++;
        if (next !== undefined && orient(v[i - step], v[i - step + 1], v[i], v[i + 1], v[next], v[next + 1]) === 0)
          count++;
      }
    });
  }
  return count;
}

function ordinatesOf(operands: Operands, axis: number): number[] {
  const found = new Set<number>();
  for (const g of operands) {
    forEachSequence(g, ({ values, dimension }) => {
      for (let i = axis; i < values.length; i += dimension) found.add(values[i]);
    });
  }
  return [...found];
}

/** The decimals worth trying: from as few as leave the shape some size, to as many as a double has. */
function decimalsToTry(operands: Operands): number[] {
  const { minX, minY, maxX, maxY } = operands.map(envelope).reduce(mergeEnvelopes);
  const size = Math.max(maxX - minX, maxY - minY);
  const fewest = size > 0 && size < 1 ? -Math.floor(Math.log10(size)) : 0;
  return Array.from({ length: MOST_DIGITS }, (_, i) => fewest + i);
}

export function* dropZAndM(operands: Operands): Trials<Operands> {
  let best = operands;
  for (const [i, g] of operands.entries()) {
    const flat = best.with(i, forceDimensions(g, 'XY'));
    if (g.layout !== 'XY' && (yield flat)) best = flat;
  }
  return best;
}

export function* dropDigits(operands: Operands): Trials<Operands> {
  let best = operands;
  const allowed = degeneracies(operands);
  function* attempt(move: (value: number, axis: number) => number): Trials<boolean> {
    const candidate = best.map((g) => mapVertices(g, (x, y) => [move(x, 0), move(y, 1)]));
    if (degeneracies(candidate) > allowed || !(yield candidate)) return false;
    best = candidate;
    return true;
  }
  const shorter = (value: number, decimals: number): number => {
    const rounded = roundTo(value, decimals);
    return lengthOf(rounded) < lengthOf(value) ? rounded : value;
  };

  const steps = decimalsToTry(operands);
  const all = [0, 1].flatMap((axis) => ordinatesOf(operands, axis));
  for (const decimals of steps) {
    if (all.every((value) => Object.is(shorter(value, decimals), value))) break;
    if (yield* attempt((value) => shorter(value, decimals))) break;
  }
  if (all.length > MOST_ROUNDED_SINGLY) return best;
  for (const axis of [0, 1]) {
    for (const value of ordinatesOf(best, axis)) {
      for (const rounded of new Set(steps.map((decimals) => shorter(value, decimals)))) {
        if (Object.is(rounded, value)) break;
        if (yield* attempt((each, itsAxis) => (itsAxis === axis && each === value ? rounded : each))) break;
      }
    }
  }
  return best;
}
