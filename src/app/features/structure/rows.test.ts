import { expect, it } from 'vitest';
import { readWkt } from '../../../formats/wkt/read.ts';
import { lineString } from '../../../geometry/constructors.ts';
import { sequence } from '../../../geometry/sequence.ts';
import { measure, sitesOf } from './pieces.ts';
import { piecesOf, rootRow, trailTo, visibleRows } from './rows.ts';

const AS_GIVEN = { by: 'index', descending: false };
const MIXED = rootRow(
  'a',
  readWkt(`GEOMETRYCOLLECTION (POINT (1 1), LINESTRING (0 0, 3 4, 3 5),
    MULTIPOLYGON (((0 0, 10 0, 10 10, 0 10, 0 0), (1 1, 1 3, 3 1)), EMPTY))`),
);
const keys = (rows) => rows.map(({ key }) => key);

it('measures parts, rings and vertices, an open ring as if closed', () => {
  const rows = visibleRows([MIXED], () => true, AS_GIVEN);
  const of = (key) =>
    ['vertices', 'area', 'length', 'direction'].map((name) => measure(rows.find((row) => row.key === key).piece, name));
  expect(of('a/0')).toEqual([1, undefined, undefined, undefined]);
  expect(of('a/1')).toEqual([3, undefined, 6, undefined]);
  expect(of('a/1/0')).toEqual([undefined, undefined, 5, undefined]);
  expect(of('a/2/0/0')).toEqual([5, 100, 40, 1]);
  expect(of('a/2/0/1')).toEqual([3, 2, 4 + Math.sqrt(8), -1]);
  expect(of('a/2/0')[1]).toBe(98);
});

it('sorts members within their parent, those without the measure last', () => {
  const isOpen = ({ key }) => key === 'a' || key === 'a/1';
  const by = (descending) => keys(visibleRows([MIXED], isOpen, { by: 'length', descending }));
  expect(by(false)).toEqual(['a', 'a/1', 'a/1/1', 'a/1/0', 'a/1/2', 'a/2', 'a/0']);
  expect(by(true)).toEqual(['a', 'a/2', 'a/1', 'a/1/0', 'a/1/1', 'a/1/2', 'a/0']);
});

it('finds the row of a vertex, of a ring and of a part again from their sites', () => {
  const sorting = { by: 'area', descending: true };
  for (const row of visibleRows([MIXED], () => true, sorting)) {
    const sites = sitesOf(piecesOf(row, sorting));
    if (sites.length > 0) expect(trailTo(MIXED, sites, sorting)).toContain(row.key);
  }
});

it('shows a vertex of two million in a few thousand rows', () => {
  const root = rootRow('b', lineString(sequence(new Float64Array(4e6))));
  const trail = trailTo(root, [{ part: [], ring: 0, vertices: [1_234_567] }], AS_GIVEN);
  expect(trail).toEqual(['b', 'b 1000000+1000000', 'b 1234000+1000', 'b/1234567']);
  const rows = visibleRows([root], ({ key }) => trail.includes(key), AS_GIVEN);
  expect(rows).toHaveLength(2003);
  expect(keys(rows)).toContain('b/1234567');
});
