import { expect, test } from 'vitest';
import { edgeDistance } from '../../../testing/brute-force.ts';
import { geos, withGeos } from '../../../testing/geos.ts';
import { awkwardArea, expectNear, geosMeasure, onWkt, scatter, scribble } from '../../../testing/operation-checks.ts';
import { forAll } from '../../../testing/property.ts';
import { allVertices, positionsOf } from '../../geometry/vertices.ts';
import {
  boundary,
  densify,
  distance,
  frechetDistance,
  frechetLine,
  hausdorffDistance,
  hausdorffLine,
  intersects,
  isEmpty,
  isWithinDistance,
  length,
  lineString,
  minimumClearance,
  minimumClearanceLine,
  nearestPoints,
  point,
  randomPoints,
  rotate,
  star,
  translate,
} from '../../index.ts';
import { distanceTo } from './distance.ts';
import { strayPoint } from './stray.ts';

const apart = (shapes) => [
  shapes.gridGeometry(),
  translate(shapes.gridGeometry(), shapes.whole(0, 9), shapes.whole(0, 9)),
];

test('distance agrees with GEOS, and its nearest points lie on the operands', () => {
  forAll(400, apart, ([a, b]) => {
    if (isEmpty(a) || isEmpty(b)) return expect(distance(a, b)).toBe(0);
    const found = distance(a, b);
    expectNear(found, geosMeasure('Distance', [a, b]), 1e-13);
    const line = nearestPoints(a, b);
    expectNear(length(line), found, 1e-13);
    const [from, to] = positionsOf(line.coordinates).map((place) => point(place));
    expect(distance(from, a) + distance(to, b)).toBeLessThan(1e-13);
    expect(isWithinDistance(a, b, found)).toBe(true);
    expect(isWithinDistance(a, b, found * (1 - 1e-12) - 1e-300)).toBe(false);
  });
});

test('distance is 0 exactly when the geometries intersect, however close they come', () => {
  forAll(
    300,
    (shapes) => {
      const g = awkwardArea(shapes);
      return [g, boundary(shapes.nudged(g))];
    },
    ([a, b]) => {
      for (const place of positionsOf(allVertices(b)).slice(0, 6)) {
        expect(distance(a, point(place)) === 0).toBe(intersects(a, point(place)));
      }
    },
  );
});

test('the index finds what a scan finds in large, slanting shapes', () => {
  const spiky = rotate(star(300, { innerRatio: 0.1, jitter: 0.5 }), 17);
  const measure = distanceTo(boundary(spiky));
  for (const { coordinates } of randomPoints(200).parts) {
    expectNear(measure(point(coordinates)), edgeDistance(spiky, ...coordinates.values), 1e-12);
  }
  expect(measure(point([500, 500]), 10)).toBe(Infinity);
});

test.each([1e-200, 1e200])('distances keep their digits at a scale of %s', (factor) => {
  const line = lineString([
    [0, 0],
    [8 * factor, 6 * factor],
  ]);
  expectNear(distance(line, point([factor, 7 * factor])) / factor, 5, 1e-14);
});

test('empty operands', () => {
  expect(onWkt(nearestPoints, 'POINT EMPTY', 'POINT (1 1)')).toBe('LINESTRING EMPTY');
  expect(onWkt(isWithinDistance, 'POINT EMPTY', 'POINT (1 1)', 10)).toBe(false);
  for (const measure of [hausdorffDistance, frechetDistance]) {
    expect(onWkt(measure, 'POINT EMPTY', 'LINESTRING EMPTY')).toBe(0);
    expect(onWkt(measure, 'POINT EMPTY', 'POINT (1 1)')).toBe(Infinity);
  }
});

test('minimum clearance agrees with GEOS', () => {
  forAll(
    400,
    (shapes) => [shapes.next() < 0.5 ? shapes.blob(30) : shapes.gridGeometry()],
    ([g]) => {
      const found = minimumClearance(g);
      const theirs = withGeos([g], (pointer) => {
        const address = geos.Module._malloc(8);
        geos.GEOSMinimumClearance(pointer, address);
        const value = geos.Module.getValue(address, 'double');
        geos.Module._free(address);
        return value;
      });
      // Within rounding of an edge, GEOS cannot tell a touch from a gap.
      if (Math.min(found, theirs) > 1e-12) expectNear(found, theirs, 1e-13);
      if (found < Infinity) expectNear(length(minimumClearanceLine(g)), found, 1e-13);
    },
  );
});

test('the Hausdorff distance agrees with GEOS', () => {
  forAll(
    300,
    (shapes) => [shapes.blob(40), shapes.pick([scribble, scatter])(shapes)],
    ([a, b]) => {
      expectNear(hausdorffDistance(a, b), geosMeasure('HausdorffDistance', [a, b]), 1e-13);
      const line = hausdorffLine(a, b);
      expectNear(length(line), hausdorffDistance(a, b), 1e-13);
      expect(edgeDistance(a, ...positionsOf(line.coordinates)[0])).toBeLessThan(1e-13);
    },
  );
});

test('the Fréchet distance is that of the whole table', () => {
  const walk = (shapes) =>
    shapes.next() < 0.3
      ? lineString(shapes.gridVertices(2, 12))
      : lineString(shapes.some(2, 25, (i) => [i + 6 * shapes.next(), 3 * shapes.next()]));
  forAll(
    600,
    (shapes) => [walk(shapes), walk(shapes)],
    ([a, b]) => {
      const [p, q] = [a, b].map((line) => positionsOf(line.coordinates));
      let row = [];
      for (const [i, [x, y]] of p.entries()) {
        const above = row;
        row = [];
        for (const [j, [u, v]] of q.entries()) {
          const reach =
            i + j === 0 ? 0 : Math.min(above[j] ?? Infinity, above[j - 1] ?? Infinity, row[j - 1] ?? Infinity);
          row.push(Math.max(reach, Math.hypot(x - u, y - v)));
        }
      }
      expectNear(frechetDistance(a, b), row.at(-1), 1e-13);
      expectNear(length(frechetLine(a, b)), row.at(-1), 1e-13);
    },
  );
  expect(onWkt(frechetDistance, 'LINESTRING (0 0, 10 0)', 'LINESTRING (10 0, 0 0)')).toBe(10);
});

test('a stray point is found in mid-segment, where no vertex strays', () => {
  expect(onWkt(strayPoint, 'LINESTRING (0 0, 10 0)', 'MULTILINESTRING ((0 0, 3 0), (7 0, 10 0))', 1)).toEqual([5, 0]);
  expect(onWkt(strayPoint, 'LINESTRING (0 0, 10 0)', 'MULTILINESTRING ((0 0, 3 0), (7 0, 10 0))', 2)).toBeUndefined();
  forAll(
    200,
    (shapes) => [scribble(shapes), scribble(shapes)],
    ([a, b]) => {
      const farthest = Math.max(...positionsOf(densify(a, 0.02).coordinates).map((place) => edgeDistance(b, ...place)));
      expect(strayPoint(a, b, farthest + 0.011)).toBeUndefined();
      expect(edgeDistance(b, ...strayPoint(a, b, 0.99 * farthest))).toBeGreaterThan(0.99 * farthest);
    },
  );
});
