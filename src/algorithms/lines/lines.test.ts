import { expect, test } from 'vitest';
import { areaHolds, edgeDistance, samplePoints } from '../../../testing/brute-force.ts';
import { geos, withGeos } from '../../../testing/geos.ts';
import { expectNear, expectValid, geosShape, onWkt, scatter, scribble } from '../../../testing/operation-checks.ts';
import { forAll } from '../../../testing/property.ts';
import { primitives } from '../../geometry/traversal.ts';
import { allVertices, linework, positionsOf } from '../../geometry/vertices.ts';
import {
  buffer,
  equalsExact,
  equalsTopo,
  hausdorffDistance,
  isSimple,
  isValid,
  length,
  lineInterpolatePoint,
  lineLocatePoint,
  lineMerge,
  lineString,
  lineSubstring,
  multiLineString,
  offsetCurve,
  sharedPaths,
  variableBuffer,
} from '../../index.ts';

const TWO_LINES = 'MULTILINESTRING ((0 0, 4 0), (10 0, 10 6))';

test.each([
  [lineMerge, ['MULTILINESTRING ((0 0, 1 1), (2 0, 1 1), (3 1, 2 0))'], 'LINESTRING (3 1, 2 0, 1 1, 0 0)'],
  [
    lineMerge,
    ['MULTILINESTRING ((0 0, 1 1), (2 0, 1 1), (3 1, 2 0))', { directed: true }],
    'MULTILINESTRING ((0 0, 1 1), (3 1, 2 0, 1 1))',
  ],
  [lineMerge, ['MULTILINESTRING ((0 0, 1 1, 2 0), (2 0, 0 0))'], 'LINESTRING (0 0, 1 1, 2 0, 0 0)'],
  [lineMerge, ['POINT (1 1)'], 'MULTILINESTRING EMPTY'],
  [lineInterpolatePoint, ['LINESTRING M (0 0 0, 10 0 50)', -2], 'POINT M (8 0 40)'],
  [lineInterpolatePoint, [TWO_LINES, 0.7, { normalized: true }], 'POINT (10 3)'],
  [lineInterpolatePoint, [TWO_LINES, 99], 'POINT (10 6)'],
  [lineLocatePoint, [TWO_LINES, 'POINT (12 1)'], 5],
  [lineSubstring, [TWO_LINES, 0.9, 0.2], 'MULTILINESTRING ((10 5, 10 0), (4 0, 2 0))'],
  [lineSubstring, [TWO_LINES, 0.3, 0.3], 'POINT (3 0)'],
  [
    lineSubstring,
    ['LINESTRING Z (0.1 0.1 1, 0.3 0.7 2, 0.9 0.2 3)', 0, 1],
    'LINESTRING Z (0.1 0.1 1, 0.3 0.7 2, 0.9 0.2 3)',
  ],
  [
    sharedPaths,
    ['LINESTRING (0 0, 5 0, 9 0, 9 9)', 'MULTILINESTRING ((2 0, 7 0), (9 20, 9 4))'],
    'GEOMETRYCOLLECTION (MULTILINESTRING ((2 0, 5 0, 7 0)), MULTILINESTRING ((9 4, 9 9)))',
  ],
  [offsetCurve, ['LINESTRING (0 0, 10 0, 10 10)', 2], 'LINESTRING (0 2, 8 2, 8 10)'],
  [offsetCurve, ['LINESTRING (0 0, 10 0, 10 10)', -2, { join: 'mitre' }], 'LINESTRING (0 -2, 12 -2, 12 10)'],
  [offsetCurve, ['LINESTRING (0 0, 10 0, 10 10)', -2, { join: 'bevel' }], 'LINESTRING (0 -2, 10 -2, 12 0, 12 10)'],
  [
    offsetCurve,
    ['LINESTRING (0 0, 10 0, 0 0, -5 0)', 1, { quadrantSegments: 1 }],
    'LINESTRING (0 1, 10 1, 11 0, 10 -1, 0 -1, -5 -1)',
  ],
  [offsetCurve, ['LINESTRING (0 0, 9 0, 9 9, 0 9, 0 0)', 1], 'LINESTRING (1 1, 8 1, 8 8, 1 8, 1 1)'],
  [offsetCurve, ['LINESTRING (0 0, 9 0, 9 9, 0 9, 0 0)', 5], 'LINESTRING EMPTY'],
])('lines %#: %o', (operation, given, expected) => {
  expect(onWkt(operation, ...given)).toEqual(expected);
});

