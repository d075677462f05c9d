import { expect, test } from 'vitest';
import { expectNear, expectValid, onWkt } from '../../../testing/operation-checks.ts';
import { forAll } from '../../../testing/property.ts';
import { allVertices, positionsOf } from '../../geometry/vertices.ts';
import {
  geodesicArea,
  geodesicBuffer,
  geodesicDensify,
  geodesicDistance,
  geodesicLength,
  intersects,
  LimitError,
  lineString,
  point,
  polygon,
  readWkt,
  reverse,
  writeWkt,
} from '../../index.ts';
import { geodesicDistanceTo } from './distance.ts';
import { course, travel } from './ellipsoid.ts';

const CAP = 'POLYGON ((0 89, 90 89, 180 89, 270 89, 0 89))';
const ACROSS = 'POLYGON ((178 -2, -178 -2, -178 2, 178 2, 178 -2))';

/** A place that is often near a pole or the antimeridian. */
const somewhere = (shapes) => [
  shapes.pick([180, -179.9, 360 * shapes.next() - 180]),
  shapes.pick([90, -89.9, 0, 180 * shapes.next() - 90]),
];
const near = (shapes, centre, reach) => travel(centre, 360 * shapes.next(), reach * shapes.next()).place;
const ringRound = (shapes, centre, reach) => {
  const places = [0, 1, 2, 3, 4].map(
    (i) => travel(centre, 72 * i + 50 * shapes.next(), reach * (0.4 + 0.6 * shapes.next())).place,
  );
  return [...(shapes.next() < 0.5 ? places : places.reverse()), places[0]];
};

// The expected values in the next two tests are published with GeographicLib.
test.each([
  ['174.81 -41.32', '-5.5 40.96', 19959679.267, 1e-3],
  ['-139.44815 35.60777', '-69.95921 -11.17491', 8935244.56048183, 1e-7],
  ['106.05087 55.52454', '197.18234 77.03196', 4105086.17139244, 1e-7],
])('from %s to %s is %d m', (from, to, metres, slack) => {
  expectNear(onWkt(geodesicDistance, `POINT (${from})`, `POINT (${to})`), metres, slack);
  expectNear(onWkt(geodesicLength, `LINESTRING (${from}, ${to})`), metres, slack);
});

test.each([
  [CAP, 24952305678, 631819.8745],
  ['POLYGON ((-1 0, 0 -1, 1 0, 0 1, -1 0))', 24619419146, 627598.2731],
  ['POLYGON ((0 90, 0 0, 90 0, 0 90))', 63758202715511, 30022685.63],
])('%s has its published area and perimeter, whichever way it runs', (text, squareMetres, metres) => {
  for (const g of [readWkt(text), reverse(readWkt(text))]) {
    expectNear(geodesicArea(g), squareMetres, 1);
    expectNear(geodesicLength(g), metres, 0.01);
  }
});

test('an area across the antimeridian is that of its copy at Greenwich, less its holes', () => {
  const copy = 'POLYGON ((-2 -2, 2 -2, 2 2, -2 2, -2 -2), (-1 0, 0 -1, 1 0, 0 1, -1 0))';
  expectNear(onWkt(geodesicArea, ACROSS) - onWkt(geodesicArea, copy), 24619419146, 1);
});

test.each([
  [CAP, 'POINT (45 90)', true],
  [CAP, 'POINT (45 89.1)', false],
  [CAP, 'POINT (0 -90)', false],
  [ACROSS, 'POINT (180 0)', true],
  [ACROSS, 'POINT (0 0)', false],
  ['POLYGON ((-180 -90, 180 -90, 180 -80, 60 -80, -60 -80, -180 -80, -180 -90))', 'POINT (10 -89)', true],
  ['LINESTRING (170 0, -170 0)', 'LINESTRING (179 -5, -179 5)', true],
  ['LINESTRING (0 80, 180 80)', 'LINESTRING (90 80, -90 80)', true],
  ['LINESTRING (-5 0, 5 0)', 'LINESTRING (180 -5, 180 5)', false],
  ['LINESTRING (0 0, 2 0)', 'LINESTRING (3 0, 5 0)', false],
])('whether %s meets %s', (a, b, meets) => {
  expect([onWkt(geodesicDistance, a, b) === 0, onWkt(geodesicDistance, b, a) === 0]).toEqual([meets, meets]);
});

