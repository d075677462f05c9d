import { expect, it } from 'vitest';
import { readWkt } from '../../formats/wkt/read.ts';
import { writeWkt } from '../../formats/wkt/write.ts';
import { area } from '../measure/area.ts';
import { isValid, validate } from '../validity/validate.ts';
import { makeValid } from './make-valid.ts';

const SHELL = '(0 0, 10 0, 10 10, 0 10, 0 0)';

it.each([
  ['invalid-coordinate', 'POLYGON ((NaN 0, 0 0, 10 0, 10 10, NaN 0))', 50, 50],
  ['ring-not-closed', 'POLYGON ((0 0, 10 0, 10 10))', 50, 50],
  ['too-few-points', `POLYGON (${SHELL}, (1 1, 2 2, 1 1))`, 100, 100],
  ['self-intersection', `MULTIPOLYGON ((${SHELL}), ((5 5, 15 5, 15 15, 5 15, 5 5)))`, 175, 150],
  ['self-intersection', `POLYGON (${SHELL}, (5 5, 15 5, 15 15, 5 15, 5 5))`, 75, 150],
  ['self-intersection', `MULTIPOLYGON ((${SHELL}), (${SHELL}))`, 100, 100],
  ['ring-self-intersection', 'POLYGON ((0 0, 5 0, 3 4, 7 4, 5 0, 10 0, 10 10, 0 10, 0 0))', 92, 92],
  ['hole-outside-shell', `POLYGON (${SHELL}, (20 0, 22 0, 22 2, 20 0))`, 102, 102],
  ['nested-holes', `POLYGON (${SHELL}, (1 1, 9 1, 9 9, 1 9, 1 1), (4 4, 6 4, 6 6, 4 4))`, 36, 38],
  ['disconnected-interior', `POLYGON (${SHELL}, (0 5, 5 4, 10 5, 5 6, 0 5))`, 90, 90],
  ['nested-shells', `MULTIPOLYGON ((${SHELL}), ((4 4, 6 4, 6 6, 4 4)))`, 100, 98],
])('repairs %s in %s', (kind, wkt, byStructure, byLinework) => {
  const g = readWkt(wkt);
  const repairs = [makeValid(g), makeValid(g, { method: 'linework' })];
  expect(validate(g)[0].kind).toBe(kind);
  expect(repairs.map((repaired) => isValid(repaired) && area(repaired))).toEqual([byStructure, byLinework]);
});

it.each([
  ['POLYGON ((0 0, 5 0, 0 0))', 'POLYGON EMPTY', 'LINESTRING (0 0, 5 0)'],
  ['POLYGON Z ((1 1 3, 1 1 3, 1 1 3, 1 1 3))', 'POLYGON Z EMPTY', 'POINT Z (1 1 3)'],
  [
    'MULTILINESTRING ((0 0, 1 1), (2 2, 2 2))',
    'MULTILINESTRING ((0 0, 1 1))',
    'GEOMETRYCOLLECTION (LINESTRING (0 0, 1 1), POINT (2 2))',
  ],
  ['SRID=4326;MULTIPOINT ((NaN 1), (1 1))', 'SRID=4326;MULTIPOINT ((1 1))', 'SRID=4326;MULTIPOINT ((1 1))'],
  [
    'LINEARRING (0 0, 1 1, 1 0, 0 1, 0 0)',
    'LINESTRING (0 0, 1 1, 1 0, 0 1, 0 0)',
    'LINESTRING (0 0, 1 1, 1 0, 0 1, 0 0)',
  ],
])('drops or keeps what collapses in %s', (wkt, dropped, kept) => {
  const texts = [false, true].map((keepCollapsed) =>
    writeWkt(makeValid(readWkt(wkt), { keepCollapsed }), { srid: true }),
  );
  expect(texts).toEqual([dropped, kept]);
});

it('gives valid input back as it is', () => {
  const g = readWkt(`POLYGON (${SHELL})`);
  expect(makeValid(g)).toBe(g);
});
