import { expect, it } from 'vitest';
import { readWkt } from '../../formats/wkt/read.ts';
import { writeWkt } from '../../formats/wkt/write.ts';
import { polygon } from '../../geometry/constructors.ts';
import { isSimple, nonSimplePoints } from './simple.ts';
import { validate } from './validate.ts';

const SHELL = '(0 0, 10 0, 10 10, 0 10, 0 0)';
const found = (wkt, options?) =>
  validate(readWkt(wkt), options)
    .map(({ kind, at }) => `${kind} ${at}`)
    .sort();

it.each([
  [
    'every crossing of a ring',
    'POLYGON ((0 0, 2 2, 4 0, 4 2, 2 0, 0 2, 0 0))',
    ['self-intersection 1,1', 'self-intersection 3,1'],
  ],
  [
    'an open ring, and its crossing as if closed',
    'POLYGON ((0 0, 2 0, 0 2, 2 2))',
    ['ring-not-closed 0,0', 'self-intersection 1,1'],
  ],
  [
    'a collapsed hole once, though it is outside too',
    `POLYGON (${SHELL}, (20 20, 21 21, 20 20))`,
    ['too-few-points 20,20'],
  ],
  [
    'a crossing hole, but not as outside',
    `POLYGON (${SHELL}, (12 4, 8 4, 8 6, 12 6, 12 4))`,
    ['self-intersection 10,4', 'self-intersection 10,6'],
  ],
  [
    'faults in different parts',
    `MULTIPOLYGON ((${SHELL}, (20 0, 21 0, 21 1, 20 0)), ((1 1, 2 1, 2 2, 1 1)))`,
    ['hole-outside-shell 20,0', 'nested-shells 1,1'],
  ],
  [
    'nothing for an island in a hole',
    `MULTIPOLYGON ((${SHELL}, (1 1, 9 1, 9 9, 1 9, 1 1)), ((1 1, 5 4, 4 5, 1 1)))`,
    [],
  ],
])('reports %s', (_, wkt, expected) => expect(found(wkt)).toEqual(expected));

it('reports a shared stretch once, however many edges it has', () => {
  expect(validate(readWkt(`MULTIPOLYGON ((${SHELL}), ((10 2, 12 2, 12 8, 10 8, 10 5, 10 2)))`))).toHaveLength(1);
});

it('names the vertices as the user wrote them, repeats included', () => {
  const [{ sites }] = validate(readWkt('GEOMETRYCOLLECTION (POINT (0 0), POLYGON ((0 0, 0 0, 2 2, 2 0, 0 2, 0 0)))'));
  expect(sites).toEqual([{ part: [1], ring: 0, vertices: [1, 2, 3, 4] }]);
});

it("accepts a shell that touches itself to form a hole under Esri's rule, but not one that pinches", () => {
  const options = { selfTouchingRingsFormHoles: true };
  const inverted = 'POLYGON ((0 0, 5 0, 3 4, 7 4, 5 0, 10 0, 10 10, 0 10, 0 0))';
  expect([found(inverted), found(inverted, options)]).toEqual([['ring-self-intersection 5,0'], []]);
  expect(found('POLYGON ((0 0, 1 1, 2 0, 2 2, 1 1, 0 2, 0 0))', options)).toHaveLength(1);
});

it('lists 10,000 problems, and says that there are more', () => {
  const corners = Array.from({ length: 202 }, (_, i) =>
    [Math.cos, Math.sin].map((f) => f((200 * Math.PI * (i % 201)) / 201)),
  );
  const problems = validate(polygon([corners]));
  expect([problems.length, problems.truncated]).toEqual([10_000, true]);
});

it('finds every place where lines are not simple, by the boundary rule', () => {
  const lines = readWkt('MULTILINESTRING ((0 0, 2 0, 0 2, 0 0), (0 0, -1 0), (1 -1, 1 0.5))');
  expect(writeWkt(nonSimplePoints(lines))).toBe('MULTIPOINT ((0 0), (1 0))');
  expect(writeWkt(nonSimplePoints(lines, { boundaryRule: 'endpoint' }))).toBe('MULTIPOINT ((1 0))');
  expect(isSimple(readWkt('LINESTRING (0 0, 2 0, 0 2, 0 0)'))).toBe(true);
});
