import { expect, test } from 'vitest';
import {
  awkward,
  expectNear,
  expectValid,
  geosShape,
  onWkt,
  scaleOf,
  scribble,
} from '../../../testing/operation-checks.ts';
import { forAll } from '../../../testing/property.ts';
import { primitives } from '../../geometry/traversal.ts';
import { allVertices, positionsOf } from '../../geometry/vertices.ts';
import {
  area,
  boundary,
  clipByRectangle,
  contains,
  densify,
  envelope,
  equalsExact,
  extractByDimension,
  forceDimensions,
  interiorPoint,
  intersection,
  length,
  mapVertices,
  minimumClearance,
  multiPoint,
  orientPolygons,
  point,
  polygonize,
  removeHoles,
  removeRepeatedPoints,
  removeSmallParts,
  reverse,
  snap,
  split,
  translate,
  union,
  writeWkt,
} from '../../index.ts';

const ISLAND_IN_LAKE = 'MULTIPOLYGON (((0 0, 9 0, 9 9, 0 9, 0 0), (1 1, 1 8, 8 8, 8 1, 1 1)), ((3 3, 4 3, 4 4, 3 3)))';

test.each([
  [
    reverse,
    ['MULTILINESTRING Z ((0 0 1, 1 1 2), (5 5 3, 6 6 4))'],
    'MULTILINESTRING Z ((1 1 2, 0 0 1), (6 6 4, 5 5 3))',
  ],
  [
    orientPolygons,
    ['POLYGON ((0 0, 0 9, 9 0, 0 0), (1 1, 1 2, 2 1, 1 1))'],
    'POLYGON ((0 0, 9 0, 0 9, 0 0), (1 1, 1 2, 2 1, 1 1))',
  ],
  [
    orientPolygons,
    ['POLYGON ((0 0, 0 9, 9 0, 0 0), (1 1, 1 2, 2 1, 1 1))', { shells: 'clockwise' }],
    'POLYGON ((0 0, 0 9, 9 0, 0 0), (1 1, 2 1, 1 2, 1 1))',
  ],
  [removeRepeatedPoints, ['LINESTRING (0 0, 0 0, 1 1, 1 1)'], 'LINESTRING (0 0, 1 1)'],
  [removeRepeatedPoints, ['LINESTRING (0 0, 1 0, 5 0, 9 0, 10 0)', 1], 'LINESTRING (0 0, 5 0, 10 0)'],
  [removeRepeatedPoints, ['POLYGON ((0 0, 1 0, 1 0, 0 1, 0 0))', 5], 'POLYGON ((0 0, 1 0, 0 1, 0 0))'],
  [
    removeHoles,
    ['POLYGON ((0 0, 9 0, 0 9, 0 0), (1 1, 1 2, 2 1, 1 1), (3 1, 3 3, 5 1, 3 1))', 1],
    'POLYGON ((0 0, 9 0, 0 9, 0 0), (3 1, 3 3, 5 1, 3 1))',
  ],
  [(g) => area(removeHoles(g)), [ISLAND_IN_LAKE], 81],
  [(g) => area(removeSmallParts(g, 1)), [ISLAND_IN_LAKE], 32],
  [
    removeSmallParts,
    ['GEOMETRYCOLLECTION (POINT (1 1), LINESTRING (0 0, 1 0))', 0, { minLength: 2 }],
    'GEOMETRYCOLLECTION (POINT (1 1))',
  ],
  [
    extractByDimension,
    ['GEOMETRYCOLLECTION (POINT (1 1), GEOMETRYCOLLECTION (LINESTRING (0 0, 1 0), POINT EMPTY))', 0],
    'MULTIPOINT ((1 1))',
  ],
  [extractByDimension, ['POINT (1 1)', 2], 'MULTIPOLYGON EMPTY'],
  [
    forceDimensions,
    ['GEOMETRYCOLLECTION (POINT M (1 1 7), LINESTRING EMPTY)', 'XYZM'],
    'GEOMETRYCOLLECTION ZM (POINT ZM (1 1 0 7), LINESTRING ZM EMPTY)',
  ],
  [forceDimensions, ['MULTIPOINT ZM (1 2 3 4)', 'XYM'], 'MULTIPOINT M ((1 2 4))'],
  [densify, ['LINESTRING ZM (0 0 0 10, 4 0 8 20)', 3], 'LINESTRING ZM (0 0 0 10, 2 0 4 15, 4 0 8 20)'],
  [
    snap,
    ['LINESTRING Z (0 0 0, 10 0 10, 10 8 0)', 'MULTIPOINT (11 8, 4 -1, 7 5)', 1.5],
    'LINESTRING Z (0 0 0, 4 -1 4, 10 0 10, 11 8 0)',
  ],
  [snap, ['LINESTRING (0 0, 1 0)', 'POINT (0.5 0)', 1], 'LINESTRING EMPTY'],
  [
    clipByRectangle,
    ['LINESTRING (0 0, 10 10)', { minX: 2, minY: -Infinity, maxX: Infinity, maxY: 5 }],
    'LINESTRING (2 2, 5 5)',
  ],
  [
    clipByRectangle,
    ['GEOMETRYCOLLECTION (POINT (1 1), POINT (1 1), POINT (9 9))', { minX: 0, minY: 0, maxX: 1, maxY: 1 }],
    'GEOMETRYCOLLECTION (POINT (1 1), POINT (1 1))',
  ],
  [
    split,
    ['LINESTRING Z (0 0 0, 10 0 10)', 'MULTIPOINT (0 0, 4 0, 7 1)'],
    'GEOMETRYCOLLECTION Z (LINESTRING Z (0 0 0, 4 0 4), LINESTRING Z (4 0 4, 10 0 10))',
  ],
  [
    split,
    ['LINESTRING (0 0, 4 0, 10 0)', 'LINESTRING (2 1, 2 0, 5 0, 6 0)'],
    'GEOMETRYCOLLECTION (LINESTRING (0 0, 2 0), LINESTRING (2 0, 4 0, 6 0), LINESTRING (6 0, 10 0))',
  ],
  [
    (g, blade) => split(g, blade).parts.map(area),
    ['POLYGON ((0 0, 4 0, 4 4, 0 4, 0 0))', 'LINESTRING (1 -1, 1 2)'],
    [16],
  ],
  [
    (g, blade) => split(g, blade).parts.map(area).sort(),
    ['POLYGON ((0 0, 4 0, 4 2, 0 2, 0 0))', 'LINESTRING (1 -1, 1 1, 1 5)'],
    [2, 6],
  ],
])('edit %#: %o', (operation, given, expected) => {
  expect(onWkt(operation, ...given)).toEqual(expected);
});

