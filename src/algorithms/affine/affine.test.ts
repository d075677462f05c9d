import { expect, test } from 'vitest';
import { onWkt, scatter } from '../../../testing/operation-checks.ts';
import { forAll } from '../../../testing/property.ts';
import { allVertices, positionsOf } from '../../geometry/vertices.ts';
import {
  affineFromControlVectors,
  affineTransform,
  composeAffine,
  distance,
  invertAffine,
  point,
  reflect,
  rotate,
  rotationMatrix,
  scale,
  scaleMatrix,
  shear,
  transformByBaselines,
  transformByVectors,
  translate,
  translationMatrix,
} from '../../index.ts';

const LINE = 'LINESTRING Z (0 0 5, 4 2 6)';

test.each([
  [translate, [LINE, 1, -1], 'LINESTRING Z (1 -1 5, 5 1 6)'],
  [scale, [LINE, 2], 'LINESTRING Z (-2 -1 5, 6 3 6)'],
  [scale, [LINE, 2, -1, { origin: [4, 0] }], 'LINESTRING Z (-4 0 5, 4 -2 6)'],
  [rotate, [LINE, 90, { origin: 'zero' }], 'LINESTRING Z (0 0 5, -2 4 6)'],
  [rotate, [LINE, -540], 'LINESTRING Z (4 2 5, 0 0 6)'],
  [rotate, ['POLYGON ((0 0, 3 0, 0 3, 0 0))', 180, { origin: 'centroid' }], 'POLYGON ((2 2, -1 2, 2 -1, 2 2))'],
  [rotate, ['POINT EMPTY', 30], 'POINT EMPTY'],
  [shear, [LINE, 1, 0, { origin: 'zero' }], 'LINESTRING Z (0 0 5, 6 2 6)'],
  [reflect, [LINE, 'LINESTRING (0 1, 1 2)'], 'LINESTRING Z (-1 1 5, 1 5 6)'],
  [transformByVectors, [LINE, 'LINESTRING (1 1, 7 7, 2 3)'], 'LINESTRING Z (1 2 5, 5 4 6)'],
  [transformByVectors, [LINE, 'MULTILINESTRING ((0 0, 0 0), (1 0, 0 2))'], 'LINESTRING Z (0 0 5, -4 8 6)'],
  [transformByBaselines, [LINE, 'MULTILINESTRING ((0 0, 1 0), (1 1, 1 3))'], 'LINESTRING Z (1 1 5, -3 9 6)'],
  [transformByBaselines, [LINE, 'MULTILINESTRING ((3 3, 3 3), (1 1, 1 3))'], LINE],
])('affine %#: %o', (operation, given, expected) => {
  expect(onWkt(operation, ...given)).toBe(expected);
});

test('a map from control vectors takes each start to its end, and its inverse takes it back', () => {
  forAll(
    200,
    (shapes) => [shapes.some(1, 3, () => positionsOf(allVertices(scatter(shapes, 2, 2))))],
    ([vectors]) => {
      const matrix = affineFromControlVectors(vectors);
      for (const [from, to] of vectors) {
        expect(distance(affineTransform(point(from), matrix), point(to))).toBeLessThan(1e-8);
        expect(distance(affineTransform(point(to), invertAffine(matrix)), point(from))).toBeLessThan(1e-8);
      }
    },
  );
});

test('composed maps apply in the order given', () => {
  const matrix = composeAffine(translationMatrix(1, 0), rotationMatrix(90), scaleMatrix(2, 3));
  expect(onWkt(affineTransform, 'POINT (1 1)', matrix)).toBe('POINT (-2 6)');
});

test.each([
  ['MULTILINESTRING ((0 0, 1 1), (0 0, 2 2))', /start at the same point/],
  ['MULTILINESTRING ((0 0, 1 1), (5 0, 1 1))', /end at the same point/],
  ['MULTILINESTRING ((0 0, 1 1), (1 1, 5 2), (2 2, 0 7))', /start on one straight line/],
  ['MULTILINESTRING ((0 0, 1 1), (1 0, 5 2), (2 2, 0 7), (3 1, 4 4))', /one, two or three/],
  ['POINT (1 1)', /must be a line/],
])('the control vectors %s are refused', (vectors, message) => {
  expect(() => onWkt(transformByVectors, LINE, vectors)).toThrow(message);
});

test('a map that flattens the plane has no inverse', () => {
  expect(() => invertAffine([1, 2, 0, 2, 4, 0])).toThrow(/cannot be inverted/);
});
