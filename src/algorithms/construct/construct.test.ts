import { expect, test } from 'vitest';
import { awkward, expectNear, geosShape, onWkt } from '../../../testing/operation-checks.ts';
import { forAll } from '../../../testing/property.ts';
import {
  boundary,
  centroid,
  distance,
  envelopeShape,
  interiorPoint,
  intersects,
  isEmpty,
  readWkt,
  scale,
} from '../../index.ts';

test('the centroid is that of GEOS', () => {
  forAll(
    300,
    (shapes) => [shapes.next() < 0.5 ? shapes.blob() : shapes.gridGeometry()],
    ([g]) => {
      if (isEmpty(g)) return expect(isEmpty(centroid(g))).toBe(true);
      expect(distance(centroid(g), geosShape('GetCentroid', [g]))).toBeLessThan(1e-12);
    },
  );
});

test.each([1e-170, 1e170])('the centroid is right at a scale of %s', (factor) => {
  for (const text of ['POLYGON ((0 0, 6 0, 0 3, 0 0))', 'LINESTRING (0 0, 1 0.5, 4 2)']) {
    const g = scale(readWkt(text), factor, factor, { origin: 'zero' });
    const [x, y] = centroid(g).coordinates.values;
    expectNear(x / factor + y / factor, 3, 1e-14);
    expect(intersects(g, interiorPoint(g))).toBe(true);
  }
});

test('the interior point is on the geometry, however thin that is', () => {
  forAll(
    500,
    (shapes) => [awkward(shapes)],
    ([g]) => expect(intersects(g, interiorPoint(g))).toBe(true),
  );
  forAll(
    100,
    (shapes) => [shapes.blob()],
    ([g]) => {
      expect(distance(interiorPoint(g), geosShape('PointOnSurface', [g]))).toBeLessThan(1e-12);
    },
  );
});

test('the boundary of lines follows the rule', () => {
  const lines = 'MULTILINESTRING ((0 0, 1 1), (1 1, 2 0))';
  expect(onWkt(boundary, lines)).toBe('MULTIPOINT ((0 0), (2 0))');
  expect(onWkt(boundary, lines, { boundaryRule: 'multivalent' })).toBe('MULTIPOINT ((1 1))');
  expect(
    onWkt(boundary, 'GEOMETRYCOLLECTION (POINT (9 9), LINESTRING (0 0, 1 1), POLYGON ((0 0, 1 0, 0 1, 0 0)))'),
  ).toBe('GEOMETRYCOLLECTION (MULTILINESTRING ((0 0, 1 0, 0 1, 0 0)), MULTIPOINT ((0 0), (1 1)))');
});

test('the envelope is as flat as the geometry', () => {
  expect(onWkt(envelopeShape, 'LINESTRING (3 4, 1 2)')).toBe('POLYGON ((1 2, 3 2, 3 4, 1 4, 1 2))');
  expect(onWkt(envelopeShape, 'LINESTRING (1 4, 1 2)')).toBe('LINESTRING (1 2, 1 4)');
  expect(onWkt(envelopeShape, 'MULTIPOINT (1 2, 1 2)')).toBe('POINT (1 2)');
  expect(onWkt(envelopeShape, 'POINT EMPTY')).toBe('POLYGON EMPTY');
});