test('edits leave valid input valid', () => {
  forAll(
    300,
    (shapes) => {
      const g = awkward(shapes);
      return [g, shapes.nudged(g), scaleOf(g).size * (0.02 + 0.3 * shapes.next()) || 1];
    },
    ([g, other, reach]) => {
      expectValid(densify(g, reach));
      expectValid(removeRepeatedPoints(g, reach));
      expectValid(removeHoles(g));
      expectValid(snap(g, translate(other, reach / 2, 0), reach));
      expectValid(split(g, other));
    },
  );
});

test('densify gives the vertices of GEOS', () => {
  forAll(
    100,
    (shapes) => [scribble(shapes), 0.3 + 3 * shapes.next()],
    ([g, step]) => {
      expect(equalsExact(densify(g, step), geosShape('Densify', [g], step), 1e-13)).toBe(true);
    },
  );
  expect(() => onWkt(densify, 'LINESTRING (0 0, 1 0)', 1e-8)).toThrow(/50 million/);
});

test('snapping closes the gaps to a shaken copy', () => {
  forAll(
    100,
    (shapes) => [shapes.blob()],
    ([g], shapes) => {
      const reach = minimumClearance(g) / 10;
      const shaken = mapVertices(g, (x, y) => [x + reach * Math.sin(99 * x), y + reach * Math.cos(99 * y)]);
      const target = shapes.next() < 0.5 ? g : multiPoint(positionsOf(allVertices(g)).map((place) => point(place)));
      expect(writeWkt(snap(shaken, target, 2 * reach))).toBe(writeWkt(g));
    },
  );
});

test('the pieces of a split add up, and the blade crosses none of them', () => {
  forAll(
    200,
    (shapes) => [shapes.next() < 0.5 ? shapes.blob() : scribble(shapes), scribble(shapes, 5)],
    ([g, blade]) => {
      const pieces = split(g, blade);
      if (g.type === 'LineString') {
        expectNear(length(pieces), length(g), 1e-11);
        return expect(pieces.parts).toHaveLength(primitives(intersection(g, blade)).length + 1);
      }
      expectNear(area(pieces), area(g), 1e-11);
      const faces = polygonize(union(boundary(g), blade)).parts.filter((face) => contains(g, interiorPoint(face)));
      expect(pieces.parts).toHaveLength(faces.length);
    },
  );
});

test('clipping keeps the area that GEOS keeps', () => {
  forAll(
    100,
    (shapes) => [shapes.blob(), envelope(scribble(shapes, 3))],
    ([g, box]) => {
      const theirs = geosShape('ClipByRect', [g], box.minX, box.minY, box.maxX, box.maxY);
      expectNear(area(clipByRectangle(g, box)), area(theirs), 1e-12);
    },
  );
});
