import { expect, test } from 'vitest';
import { edgeDistance, samplePoints } from '../../../testing/brute-force.ts';
import {
  awkward,
  expectNear,
  expectValid,
  geosShape,
  onWkt,
  scaleOf,
  scatter,
  scribble,
} from '../../../testing/operation-checks.ts';
import { forAll } from '../../../testing/property.ts';
import { allVertices, positionsOf } from '../../geometry/vertices.ts';
import {
  area,
  concaveHull,
  convexHull,
  covers,
  distance,
  envelopeShape,
  equalsTopo,
  intersects,
  isEmpty,
  largestEmptyCircle,
  length,
  maximumInscribedCircle,
  minimumBoundingCircle,
  minimumRotatedRectangle,
  minimumWidth,
  multiPoint,
  normalize,
  point,
  polygon,
  randomPoints,
  readWkt,
  rotate,
  writeWkt,
} from '../../index.ts';

const one = (make) => (shapes) => [make(shapes)];
const verticesOf = (g) => positionsOf(allVertices(g, 'XY'));

test('the convex hull is that of GEOS', () => {
  forAll(
    300,
    one((shapes) =>
      shapes.next() < 0.5 ? scatter(shapes, 1, 120) : multiPoint(shapes.gridVertices(1, 80).map((v) => point(v))),
    ),
    ([g]) => {
      expect(writeWkt(normalize(convexHull(g)))).toBe(writeWkt(normalize(geosShape('ConvexHull', [g]))));
    },
  );
});

test('hulls, rectangles and circles are valid, and hold every vertex', () => {
  forAll(
    300,
    (shapes) => [awkward(shapes), shapes.next()],
    ([g, ratio]) => {
      const { rounding } = scaleOf(g);
      const exact = [
        convexHull(g),
        envelopeShape(g),
        concaveHull(g, ratio),
        concaveHull(g, ratio / 3, { allowHoles: true }),
        minimumBoundingCircle(g).outline,
      ];
      for (const shape of [...exact, minimumRotatedRectangle(g)]) {
        expectValid(shape);
        const farthest = Math.max(...verticesOf(g).map((place) => distance(shape, point(place))));
        expect(farthest).toBeLessThanOrEqual(exact.includes(shape) ? 0 : rounding);
      }
    },
  );
});

test('a concave hull tightens as its ratio falls, from the convex hull at 1', () => {
  const ring = multiPoint(randomPoints(1500).parts.filter((p) => Math.abs(distance(p, point([50, 50])) - 40) < 8));
  expect(equalsTopo(concaveHull(ring, 1), convexHull(ring))).toBe(true);
  const areas = [1, 0.1, 0.05, 0].map((ratio) => area(concaveHull(ring, ratio)));
  expect(areas).toEqual([...new Set(areas)].sort((a, b) => b - a));
  const holed = concaveHull(ring, 0.2, { allowHoles: true });
  expect([holed.rings.length, intersects(holed, point([50, 50]))]).toEqual([2, false]);
  forAll(
    100,
    (shapes) => [scatter(shapes), 0.3 + 0.7 * shapes.next()],
    ([g, ratio]) => {
      expectNear(area(concaveHull(g, ratio)), area(geosShape('ConcaveHull', [g], ratio, 0)), 1e-11);
    },
  );
});

test('the least rectangle and the least width are those of GEOS', () => {
  forAll(
    300,
    one((shapes) => (shapes.next() < 0.5 ? scatter(shapes) : shapes.gridArea())),
    ([g]) => {
      if (isEmpty(g)) return;
      expectNear(area(minimumRotatedRectangle(g)), area(geosShape('MinimumRotatedRectangle', [g])), 1e-9);
      expectNear(length(minimumWidth(g)), length(geosShape('MinimumWidth', [g])), 1e-11);
    },
  );
});

test('no circle on two or three vertices is smaller than the bounding circle and holds them all', () => {
  forAll(
    300,
    one((shapes) => (shapes.next() < 0.5 ? scatter(shapes) : shapes.gridArea())),
    ([g]) => {
      const { centre, radius } = minimumBoundingCircle(g);
      // A bounding circle is the least if and only if its centre is in the hull of the vertices on it.
      const onCircle = verticesOf(g)
        .map((place) => point(place))
        .filter((p) => distance(p, centre) > radius - 1e-9);
      expect(distance(convexHull(multiPoint(onCircle)), centre)).toBeLessThan(1e-9);
      expect(onCircle.length >= 2).toBe(!isEmpty(g));
    },
  );
});

test('the inscribed circle is inside, and as large as that of GEOS', () => {
  forAll(
    100,
    one((shapes) => (shapes.next() < 0.5 ? shapes.blob() : shapes.gridArea())),
    ([g]) => {
      if (isEmpty(g)) return;
      const { centre, radius, outline } = maximumInscribedCircle(g);
      expect(covers(g, centre)).toBe(true);
      expectNear(radius, edgeDistance(g, ...centre.coordinates.values), 1e-12);
      expectNear(radius, length(geosShape('MaximumInscribedCircle', [g], 1e-3)), 2e-3);
      expectValid(outline);
    },
  );
  expectNear(onWkt(maximumInscribedCircle, 'POLYGON ((0 0, 4 0, 0 3, 0 0))', { tolerance: 1e-10 }).radius, 1, 1e-10);
  expectNear(
    maximumInscribedCircle(rotate(readWkt('POLYGON ((0 0, 1000 0, 1000 1, 0 1, 0 0))'), 31)).radius,
    0.5,
    1e-3,
  );
});

test('no place in the boundary has more room than the largest empty circle', () => {
  forAll(
    60,
    (shapes) => [
      shapes.pick([scatter, scribble, () => shapes.blob()])(shapes),
      shapes.next() < 0.5 ? shapes.blob() : polygon(),
    ],
    ([g, boundary], shapes) => {
      const region = isEmpty(boundary) ? convexHull(g) : boundary;
      const { centre, radius } = largestEmptyCircle(g, { boundary });
      expect(distance(region, centre)).toBeLessThan(1e-12);
      expectNear(radius, distance(g, centre), 1e-12);
      const places = [...samplePoints(shapes, region, region, 60), ...verticesOf(region)].map((place) => point(place));
      for (const p of places) if (covers(region, p)) expect(distance(g, p)).toBeLessThanOrEqual(radius + 2e-5);
    },
  );
  expectNear(onWkt(largestEmptyCircle, 'MULTIPOINT (0 0, 6 0, 6 8, 0 8)').radius, 5, 1e-5);
  expectNear(onWkt(largestEmptyCircle, 'MULTIPOINT (0 0, 1 1, 5 5)').radius, Math.sqrt(8), 1e-5);
});
