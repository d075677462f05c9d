import { expect, it } from 'vitest';
import { box } from '../../../testing/layers.ts';
import { forAll } from '../../../testing/property.ts';
import { readWkt } from '../../formats/wkt/read.ts';
import { dimension, isEmpty } from '../../geometry/traversal.ts';
import { relateCell } from './cell.ts';
import { prepare } from './prepared.ts';
import { relate, relatePattern } from './relate.ts';

it.each([
  [
    'a line that runs along an edge and back',
    'POLYGON ((5 0, 3 0, 3 1, 5 1, 5 0))',
    'LINESTRING (3 0, 3 1, 3 0)',
    'FF21F1FF2',
  ],
  [
    'a vertex one ulp inside',
    'POLYGON ((0 0, 3 1, 0 1, 0 0))',
    'LINESTRING (1.5 0, 1.5 0.5000000000000001)',
    '1020F1102',
  ],
  ['a vertex on the edge', 'POLYGON ((0 0, 3 1, 0 1, 0 0))', 'LINESTRING (1.5 0, 1.5 0.5)', 'FF2F01102'],
  [
    'a vertex one ulp outside',
    'POLYGON ((0 0, 3 1, 0 1, 0 0))',
    'LINESTRING (1.5 0, 1.5 0.49999999999999994)',
    'FF2FF1102',
  ],
  [
    'a line covered by one that it also crosses at no double',
    'LINESTRING (0 0, 3 1)',
    'MULTILINESTRING ((0 0, 3 1), (1 0, 1 1))',
    '1FFF0F102',
  ],
  [
    'the border between members of a collection',
    `GEOMETRYCOLLECTION (${box(0, 0, 1, 2)}, ${box(1, 0, 2, 2)})`,
    'POINT (1 1)',
    '0F2FF1FF2',
  ],
  [
    'a bow tie in a collection',
    'GEOMETRYCOLLECTION (POLYGON ((0 0, 2 2, 2 0, 0 2, 0 0)))',
    'LINESTRING (0 1, 2 1)',
    '1F2001FF2',
  ],
  ['an empty operand', 'POINT EMPTY', 'LINESTRING (0 0, 1 1)', 'FFFFFF102'],
])('is exact for %s', (_, a, b, matrix) => expect(relate(readWkt(a), readWkt(b))).toBe(matrix));

it.each([
  ['mod2', '0F1FF0FF2'],
  ['endpoint', 'FF10F0FF2'],
  ['multivalent', 'FF10FFFF2'],
  ['monovalent', '0F1FF0FF2'],
])('follows the boundary rule %s', (boundaryRule, matrix) => {
  expect(relate(readWkt('MULTILINESTRING ((0 0, 1 0), (1 0, 2 0))'), readWkt('POINT (1 0)'), { boundaryRule })).toBe(
    matrix,
  );
});

it('matches patterns, and refuses a wrong one', () => {
  const matches = (pattern) => relatePattern(readWkt(box(0, 0, 2, 2)), readWkt(box(1, 1, 3, 3)), pattern);
  expect(['t*t***t**', '212101212', '1********', '****1****', 'F********'].map(matches)).toEqual([
    true,
    true,
    false,
    false,
    false,
  ]);
  expect(() => matches('T*T')).toThrow('nine');
});

it('a prepared polygon contains its interior, and intersects its boundary too', () => {
  const { containsXY, intersectsXY } = prepare(readWkt(box(0, 0, 2, 2)));
  expect([1, 2, 3].map((x) => [containsXY(x, 1), intersectsXY(x, 1)])).toEqual([
    [true, true],
    [false, true],
    [false, false],
  ]);
});

it('the points drawn for a cell have its dimension', () => {
  const onGrid = (shapes) => {
    const [x, y, width, height] = shapes.some(4, 4, () => shapes.whole(1, 3));
    return shapes.pick([
      box(x, y, x + width, y + height),
      `LINESTRING (${x} ${y}, ${x + width} ${y}, ${x + width} ${y + height})`,
      `POINT (${x} ${y})`,
    ]);
  };
  const make = (shapes) =>
    shapes.some(2, 2, () => readWkt(`GEOMETRYCOLLECTION (${shapes.some(1, 2, () => onGrid(shapes))})`));
  forAll(150, make, ([a, b]) => {
    const cells = Array.from({ length: 9 }, (_, cell) => relateCell(a, b, Math.floor(cell / 3), cell % 3));
    expect(cells.map((g) => (isEmpty(g) ? 'F' : dimension(g))).join('')).toBe(relate(a, b));
  });
});

it('the end of a line is not outside a collection that has a point there', () => {
  const a = readWkt('GEOMETRYCOLLECTION (POLYGON ((2 2, 4 2, 4 5, 2 5, 2 2)), POINT (1 1))');
  expect(isEmpty(relateCell(a, readWkt('LINESTRING (1 1, 4 1, 4 4)'), 2, 1))).toBe(true);
});
