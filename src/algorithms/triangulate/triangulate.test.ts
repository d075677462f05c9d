import { expect, test } from 'vitest';
import { areaHolds, edgeDistance, samplePoints } from '../../../testing/brute-force.ts';
import {
  awkward,
  awkwardArea,
  expectNear,
  expectValid,
  geosShape,
  onWkt,
  scaleOf,
  scatter,
} from '../../../testing/operation-checks.ts';
import { forAll } from '../../../testing/property.ts';
import { primitives } from '../../geometry/traversal.ts';
import { allVertices, distinctVertices, positionsOf } from '../../geometry/vertices.ts';
import {
  area,
  convexHull,
  delaunayTriangles,
  equalsNormalized,
  equalsTopo,
  isEmpty,
  multiPoint,
  normalize,
  point,
  sequenceLength,
  star,
  triangulatePolygon,
  unaryUnion,
  voronoiPolygons,
  writeWkt,
} from '../../index.ts';

const sites = (shapes) => [shapes.pick([scatter, awkward])(shapes)];
const total = (g) => g.parts.reduce((sum, part) => sum + area(part), 0);

test('in general position the Delaunay triangles are those of GEOS', () => {
  forAll(
    150,
    (shapes) => [scatter(shapes, 3, 60)],
    ([g]) => {
      const ours = new Set(normalize(delaunayTriangles(g)).parts.map((part) => writeWkt(part)));
      // GEOS may leave out slivers along the hull.
      for (const part of normalize(geosShape('DelaunayTriangulation', [g], 0, 0)).parts)
        expect(ours).toContain(writeWkt(part));
    },
  );
});

test('Delaunay triangles are valid, use every vertex, and tile the convex hull', () => {
  forAll(300, sites, ([g]) => {
    const triangles = delaunayTriangles(g);
    const { size, rounding } = scaleOf(g);
    expectValid(triangles);
    expectNear(total(triangles), area(convexHull(g)), size * rounding);
    if (isEmpty(triangles)) return expect(convexHull(g).type).not.toBe('Polygon');
    const count = sequenceLength(distinctVertices(allVertices(g)));
    expect(sequenceLength(distinctVertices(allVertices(triangles)))).toBe(count);
    expect(count - delaunayTriangles(g, { edges: true }).parts.length + triangles.parts.length).toBe(1);
  });
});

test('the triangles of a polygon fill it exactly', () => {
  forAll(
    400,
    (shapes) => [awkwardArea(shapes)],
    ([g]) => {
      const triangles = triangulatePolygon(g);
      const { size, rounding } = scaleOf(g);
      expectValid(triangles);
      expectNear(total(triangles), area(g), size * rounding);
      expect(equalsTopo(unaryUnion(triangles), g)).toBe(true);
    },
  );
});

test('without holes they are the constrained Delaunay triangles of GEOS', () => {
  forAll(
    100,
    (shapes) => [star(shapes.whole(3, 20), { jitter: 1, seed: shapes.whole(0, 1e6) })],
    ([g]) => {
      expect(equalsNormalized(triangulatePolygon(g), geosShape('ConstrainedDelaunayTriangulation', [g]))).toBe(true);
    },
  );
});

test('Voronoi cells fill their bounds, and hold the places nearest to their sites', () => {
  const bounds = { minX: -1, minY: -1, maxX: 11, maxY: 11 };
  forAll(
    150,
    (shapes) => [
      shapes.next() < 0.5 ? scatter(shapes, 1) : multiPoint(shapes.gridVertices(1, 30).map((v) => point(v))),
    ],
    ([g], shapes) => {
      const cells = voronoiPolygons(g, { bounds });
      const places = [...new Map(positionsOf(allVertices(g)).map((place) => [String(place), place])).values()];
      expectValid(cells);
      expect(cells.parts).toHaveLength(places.length);
      expectNear(total(cells), 144, 1e-10);
      expect(primitives(unaryUnion(cells)).map(({ rings }) => rings.length)).toEqual([1]);
      for (const [x, y] of samplePoints(shapes, cells, cells, 10)) {
        const [u, v] = places[cells.parts.findIndex((cell) => areaHolds(cell, x, y))];
        expectNear(Math.hypot(x - u, y - v), edgeDistance(g, x, y), 1e-12);
      }
    },
  );
});

test('Voronoi cells are valid on awkward input', () => {
  forAll(200, sites, ([g]) => expectValid(voronoiPolygons(g)));
});

test('triangles keep Z', () => {
  expect(onWkt((g) => normalize(delaunayTriangles(g)), 'MULTIPOINT Z (0 0 1, 4 0 2, 0 3 3)')).toBe(
    'GEOMETRYCOLLECTION Z (POLYGON Z ((0 0 1, 0 3 3, 4 0 2, 0 0 1)))',
  );
});
