import { expect, test } from 'vitest';
import { edgeDistance } from '../../../testing/brute-force.ts';
import {
  awkward,
  awkwardArea,
  expectNear,
  expectValid,
  geosShape,
  onWkt,
  scaleOf,
  scribble,
} from '../../../testing/operation-checks.ts';
import { forAll } from '../../../testing/property.ts';
import { primitives } from '../../geometry/traversal.ts';
import { linework, positionsOf } from '../../geometry/vertices.ts';
import {
  area,
  buffer,
  difference,
  envelopeShape,
  isSimple,
  lineMerge,
  lineString,
  lineSubstring,
  makeValid,
  node,
  polygon,
  polygonize,
  readWkt,
  simplify,
  simplifyPreserveTopology,
  simplifyVisvalingam,
  smooth,
  star,
  writeWkt,
} from '../../index.ts';

const withTolerance = (make) => (shapes) => {
  const g = make(shapes);
  return [g, scaleOf(g).size * shapes.pick([0, 0.02, 0.1, 0.3, 2]) * shapes.next()];
};
const ringCounts = (g) => primitives(g).map((part) => part.rings?.length ?? 0);

/** Many islands, lakes and narrow channels, close together and often touching. */
const archipelago = (shapes) => {
  const size = shapes.pick([5, 9, 1000]);
  const g = makeValid(polygon([shapes.gridVertices(8, 25, size)]), { method: 'linework' });
  return shapes.next() < 0.5 ? g : difference(buffer(envelopeShape(g), size / 20), g);
};

test('Douglas-Peucker keeps the same vertices of a line as GEOS', () => {
  forAll(
    300,
    withTolerance((shapes) => scribble(shapes, 60)),
    ([g, tolerance]) => {
      expect(writeWkt(simplify(g, tolerance))).toBe(writeWkt(geosShape('Simplify', [g], tolerance)));
    },
  );
});

test('so it does on a spiral and a star, where it searches blocks instead of scanning', () => {
  const spiral = lineString(
    Array.from({ length: 6000 }, (_, i) => [(i + 9) * Math.cos(i * 1.1), (i + 9) * Math.sin(i * 1.1)]),
  );
  expect(writeWkt(simplify(spiral, 2000))).toBe(writeWkt(geosShape('Simplify', [spiral], 2000)));
  const spikes = lineSubstring(star(3000, { innerRatio: 0.6, jitter: 1e-4 }), 0, 0.9);
  expect(writeWkt(simplify(spikes, 19.999))).toBe(writeWkt(geosShape('Simplify', [spikes], 19.999)));
});

test('every way of generalising gives a valid result, even from invalid input', () => {
  const input = (shapes) => shapes.pick([awkward, archipelago, () => shapes.anyGridArea()])(shapes);
  forAll(300, withTolerance(input), ([g, tolerance]) => {
    expectValid(simplify(g, tolerance));
    expectValid(simplifyPreserveTopology(g, tolerance));
    expectValid(simplifyVisvalingam(g, tolerance ** 2));
    expectValid(smooth(g, 2));
  });
});

test('preserving topology keeps every part and ring, needs no repair, and stays within the tolerance', () => {
  forAll(
    600,
    withTolerance((shapes) => shapes.pick([awkwardArea, archipelago])(shapes)),
    ([g, tolerance]) => {
      const result = simplifyPreserveTopology(g, tolerance);
      expect(ringCounts(result)).toEqual(ringCounts(g));
      const [before, after] = [linework(g), linework(result)];
      for (const [i, ring] of before.entries()) {
        const own = new Set(positionsOf(ring).map(String));
        expect(positionsOf(after[i]).filter((place) => !own.has(String(place)))).toEqual([]);
        const farthest = Math.max(...positionsOf(ring).map((place) => edgeDistance(lineString(after[i]), ...place)));
        expect(farthest).toBeLessThanOrEqual(tolerance + scaleOf(g).rounding);
      }
    },
  );
});

