import { sequence, strideOf } from '../../geometry/sequence.ts';
import type { Layout, Sequence } from '../../geometry/types.ts';
import type { Value } from '../layer.ts';
import { describeValue, isList, JsonShapeError } from './value.ts';

/** A decimal number and nothing else. */
export const NUMERIC = /^\s*[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?\s*$/i;

/** How many arrays lead down to the first number: 1 for a position. */
export function arrayDepth(value: Value | undefined): number {
  let depth = 0;
  for (let inner = value; isList(inner); inner = inner[0]) depth++;
  return depth;
}

/** Null is NaN, which is how JSON.stringify writes it. Numbers in quotation marks are taken too. */
function ordinate(value: Value, position: readonly Value[]): number {
  if (value === null) return Number.NaN;
  if (typeof value === 'string' && NUMERIC.test(value)) return Number(value);
  if (isList(value)) throw new JsonShapeError('the nesting is wrong: expected a number but found an array.', value);
  const elided = value === 'Array' || value === 'Object' ? ' The printer truncated it: use JSON.stringify.' : '';
  throw new JsonShapeError(`expected a number but found ${describeValue(value)}.${elided}`, position);
}

/** The items of an array of arrays. */
export function nestedLists(list: readonly Value[]): (readonly Value[])[] {
  return list.map((item) => {
    if (isList(item)) return item;
    if (typeof item !== 'number') ordinate(item, list);
    throw new JsonShapeError(`the nesting is wrong: expected an array but found ${describeValue(item)}.`, list);
  });
}

/** Packs positions of two to four numbers. Those that lack what others have get NaN. `third` says what a third is. */
export function packPositions(list: readonly Value[], third: 'XYZ' | 'XYM' = 'XYZ'): Sequence {
  const positions = nestedLists(list);
  let size = 2;
  for (const position of positions) {
    if (position.length < 2 || position.length > 4) {
      for (const item of position) if (typeof item !== 'number') ordinate(item, position);
      throw new JsonShapeError(`a position has 2 to 4 numbers, but this one has ${position.length}.`, position);
    }
    size = Math.max(size, position.length);
  }
  const layout: Layout = size === 2 ? 'XY' : size === 3 ? third : 'XYZM';
  const values = new Float64Array(positions.length * strideOf(layout));
  if (size > 2) values.fill(Number.NaN);
  for (let i = 0; i < positions.length; i++) {
    const position = positions[i];
    for (let k = 0; k < position.length; k++) {
      const item = position[k];
      values[i * size + k] = typeof item === 'number' ? item : ordinate(item, position);
    }
  }
  return sequence(values, layout);
}
