import { expect, test } from 'vitest';
import { expectNear, expectValid } from '../../../testing/operation-checks.ts';
import { distinctVertices } from '../../geometry/vertices.ts';
import {
  area,
  envelope,
  equalsExact,
  grid,
  hilbertCurve,
  intersects,
  isSimple,
  kochSnowflake,
  LimitError,
  length,
  randomPoints,
  sequenceLength,
  star,
  unaryUnion,
  writeWkt,
} from '../../index.ts';

const bounds = { minX: -3, minY: 0.1, maxX: 7, maxY: 0.4 };

test('a seed decides the points, which spread evenly over the bounds', () => {
  const points = randomPoints(4000, { seed: 7, bounds });
  expect(equalsExact(points, randomPoints(4000, { seed: 7, bounds }))).toBe(true);
  expect(equalsExact(points, randomPoints(4000, { seed: 8, bounds }))).toBe(false);
  const counts = grid(2, 2, { bounds }).parts.map((cell) => points.parts.filter((p) => intersects(cell, p)).length);
  for (const count of counts) expectNear(count, 1000, 100);
  expect(counts.reduce((sum, count) => sum + count)).toBe(4000);
});

test('the cells of a grid tile the bounds exactly', () => {
  const whole = unaryUnion(grid(7, 3, { bounds }));
  expect([whole.rings.length, envelope(whole)]).toEqual([1, bounds]);
  expect(writeWkt(grid(2, 1, { kind: 'points' }))).toBe('MULTIPOINT ((25 50), (75 50))');
});

test('a star is valid for every seed, and a regular one has the area of its triangles', () => {
  for (let seed = 0; seed < 50; seed++) expectValid(star(2 + seed, { seed, jitter: 1, innerRatio: 0.05 }));
  expectNear(area(star(6)), 6 * 50 * 25 * Math.sin(Math.PI / 6), 1e-9);
});

test('each level makes the Koch snowflake a third longer, and its area nears 8/5 of the triangle', () => {
  const [first, fifth] = [kochSnowflake(0), kochSnowflake(5)];
  expectValid(fifth);
  expectNear(length(fifth) / length(first), (4 / 3) ** 5, 1e-10);
  expectNear(area(fifth) / area(first), (8 - 3 * (4 / 9) ** 5) / 5, 1e-10);
});

test('the Hilbert curve visits every vertex of its grid once, in unit steps', () => {
  const curve = hilbertCurve(4, { bounds: { minX: 0, minY: 0, maxX: 15, maxY: 15 } });
  expect([sequenceLength(distinctVertices(curve.coordinates)), length(curve), isSimple(curve)]).toEqual([
    256,
    255,
    true,
  ]);
});

test('shapes past the limit are refused before they are made', () => {
  for (const make of [
    () => randomPoints(6e6),
    () => grid(1e4, 1e4),
    () => star(1e9),
    () => kochSnowflake(13),
    () => hilbertCurve(999),
  ]) {
    expect(make).toThrow(LimitError);
  }
});
