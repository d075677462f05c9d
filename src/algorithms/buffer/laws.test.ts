import assert from 'node:assert/strict';
import { it } from 'vitest';
import { areaHolds, edgeDistance, samplePoints } from '../../../testing/brute-force.ts';
import { forAll } from '../../../testing/property.ts';
import { FAMILIES } from '../../../testing/random-shapes.ts';
import { geometryCollection, lineString, polygon } from '../../geometry/constructors.ts';
import { forEachSequence } from '../../geometry/traversal.ts';
import { area } from '../measure/area.ts';
import { difference, symDifference } from '../overlay/overlay.ts';
import { unaryUnion } from '../overlay/unary-union.ts';
import { isValid } from '../validity/validate.ts';
import { buffer } from './buffer.ts';

function wander(shapes) {
  let [x, y, heading] = [3, 3, 0];
  const [step, swerve] = [shapes.pick([0.05, 0.2, 1]), shapes.pick([0.5, 2, 6])];
  const vertices = shapes.some(2, 60, () => {
    heading += swerve * (shapes.next() - 0.4);
    const stride = step * (0.05 + shapes.next());
    x += stride * Math.cos(heading);
    y += stride * Math.sin(heading);
    return [x, y];
  });
  return lineString(shapes.next() < 0.3 ? [...vertices, vertices[0]] : vertices);
}

function anyShape(shapes) {
  const makers = [
    () => shapes.gridGeometry(),
    () => shapes.blob(80),
    () => wander(shapes),
    () => shapes.pair(FAMILIES[2])[0],
  ];
  return shapes.pick(makers)();
}

it('a round buffer holds the points nearer than the distance, and none further', () => {
  const make = (shapes) => [
    anyShape(shapes),
    shapes.pick([1, 1, -0.5]) * 10 ** (2.3 * shapes.next() - 1.5),
    shapes.pick([2, 8, 8, 16]),
  ];
  forAll(800, make, ([g, distance, quadrantSegments], shapes) => {
    const result = buffer(g, distance, { quadrantSegments });
    assert.ok(isValid(result));
    const source = distance > 0 ? g : buffer(g, 0);
    const radius = Math.abs(distance);
    const inner = radius * Math.cos((0.75 * Math.PI) / 2 / quadrantSegments);
    for (const [x, y] of samplePoints(shapes, g, g, 40, Math.max(distance, 0))) {
      const gap = edgeDistance(source, x, y);
      if (gap > inner && gap < radius * 1.000001) continue;
      const isInside = areaHolds(source, x, y);
      assert.equal(areaHolds(result, x, y), gap < radius ? distance > 0 : isInside, `at (${x} ${y})`);
    }
    // A stray hole or island, however small, would have its vertices at the wrong distance.
    forEachSequence(result, ({ values }) => {
      for (let i = 0; i < values.length; i += 2) {
        const gap = edgeDistance(source, values[i], values[i + 1]);
        assert.ok(gap > inner * 0.999999 && gap < radius * 1.000001, `(${values[i]} ${values[i + 1]}) is ${gap} away`);
      }
    });
  });
});

/** The plain definition: a rectangle on each edge, and on each corner the buffer of two very short edges. */
function piecewise(line, distance, options) {
  const vertices = Array.from({ length: line.coordinates.values.length / 2 }, (_, i) => [
    ...line.coordinates.values.subarray(2 * i, 2 * i + 2),
  ]);
  const step = ([x, y], [toX, toY], share) => [x + share * (toX - x), y + share * (toY - y)];
  const pieces = vertices.slice(1).map((to, i) => {
    const [x, y] = vertices[i];
    const scale = distance / Math.hypot(to[0] - x, to[1] - y);
    const [nx, ny] = [scale * (to[1] - y), scale * (x - to[0])];
    return polygon([
      [
        [x + nx, y + ny],
        [to[0] + nx, to[1] + ny],
        [to[0] - nx, to[1] - ny],
        [x - nx, y - ny],
      ],
    ]);
  });
  for (let i = 1; i + 1 < vertices.length; i++) {
    const corner = lineString([
      step(vertices[i], vertices[i - 1], 1e-3),
      vertices[i],
      step(vertices[i], vertices[i + 1], 1e-3),
    ]);
    pieces.push(buffer(corner, distance, { ...options, cap: 'flat' }));
  }
  return unaryUnion(geometryCollection(pieces));
}

it('a buffer with flat caps is the union of the rectangles on its edges and the joins at its corners', () => {
  const open = (shapes) => lineString(shapes.some(2, 2, () => 0).map(() => [6 * shapes.next(), 6 * shapes.next()]));
  const make = (shapes) => {
    const line = wander(shapes);
    const { values } = line.coordinates;
    const options = {
      cap: 'flat',
      join: shapes.pick(['mitre', 'bevel', 'round']),
      mitreLimit: shapes.pick([0.5, 1, 2, 5]),
    };
    return [values[0] === values.at(-2) ? open(shapes) : line, 10 ** (2 * shapes.next() - 1.5), options];
  };
  forAll(150, make, ([line, distance, options]) => {
    const result = buffer(line, distance, options);
    const expected = piecewise(line, distance, options);
    assert.ok(isValid(result));
    assert.ok(area(symDifference(result, expected)) <= (options.join === 'round' ? 5e-3 : 1e-6) * area(expected));
  });
});

it('any style gives a valid result that holds the area when it grows, and lies in it when it shrinks', () => {
  const make = (shapes) => [
    shapes.next() < 0.2 ? shapes.anyGridArea() : anyShape(shapes),
    shapes.pick([1, -1]) * shapes.pick([1e-15, 1e-3, 0.5, 1, 2, 100]),
    {
      cap: shapes.pick(['round', 'flat', 'square']),
      join: shapes.pick(['round', 'mitre', 'bevel']),
      mitreLimit: shapes.pick([0, 1, 5, 1e6]),
      quadrantSegments: shapes.pick([1, 8]),
    },
  ];
  forAll(600, make, ([g, distance, options]) => {
    const result = buffer(g, distance, options);
    assert.ok(isValid(result) && isValid(buffer(g, distance, { ...options, singleSided: true })));
    assert.ok(area(distance > 0 ? difference(g, result) : difference(result, g)) < 1e-9);
  });
});
