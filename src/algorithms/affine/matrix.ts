import { mapVertices } from '../../geometry/editor.ts';
import { requireFinite, TopobenchError } from '../../geometry/errors.ts';
import { requireFiniteVertices } from '../../geometry/operands.ts';
import type { Geometry, Position } from '../../geometry/types.ts';

/** The map x′ = a·x + b·y + c, y′ = d·x + e·y + f, row by row. */
export type Affine = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

export const IDENTITY: Affine = [1, 0, 0, 0, 1, 0];

/** Applies the map to X and Y. Structure, Z, M and SRID stay, so a map that flattens the plane leaves areas invalid. */
export function affineTransform(g: Geometry, matrix: Affine): Geometry {
  checkMatrix(matrix);
  requireFiniteVertices(g);
  const [a, b, c, d, e, f] = matrix;
  return mapVertices(g, (x, y) => {
    const moved: Position = [a * x + b * y + c, d * x + e * y + f];
    if (Number.isFinite(moved[0]) && Number.isFinite(moved[1])) return moved;
    throw new TopobenchError(`The map takes the vertex (${x} ${y}) beyond the largest number.`);
  });
}

/** The map that does each of the given ones in turn, the first one first. */
export function composeAffine(...matrices: readonly Affine[]): Affine {
  matrices.forEach(checkMatrix);
  return matrices.reduce(
    ([a, b, c, d, e, f], [p, q, r, s, t, u]) =>
      tidy([p * a + q * d, p * b + q * e, p * c + q * f + r, s * a + t * d, s * b + t * e, s * c + t * f + u]),
    IDENTITY,
  );
}

/** The map that undoes this one. One that flattens the plane has none, and is refused. */
export function invertAffine(matrix: Affine): Affine {
  checkMatrix(matrix);
  const [a, b, c, d, e, f] = matrix;
  const det = a * e - b * d;
  const inverse = tidy([e / det, -b / det, (b * f - c * e) / det, -d / det, a / det, (c * d - a * f) / det]);
  if (inverse.every(Number.isFinite)) return inverse;
  throw new TopobenchError('This map flattens the plane onto a line or a point, so it cannot be inverted.');
}

/** The map with this linear part that takes `from` to `to`. */
export function anchored([a, b, d, e]: readonly number[], from: Position, to: Position = from): Affine {
  return tidy([a, b, to[0] - (a * from[0] + b * from[1]), d, e, to[1] - (d * from[0] + e * from[1])]);
}

/** Adding zero turns -0 into 0. */
function tidy([a, b, c, d, e, f]: Affine): Affine {
  return [a + 0, b + 0, c + 0, d + 0, e + 0, f + 0];
}

function checkMatrix(matrix: readonly number[]): void {
  if (matrix.length !== 6) throw new TopobenchError(`An affine map has 6 numbers, but ${matrix.length} were given.`);
  for (const value of matrix) requireFinite('entry of an affine map', value);
}
