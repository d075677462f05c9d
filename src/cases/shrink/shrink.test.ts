import { expect, test } from 'vitest';
import { intersects, isValid, polygon, readWkt, validate, vertexCount, writeWkt } from '../../index.ts';
import { describeOperation } from '../../operations/registry.ts';
import { parseSteps } from '../../operations/steps.ts';
import { outcomeCondition, problemConditions } from './conditions.ts';
import { shrink, shrinkOperands, shrinkPair } from './shrink.ts';

/** A wavy ring in which the vertices at these places have changed places with the next. */
function ring(count, crossings, centre = [412345.678, 5620123.456]) {
  const vertices = Array.from({ length: count }, (_, i) => {
    const angle = (2 * Math.PI * i) / count;
    const radius = 1000 + 30 * Math.sin(17 * angle);
    return [centre[0] + radius * Math.cos(angle), centre[1] + radius * Math.sin(angle)];
  });
  for (const i of crossings) [vertices[i], vertices[i + 1]] = [vertices[i + 1], vertices[i]];
  return [...vertices, vertices[0]];
}

test.each([1, 7777, 12345, 19997])('a ring of 20,000 vertices with a crossing at %i ends as a bow tie', (place) => {
  let tries = 0;
  const small = shrink(polygon([ring(20_000, [place])], { srid: 25832 }), (g) => ++tries > 0 && !isValid(g));
  expect([5, 6]).toContain(vertexCount(small));
  expect(validate(small).map(({ kind }) => kind)).toEqual(['self-intersection']);
  expect(small.srid).toBe(25832);
  expect(tries).toBeLessThan(400);
});

test('the chosen problem survives, not another of its kind', () => {
  const g = polygon([ring(2000, [100, 1100])]);
  const chosen = validate(g)[1];
  const [small] = problemConditions(chosen).reduce((best, condition) => shrinkOperands(best, condition), [g]);
  const [{ at }] = validate(small);
  expect(vertexCount(small)).toBeLessThanOrEqual(6);
  expect(Math.hypot(at[0] - chosen.at[0], at[1] - chosen.at[1])).toBeLessThan(10);
});

test('parts, nesting, holes, Z and digits all go', () => {
  const g = readWkt(`GEOMETRYCOLLECTION Z (POINT Z (1 2 3), MULTIPOLYGON Z (((50 50 0, 60 50 0, 60 60 0, 50 50 0)),
    ((-9 -9 0, 40 -9 0, 40 40 0, -9 40 0, -9 -9 0), (20 20 0, 21 20 0, 21 21 0, 20 20 0),
     (0.123 0.456 0, 12.01 8.02 0, 12.2 0.1 0, 0.3 8.4 0, 0.123 0.456 0))))`);
  const crosses = (each) =>
    validate(each).some(
      ({ kind, sites }) => kind === 'self-intersection' && sites.every((s) => s.ring === sites[0].ring),
    );
  expect(writeWkt(shrink(g, crosses))).toBe('POLYGON ((0 0, 12 8, 12 0, 0 8, 0 0))');
});

test('every candidate has closed rings of at least four vertices', () => {
  const kinds = new Set();
  shrink(polygon([ring(40, []), ring(9, [], [0, 0])]), (g) => {
    for (const { kind } of validate(g)) kinds.add(kind);
    return true;
  });
  expect([...kinds]).toEqual(['hole-outside-shell']);
});

test('digits that matter stay', () => {
  const g = readWkt('LINESTRING (0.25 0.75, 1.000000000001 3.3333, 7.1 8.2)');
  const small = shrink(g, (each) => each.coordinates.values.includes(1.000000000001));
  expect(vertexCount(small)).toBe(2);
  expect([...small.coordinates.values].filter((value) => !Number.isInteger(value))).toEqual([1.000000000001]);
});

test('a pair shrinks together', () => {
  const [a, b] = shrinkPair(polygon([ring(500, [], [0, 0])]), polygon([ring(500, [], [1900, 0])]), intersects);
  expect([vertexCount(a), vertexCount(b), intersects(a, b)]).toEqual([4, 4, true]);
});

test("a predicate's value is kept, on valid input, with the coordinates that the two share", () => {
  const start = [
    'POLYGON ((0 0, 5.55 0.1, 5.55 7.77, 3 9, 0 7, 0 0))',
    'POLYGON ((5.55 7.77, 9 8, 10 10, 9 12, 6 11, 5.55 7.77))',
  ].map((wkt) => readWkt(wkt));
  const small = shrinkOperands(start, outcomeCondition(parseSteps('touches B', describeOperation), start));
  expect(small.map((g) => [vertexCount(g), isValid(g), writeWkt(g).includes('6 8')])).toEqual([
    [4, true, true],
    [4, true, true],
  ]);
});

test('what does not fail, or answers with a promise, is refused', () => {
  const g = readWkt('LINESTRING (0 0, 1 1, 2 0)');
  expect(() => shrink(g, () => false)).toThrow(/nothing to shrink/);
  expect(() => shrink(g, async () => true)).toThrow(/promise/);
});

test('empty and broken input comes through', () => {
  expect(writeWkt(shrink(readWkt('POLYGON EMPTY'), () => true))).toBe('POLYGON EMPTY');
  const twoParts = (g) => g.parts?.length === 2;
  expect(writeWkt(shrink(readWkt('MULTIPOINT Z (EMPTY, (1.5 2 3))'), twoParts))).toBe('MULTIPOINT (EMPTY, (2 2))');
  const hasNaN = (g) => validate(g).some(({ kind }) => kind === 'invalid-coordinate');
  expect(vertexCount(shrink(readWkt('POLYGON ((0 0, 5 0, NaN 3, 5 5, 0 5, 0 0))'), hasNaN))).toBe(4);
});
