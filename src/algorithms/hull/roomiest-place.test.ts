import { expect, test } from 'vitest';
import { areaHolds, edgeDistance, samplePoints } from '../../../testing/brute-force.ts';
import { crowdedRing } from '../../../testing/crowded-shapes.ts';
import { expectNear } from '../../../testing/operation-checks.ts';
import { forAll } from '../../../testing/property.ts';
import { boundary, convexHull, largestEmptyCircle, maximumInscribedCircle, polygon, rotate } from '../../index.ts';

test('no place in a star, a comb or a spiral, or between its edges, has more room than the circle found', () => {
  forAll(
    30,
    (shapes) => [crowdedRing(shapes, 80)],
    ([ring], shapes) => {
      const area = polygon([ring.coordinates]);
      for (const [region, { centre, radius }] of [
        [area, maximumInscribedCircle(area)],
        [convexHull(ring), largestEmptyCircle(ring)],
      ]) {
        expectNear(edgeDistance(ring, ...centre.coordinates.values), radius, 1e-14);
        const inside = samplePoints(shapes, region, region, 200).filter((place) => areaHolds(region, ...place));
        expect(Math.max(0, ...inside.map((place) => edgeDistance(ring, ...place)))).toBeLessThan(radius + 3e-6);
      }
    },
  );
});

test.each([0, 30])('the one wide tooth and the one wide gap of a comb turned by %d degrees are found', (degrees) => {
  const places = [[0, -0.1]];
  for (let tooth = 0, x = 0; tooth < 150; tooth++) {
    const right = x + (tooth === 97 ? 1.2 : 1);
    const next = right + (tooth === 41 ? 1.3 : 1);
    places.push([x, 300], [right, 300], [right, tooth < 149 ? 0 : -0.1]);
    if (tooth < 149) places.push([next, 0]);
    x = next;
  }
  const comb = rotate(polygon([[...places, places[0]]]), degrees);
  expectNear(maximumInscribedCircle(comb).radius, 0.6, 5e-4);
  expectNear(largestEmptyCircle(boundary(comb)).radius, 0.65, 5e-4);
});

test.each([1e307, 1e-300])('the circle in a triangle that is scaled by %d is scaled too', (k) => {
  const corners = [0, 1, 2, 0].map((i) => [i === 1 ? 4 * k : 0, i === 2 ? 3 * k : 0]);
  expectNear(maximumInscribedCircle(polygon([corners])).radius / k, 1, 1e-5);
});
