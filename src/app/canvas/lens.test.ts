import fc from 'fast-check';
import { expect, test } from 'vitest';
import { polygon } from '../../geometry/constructors.ts';
import { sequence } from '../../geometry/sequence.ts';
import { orient } from '../../kernel/orientation.ts';
import { INTERIOR, locateInRing } from '../../kernel/ring-location.ts';
import { cameraAt, deepestScale, ulp } from './camera.ts';
import { edgesNear } from './edges.ts';
import { frameOf } from './frame.ts';
import { Lens } from './lens.ts';
import { anchorAt, mapLens } from './map-lens.ts';
import { longitudeLatitude } from './projection.ts';
import { roundToStep } from './rounding.ts';
import { ticks } from './ticks.ts';
import { verticesWithin } from './vertices.ts';

const SIZE = { width: 800, height: 600 };

/** Whether the fill of a ring, as it reaches the canvas in 32-bit floats, covers a place. */
function covers(lens, ring, [x, y]) {
  const path = [];
  const add = (left, top) => path.push(Math.fround(left), Math.fround(top));
  lens.trace({ moveTo: add, lineTo: add }, ring, true);
  const { left, top } = lens.toScreen(x, y);
  return locateInRing(sequence(path), left, top) === INTERIOR;
}

test.each(['plane', 'map'])(
  'at the deepest zoom, in %s view, a long edge passes on the true side of each double',
  (mode) => {
    const ordinate = fc.double({ min: 1, max: 60, noNaN: true });
    let compared = 0;
    const property = fc.property(ordinate, ordinate, ordinate, ordinate, (x0, y0, x1, y1) => {
      fc.pre(Math.abs(x1 - x0) > 1);
      const centre = [(x0 + x1) / 2, (y0 + y1) / 2];
      const scale = 64 / Math.max(...centre.map(ulp));
      const lens =
        mode === 'plane'
          ? new Lens(frameOf(cameraAt(centre, scale), SIZE))
          : mapLens(cameraAt(anchorAt(longitudeLatitude, centre), scale / 2e5), SIZE, longitudeLatitude);
      const ring = sequence([x0, y0, x1, y1, centre[0], 80, x0, y0]);
      for (const steps of [-2, -1, 1, 2]) {
        const place = [centre[0], centre[1] + steps * ulp(centre[1])];
        const pixels = (Math.abs(orient(x0, y0, x1, y1, ...place)) / Math.hypot(x1 - x0, y1 - y0)) * scale;
        if (pixels < 0.5) continue;
        compared++;
        expect(covers(lens, ring, place)).toBe(locateInRing(ring, ...place) === INTERIOR);
      }
    });
    fc.assert(property, { seed: 3, numRuns: 300 });
    expect(compared).toBeGreaterThan(600);
  },
);

test('a ring that is mostly out of view is filled as it truly is', () => {
  const vertex = fc.tuple(fc.integer({ min: -300, max: 300 }), fc.integer({ min: -300, max: 300 }));
  const lens = new Lens(frameOf(cameraAt([0, 0], 20), SIZE));
  const property = fc.property(fc.array(vertex, { minLength: 3, maxLength: 12 }), (vertices) => {
    const ring = sequence(vertices.flat());
    for (const place of [
      [Math.PI, Math.E],
      [-17.123, 11.456],
      [13.789, -14.321],
    ]) {
      expect(covers(lens, ring, place)).toBe(locateInRing(ring, ...place) === INTERIOR);
    }
  });
  fc.assert(property, { seed: 4, numRuns: 500 });
});

test('a long ring is filled, and its vertices and edges are found, although most of it is passed over', () => {
  const at = (i) => [(900 + (i % 7)) * Math.cos(i / 1591.55), (900 + (i % 7)) * Math.sin(i / 1591.55)];
  const g = polygon([Array.from({ length: 10_001 }, (_, i) => at(i % 10_000))]);
  for (const vertex of [0, 63, 64, 65, 5000, 9984, 9999]) {
    const [x, y] = at(vertex);
    const lens = new Lens(frameOf(cameraAt([x, y], 40), SIZE));
    const middle = lens.toScreen(x, y);
    expect(verticesWithin(g, lens, middle, middle).map((found) => found.vertex)).toEqual([vertex]);
    expect(new Set(edgesNear(g, lens, middle, 0.01).map(({ index }) => index))).toEqual(
      new Set([(vertex + 9999) % 10_000, vertex]),
    );
    for (let dx = -8.123; dx < 8; dx += 0.9) {
      expect(covers(lens, g.rings[0], [x + dx, y + 0.77])).toBe(
        locateInRing(g.rings[0], x + dx, y + 0.77) === INTERIOR,
      );
    }
  }
});

test('on the map, an edge that is straight in degrees is drawn through its own middle', () => {
  const lens = mapLens(cameraAt(longitudeLatitude.toMap(0, 40), 3e-5), SIZE, longitudeLatitude);
  const ring = sequence([-60, 0, 60, 80, 60, 0]);
  expect([covers(lens, ring, [0, 39.5]), covers(lens, ring, [0, 40.5])]).toEqual([true, false]);
});

test('the grid is decimal, and at the deepest zoom it marks the doubles', () => {
  expect(ticks(0.05, 0.35, 0.08)).toEqual([0, 0.1, 0.2, 0.3, 0.4]);
  const step = ulp(10);
  expect(ticks(10, 10 + 2 * step, 56 / deepestScale([10, 10]))).toEqual([10, 10 + step, 10 + 2 * step]);
});

test('a place gets the digits that a pixel justifies', () => {
  expect([
    roundToStep(12.3456, 0.2),
    roundToStep(12345.6, 30),
    roundToStep(0.04, 0.1),
    roundToStep(-0.07, 0.1),
  ]).toEqual([12.3, 12350, 0, -0.1]);
});
