import { requireFiniteVertices } from './operands.ts';
import { closeSequence, sequence, strideOf, withLayout } from './sequence.ts';
import { pickVertices } from './sequence-builder.ts';
import { forEachSequence, vertexCount } from './traversal.ts';
import type { Geometry, Layout, Position, Sequence } from './types.ts';

/** All vertices in one sequence, in order. One that is not finite is refused. */
export function allVertices(g: Geometry, layout: Layout = g.layout): Sequence {
  requireFiniteVertices(g);
  const values = new Float64Array(vertexCount(g) * strideOf(layout));
  let used = 0;
  forEachSequence(g, (coordinates) => {
    const widened = withLayout(coordinates, layout).values;
    values.set(widened, used);
    used += widened.length;
  });
  return sequence(values, layout);
}

/** The first vertex at each place, sorted by X and then Y, and for each vertex the index of its place among them. */
export function numberPlaces(source: Sequence): { places: Sequence; placeOf: Uint32Array } {
  const { values, dimension } = source;
  const order = Array.from({ length: values.length / dimension }, (_, i) => i).sort(
    (i, j) => values[i * dimension] - values[j * dimension] || values[i * dimension + 1] - values[j * dimension + 1],
  );
  const firsts: number[] = [];
  const placeOf = new Uint32Array(order.length);
  for (let i = 0; i < order.length; i++) {
    if (i === 0 || !samePlace(source, order[i], order[i - 1])) firsts.push(order[i]);
    placeOf[order[i]] = firsts.length - 1;
  }
  return { places: pickVertices(source, firsts), placeOf };
}

/** The first vertex at each place, sorted by X and then Y. */
export function distinctVertices(source: Sequence): Sequence {
  return numberPlaces(source).places;
}

export function positionAt({ values, dimension }: Sequence, index: number): Position {
  return [values[index * dimension], values[index * dimension + 1]];
}

export function positionsOf(source: Sequence): Position[] {
  return Array.from({ length: source.values.length / source.dimension }, (_, i) => positionAt(source, i));
}

export function samePlace({ values, dimension }: Sequence, i: number, j: number): boolean {
  return values[i * dimension] === values[j * dimension] && values[i * dimension + 1] === values[j * dimension + 1];
}

/** The lines and the rings, closed, that are not empty, all in the geometry's layout. A NaN vertex is refused. */
export function linework(g: Geometry): Sequence[] {
  requireFiniteVertices(g);
  const paths: Sequence[] = [];
  forEachSequence(g, (coordinates, part) => {
    if (part.type === 'Point' || coordinates.values.length === 0) return;
    paths.push(withLayout(part.type === 'Polygon' ? closeSequence(coordinates) : coordinates, g.layout));
  });
  return paths;
}