test('merged lines are those of GEOS', () => {
  forAll(
    300,
    (shapes) => [multiLineString(shapes.some(1, 9, () => lineString(shapes.gridVertices(2, 3, 3))))],
    ([g]) => {
      for (const directed of [false, true]) {
        const [ours, theirs] = [
          lineMerge(g, { directed }),
          geosShape(directed ? 'LineMergeDirected' : 'LineMerge', [g]),
        ];
        const lengths = (lines) =>
          primitives(lines)
            .map((line) => length(line).toFixed(9))
            .sort();
        expect(lengths(ours)).toEqual(lengths(theirs));
      }
    },
  );
});

test('measuring along a line agrees with GEOS', () => {
  forAll(
    200,
    (shapes) => [scribble(shapes), scatter(shapes, 1, 1).parts[0], shapes.next(), shapes.next()],
    ([g, p, from, to]) => {
      const along = (3 * from - 1.5) * length(g);
      expect(equalsExact(lineInterpolatePoint(g, along), geosShape('Interpolate', [g], along), 1e-12)).toBe(true);
      expectNear(lineLocatePoint(g, p), withGeos([g, p], geos.GEOSProject), 1e-12);
      expect(equalsExact(lineSubstring(g, from, to), geosShape('LineSubstring', [g], from, to), 1e-12)).toBe(true);
    },
  );
});

test('shared paths are those of GEOS', () => {
  const simpleLine = (shapes) => {
    const g = lineString(shapes.gridVertices(2, 5, 2));
    return isValid(g) && isSimple(g) ? g : simpleLine(shapes);
  };
  forAll(
    300,
    (shapes) => [simpleLine(shapes), simpleLine(shapes)],
    ([a, b]) => {
      const [ours, theirs] = [sharedPaths(a, b), geosShape('SharedPaths', [a, b])];
      for (const way of [0, 1]) expect(equalsTopo(ours.parts[way], theirs.parts[way])).toBe(true);
    },
  );
});

test('an offset curve keeps its distance, and follows that of GEOS', () => {
  const road = (shapes) => lineString(shapes.some(2, 10, (i) => [3 * i + shapes.next(), 4 * shapes.next()]));
  forAll(
    200,
    (shapes) => [road(shapes), shapes.pick([-1, 1]) * (0.1 + shapes.next())],
    ([g, offset]) => {
      const curve = offsetCurve(g, offset);
      const reach = Math.abs(offset);
      for (const place of positionsOf(allVertices(curve))) expectNear(edgeDistance(g, ...place), reach, 0.015 * reach);
      const theirs = geosShape('OffsetCurve', [g], offset, 8, 1, 5);
      expect(hausdorffDistance(curve, theirs)).toBeLessThan(0.25 * reach);
      expect(lineLocatePoint(g, lineInterpolatePoint(curve, 0), { normalized: true })).toBeLessThan(0.5);
    },
  );
});

test('the offset curves on both sides make up the outline of a ring’s buffer', () => {
  forAll(
    100,
    (shapes) => [lineString(linework(shapes.blob())[0]), 0.05 + shapes.next()],
    ([g, reach]) => {
      expectNear(length(offsetCurve(g, reach)) + length(offsetCurve(g, -reach)), length(buffer(g, reach)), 1e-9);
    },
  );
});

test('a variable buffer holds the discs along the line, and nothing else', () => {
  forAll(
    60,
    (shapes) => [scribble(shapes, 6), 2 * shapes.next(), 2 * shapes.next()],
    ([g, start, end], shapes) => {
      const swept = variableBuffer(g, start, end, { quadrantSegments: 16 });
      expectValid(swept);
      const discs = Array.from({ length: 1001 }, (_, i) => [
        ...lineInterpolatePoint(g, i / 1000, { normalized: true }).coordinates.values,
        start + ((end - start) * i) / 1000,
      ]);
      for (const [x, y] of samplePoints(shapes, swept, g, 40)) {
        const outside = Math.min(...discs.map(([u, v, radius]) => Math.hypot(x - u, y - v) - radius));
        if (Math.abs(outside) > 0.03) expect(areaHolds(swept, x, y)).toBe(outside < 0);
      }
    },
  );
});
