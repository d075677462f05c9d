import assert from 'node:assert/strict';
import { it } from 'vitest';
import { areaHolds, edgeDistance, samplePoints } from '../../../testing/brute-force.ts';
import { fromGeos, geos, withGeos } from '../../../testing/geos.ts';
import { forAll } from '../../../testing/property.ts';
import { polygon } from '../../geometry/constructors.ts';
import { forEachSequence } from '../../geometry/traversal.ts';
import { area } from '../measure/area.ts';
import { symDifference } from '../overlay/overlay.ts';
import { isValid } from '../validity/validate.ts';
import { makeValid } from './make-valid.ts';

it('every repair is valid, for us and for GEOS', () => {
  forAll(
    1000,
    (shapes) => [shapes.anyGridArea()],
    ([g]) => {
      for (const method of ['structure', 'linework']) {
        for (const keepCollapsed of [false, true]) {
          const repaired = makeValid(g, { method, keepCollapsed });
          assert.ok(isValid(repaired) && withGeos([repaired], geos.GEOSisValid) === 1, `${method} ${keepCollapsed}`);
        }
      }
    },
  );
});

it('the linework method loses no vertex when it keeps what collapsed, unless an area covers it', () => {
  forAll(
    500,
    (shapes) => [shapes.anyGridArea()],
    ([g]) => {
      const repaired = makeValid(g, { method: 'linework', keepCollapsed: true });
      forEachSequence(g, ({ values }) => {
        for (let i = 0; i < values.length; i += 2) {
          assert.ok(
            edgeDistance(repaired, values[i], values[i + 1]) < 1e-9 || areaHolds(repaired, values[i], values[i + 1]),
          );
        }
      });
    },
  );
});

function scribble(shapes) {
  const ring = () => shapes.some(3, 6, () => [6 * shapes.next(), 6 * shapes.next()]);
  return polygon(shapes.some(1, 3, ring).map((vertices) => [...vertices, vertices[0]]));
}

it('the linework method keeps the places inside an odd number of rings', () => {
  forAll(
    500,
    (shapes) => [scribble(shapes)],
    ([g], shapes) => {
      const repaired = makeValid(g, { method: 'linework' });
      for (const [x, y] of samplePoints(shapes, g, g, 20)) assert.equal(areaHolds(repaired, x, y), areaHolds(g, x, y));
    },
  );
});

it('the structure method gives the area that GEOS gives for triangles that overlap and stray', () => {
  const triangle = (shapes) => {
    const [x, y, size] = [6 * shapes.next(), 6 * shapes.next(), shapes.pick([1, 4, 12])];
    const vertices = shapes.some(3, 3, () => [x + size * (shapes.next() - 0.5), y + size * (shapes.next() - 0.5)]);
    return [...vertices, vertices[0]];
  };
  const parameters = geos.GEOSMakeValidParams_create();
  geos.GEOSMakeValidParams_setMethod(parameters, 1);
  forAll(
    500,
    (shapes) => [polygon(shapes.some(2, 5, () => triangle(shapes)))],
    ([g]) => {
      const theirs = withGeos([g], (p) => fromGeos(geos.GEOSMakeValidWithParams(p, parameters)));
      assert.ok(area(symDifference(makeValid(g), theirs)) < 1e-9);
    },
  );
});