test('the distance to a line is the least to any of its places', () => {
  forAll(
    60,
    (shapes) => {
      const [centre, reach] = [somewhere(shapes), 10 ** shapes.whole(1, 7)];
      return [lineString(shapes.some(2, 5, () => near(shapes, centre, reach))), near(shapes, centre, 2 * reach)];
    },
    ([line, place]) => {
      const step = geodesicLength(line) / 500;
      const sampled = Math.min(
        ...positionsOf(allVertices(geodesicDensify(line, step))).map((each) => course(each, place).distance),
      );
      const found = geodesicDistance(line, point(place));
      expect(found).toBeLessThanOrEqual(sampled + 1e-6);
      expect(found).toBeGreaterThanOrEqual(Math.sqrt(Math.max(0, sampled ** 2 - step ** 2)) - 1e-6);
    },
  );
});

test('densifying keeps length and area, and gives a valid shape on the map that holds the same places', () => {
  forAll(
    100,
    (shapes) => {
      const [centre, reach] = [somewhere(shapes), 5 * 10 ** shapes.whole(2, 6)];
      return [polygon([ringRound(shapes, centre, reach)]), centre, reach];
    },
    ([g, centre, reach], shapes) => {
      const dense = geodesicDensify(g, reach / 60);
      expectValid(dense);
      expectNear(geodesicArea(dense) / geodesicArea(g), 1, 1e-6);
      const outline = lineString(g.rings[0]);
      expectNear(geodesicLength(geodesicDensify(outline, reach / 7)) / geodesicLength(g), 1, 1e-9);
      for (let i = 0; i < 10; i++) {
        const p = point(near(shapes, centre, 1.2 * reach));
        if (geodesicDistance(outline, p) > reach / 50) expect(intersects(dense, p)).toBe(geodesicDistance(g, p) === 0);
      }
    },
  );
});

test('densifying cuts at the antimeridian, and interpolates Z', () => {
  const cut = geodesicDensify(readWkt('LINESTRING Z (179 0 0, -177 0 4)'), 250_000);
  expect(writeWkt(cut, { decimals: 9 })).toBe('MULTILINESTRING Z ((179 0 0, 180 0 1), (-180 0 1, -179 0 2, -177 0 4))');
});

test('a buffer holds just the places within its distance, anywhere on earth', () => {
  forAll(
    60,
    (shapes) => {
      const [centre, reach] = [somewhere(shapes), 3 * 10 ** shapes.whole(0, 6)];
      const ring = ringRound(shapes, centre, reach);
      const g = shapes.pick([point(centre), lineString(ring.slice(0, 3)), polygon([ring]), polygon([ring])]);
      return [g, centre, reach, reach * (g.rings && shapes.next() < 0.5 ? -0.15 : 0.05 + shapes.next())];
    },
    ([g, centre, reach, metres], shapes) => {
      const band = geodesicBuffer(g, metres);
      expectValid(band);
      const toEdge = geodesicDistanceTo(g.rings ? lineString(g.rings[0]) : g);
      for (let i = 0; i < 25; i++) {
        const p = point(near(shapes, centre, reach + 1.3 * Math.abs(metres)));
        const signed = geodesicDistance(g, p) === 0 ? -toEdge(p) : toEdge(p);
        if (Math.abs(signed / metres - 1) > 0.004) expect(intersects(band, p)).toBe(signed < metres);
      }
      for (const place of positionsOf(allVertices(band)).filter(
        ([x, y], i) => i % 7 === 0 && Math.abs(x) < 180 && Math.abs(y) < 90,
      )) {
        expectNear(toEdge(point(place)) / Math.abs(metres), 1, 0.004);
      }
    },
  );
});

test('what cannot be degrees is refused', () => {
  expect(() => onWkt(geodesicArea, 'POINT (500000 4000000)')).toThrow(/not a longitude and a latitude.*Reproject/);
  expect(() => onWkt(geodesicBuffer, 'POINT (45 -120)', 1)).toThrow(/Swap X and Y/);
  expect(() => onWkt(geodesicDensify, 'LINESTRING (0 0, 90 0)', 0.01)).toThrow(LimitError);
});
