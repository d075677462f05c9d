import assert from 'node:assert/strict';
import { describe, it } from 'vitest';
import { areaHolds, edgeDistance, samplePoints } from '../../../testing/brute-force.ts';
import { geos, withGeos } from '../../../testing/geos.ts';
import { forAll } from '../../../testing/property.ts';
import { FAMILIES } from '../../../testing/random-shapes.ts';
import { writeWkt } from '../../formats/wkt/write.ts';
import { geometryCollection } from '../../geometry/constructors.ts';
import { envelope } from '../../geometry/envelope.ts';
import { forEachSequence } from '../../geometry/traversal.ts';
import { area } from '../measure/area.ts';
import { length } from '../measure/length.ts';
import { isValid } from '../validity/validate.ts';
import { difference, intersection, symDifference, union } from './overlay.ts';
import { reducePrecision, reduceToFloat32 } from './reduce-precision.ts';
import { unaryUnion } from './unary-union.ts';

const OVERLAYS = [
  [intersection, (a, b) => a && b],
  [union, (a, b) => a || b],
  [difference, (a, b) => a && !b],
  [symDifference, (a, b) => a !== b],
  [(a, b, options) => unaryUnion(geometryCollection([a, b]), options), (a, b) => a || b],
];

function assertValid(g) {
  if (!isValid(g) || withGeos([g], geos.GEOSisValid) !== 1) assert.fail(`invalid result ${writeWkt(g)}`);
}

function magnitude(a, b) {
  return Math.max(
    0,
    ...Object.values(envelope(geometryCollection([a, b])))
      .filter(Number.isFinite)
      .map(Math.abs),
  );
}

/** Checks validity and sampled points, where edges may have moved by `slack`. Gives the results. */
function checkOverlays(a, b, shapes, slack, options?) {
  const samples = samplePoints(shapes, a, b, 12)
    .filter(([x, y]) => Math.min(edgeDistance(a, x, y), edgeDistance(b, x, y)) > slack)
    .map(([x, y]) => ({ x, y, inA: areaHolds(a, x, y), inB: areaHolds(b, x, y) }));
  return OVERLAYS.map(([overlay, rule], i) => {
    const result = overlay(a, b, options);
    assertValid(result);
    for (const { x, y, inA, inB } of samples) {
      if (areaHolds(result, x, y) !== rule(inA, inB)) assert.fail(`overlay ${i} is wrong at (${x} ${y})`);
    }
    return result;
  });
}

function assertOrdinates(g, isAllowed) {
  forEachSequence(g, ({ values }) => assert.ok(values.every(isAllowed), 'an ordinate is off the grid'));
}

describe('overlays are valid, hold the right points and have areas that add up', () => {
  it.each(FAMILIES)('for %s', (family) => {
    forAll(
      400,
      (shapes) => shapes.pair(family),
      ([a, b], shapes) => {
        const slack = 32 * Number.EPSILON * magnitude(a, b);
        const [both, either, onlyA, justOne, all] = checkOverlays(a, b, shapes, slack).map(area);
        const gaps = [area(a) - both - onlyA, area(a) + area(b) - both - either, either - both - justOne, either - all];
        for (const gap of gaps) assert.ok(Math.abs(gap) <= slack * (length(a) + length(b)), `areas differ by ${gaps}`);
      },
    );
  });
});

describe('overlays', () => {
  it('of any types on a small grid are valid and hold the right areas, lines and points', () => {
    forAll(
      1000,
      (shapes) => [shapes.gridGeometry(), shapes.gridGeometry()],
      ([a, b], shapes) => {
        const results = checkOverlays(a, b, shapes, 1e-9);
        const covers = (g, x, y) => edgeDistance(g, x, y) < 1e-9 || areaHolds(g, x, y);
        forEachSequence(geometryCollection([a, b]), ({ values }) => {
          // The first vertex, and a place along the first edge that is no crossing.
          for (const t of values.length > 2 ? [0, Math.SQRT1_2] : values.length > 0 ? [0] : []) {
            const [x, y] = [0, 1].map((k) => values[k] + (t && t * (values[2 + k] - values[k])));
            const [inA, inB] = [covers(a, x, y), covers(b, x, y)];
            const isExact = [a, b].every((g) => vertexOrdinates(g).every(Number.isInteger));
            OVERLAYS.forEach(([, rule], i) => {
              // Differences are closed, so they may keep a place that is in both; and nearly touching is not touching.
              if (inA && inB && (!rule(true, true) || !isExact)) return;
              assert.equal(covers(results[i], x, y), rule(inA, inB), `overlay ${i} is wrong at (${x} ${y})`);
            });
          }
        });
      },
    );
  });

  it('of invalid polygons are valid', () => {
    forAll(
      400,
      (shapes) => [shapes.anyGridArea(), shapes.anyGridArea()],
      ([a, b]) => {
        for (const [overlay] of OVERLAYS) assertValid(overlay(a, b));
      },
    );
  });

  it('on a grid are valid, on that grid, and right away from the edges', () => {
    const make = (shapes) => [...shapes.pair(FAMILIES[shapes.whole(0, 2)]), shapes.pick([2, 1, 0.5, 0.1, 0.01, 1e-9])];
    forAll(400, make, ([a, b, gridSize], shapes) => {
      const reduced = reducePrecision(a, gridSize);
      assertValid(reduced);
      const scale = gridSize < 1 ? Math.round(1 / gridSize) : 1 / gridSize;
      for (const result of [reduced, ...checkOverlays(a, b, shapes, gridSize, { gridSize })]) {
        assertOrdinates(result, (value) => Math.round(value * scale) / scale === value);
      }
    });
  });
});

it('reducing to 32-bit floats gives a valid shape of nearly the same area', () => {
  forAll(
    400,
    (shapes) => [symDifference(...shapes.pair(shapes.pick(FAMILIES)))],
    ([g]) => {
      const reduced = reduceToFloat32(g);
      assertValid(reduced);
      assertOrdinates(reduced, (value) => Math.fround(value) === value);
      assert.ok(Math.abs(area(reduced) - area(g)) <= 2 ** -21 * magnitude(g, g) * length(g));
    },
  );
});

function vertexOrdinates(g) {
  const all = [];
  forEachSequence(g, ({ values }) => all.push(...values));
  return all;
}