test('noded lines stay simple, and enclose as many faces', () => {
  forAll(
    300,
    withTolerance((shapes) =>
      lineMerge(node(shapes.next() < 0.5 ? scribble(shapes, 14) : lineString(shapes.gridVertices(4, 14)))),
    ),
    ([g, tolerance]) => {
      const result = simplifyPreserveTopology(g, tolerance);
      expect(isSimple(result, { boundaryRule: 'endpoint' })).toBe(true);
      expect(polygonize(result).parts.length).toBe(polygonize(g).parts.length);
    },
  );
});

test.each([
  [
    'does not pass over a point',
    'GEOMETRYCOLLECTION (LINESTRING (0 0, 5 2, 10 0), POINT (5 1))',
    'GEOMETRYCOLLECTION (LINESTRING (0 0, 5 2, 10 0), POINT (5 1))',
  ],
  [
    'does not lay two lines on each other',
    'MULTILINESTRING ((0 0, 5 1, 10 0), (0 0, 5 -2, 10 0))',
    'MULTILINESTRING ((0 0, 10 0), (0 0, 5 -2, 10 0))',
  ],
  [
    'simplifies a shared stretch alike in both',
    'MULTILINESTRING ((0 0, 5 1, 10 0), (10 0, 5 1, 0 0))',
    'MULTILINESTRING ((0 0, 10 0), (10 0, 0 0))',
  ],
  ['keeps Z and M', 'LINESTRING ZM (0 0 1 2, 5 1 3 4, 10 0 5 6)', 'LINESTRING ZM (0 0 1 2, 10 0 5 6)'],
])('preserving topology %s', (_, given, expected) => {
  expect(onWkt(simplifyPreserveTopology, given, 5)).toBe(expected);
});

test('a hole that the shell has passed over does not become an island', () => {
  const given = 'POLYGON ((0 0, 100 0, 100 50, 50 59, 0 50, 0 0), (30 51, 70 51, 50 58, 30 51))';
  expect(area(readWkt(onWkt(simplifyVisvalingam, given, 100)))).toBe(5450 - 140);
  expect(area(readWkt(onWkt(simplify, given, 9.5)))).toBe(5000);
});

test('Visvalingam drops corners by area, the smallest first', () => {
  const line = 'LINESTRING (0 0, 1 1, 2 0, 6 3, 10 0)';
  expect(onWkt(simplifyVisvalingam, line, 0.9)).toBe(line);
  expect(onWkt(simplifyVisvalingam, line, 1)).toBe('LINESTRING (0 0, 2 0, 6 3, 10 0)');
  expect(onWkt(simplifyVisvalingam, line, 3)).toBe('LINESTRING (0 0, 6 3, 10 0)');
  expect(onWkt(simplifyVisvalingam, 'POLYGON ((5 0, 9 0, 9 9, 0 9, 0 0, 5 0))', 0)).toBe(
    'POLYGON ((9 0, 9 9, 0 9, 0 0, 9 0))',
  );
  expect(onWkt(simplifyVisvalingam, 'POLYGON ((0 0, 2 0, 0 2, 0 0))', 2)).toBe('POLYGON EMPTY');
});

test('smoothing cuts each corner at the quarters, and keeps the ends of a line', () => {
  expect(onWkt(smooth, 'LINESTRING Z (0 0 0, 8 0 4, 8 8 0)', 1)).toBe('LINESTRING Z (0 0 0, 6 0 3, 8 2 3, 8 8 0)');
  // The limit curve leaves five sixths of a square.
  expectNear(area(smooth(readWkt('POLYGON ((0 0, 6 0, 6 6, 0 6, 0 0))'), 10)), 30, 1e-4);
  expect(() => onWkt(smooth, 'LINESTRING (0 0, 8 0, 8 8)', 30)).toThrow(/50 million/);
});
