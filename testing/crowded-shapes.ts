import { type Geometry, lineString, rotate, translate } from '../src/index.ts';
import type { Shapes } from './random-shapes.ts';

const polar = (radius: number, angle: number): number[] => [radius * Math.cos(angle), radius * Math.sin(angle)];

/** Vertex `i` of `count`, within about a unit of the origin. */
type Pattern = (i: number, count: number, shapes: Shapes) => number[];

const star: Pattern = (i, count) => polar(i % 2 === 0 ? 1 : 0.01, (2 * Math.PI * i) / count);
const comb: Pattern = (i, count) => (i < 2 ? [1 - i, -0.1] : [(2 * ((i - 2) >> 1)) / count, (i - 1) & 2 ? 1 : 0]);
const spiral: Pattern = (i, count) => {
  const isOuter = i < count / 2;
  const step = isOuter ? i : count - 1 - i;
  return polar((step + (isOuter ? 12 : 6)) / count, step / 2);
};
const tangle: Pattern = (_, __, shapes) => [shapes.next(), shapes.next()];
const copies: Pattern = (_, __, shapes) => [shapes.whole(0, 1), shapes.whole(0, 1)];

function closedLine(shapes: Shapes, patterns: readonly Pattern[], most: number): Geometry {
  const count = 4 * shapes.whole(5, most / 4);
  const pattern = shapes.pick(patterns);
  const vertices = Array.from({ length: count }, (_, i) => pattern(i, count, shapes));
  return rotate(lineString([...vertices, vertices[0]]), shapes.pick([0, 360 * shapes.next()]));
}

/** The outline of a star, a comb or a spiral, which does not meet itself. */
export function crowdedRing(shapes: Shapes, most: number): Geometry {
  return closedLine(shapes, [star, comb, spiral], most);
}

/** One of those, or a line that crosses or repeats itself all over. */
export function crowdedLine(shapes: Shapes, most: number): Geometry {
  return closedLine(shapes, [star, comb, spiral, tangle, copies], most);
}

/** A crowded line, and another that crosses it, lies close along it or keeps away. */
export function crowdedPair(shapes: Shapes, most: number): [Geometry, Geometry] {
  const a = crowdedLine(shapes, most);
  const b = shapes.next() < 0.5 ? a : crowdedLine(shapes, most);
  const step = shapes.pick([1e-9, 0.01, 1.1, 3]);
  return [a, translate(b, step, step * shapes.next())];
}
