import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { anyGeometry } from '../../../testing/any-geometry.ts';
import { readWkt } from './read.ts';
import { writeWkt } from './write.ts';

describe('readWkt', () => {
  test.each([
    ['point(1 2)', 'POINT (1 2)'],
    ['\ufeff Point\n(\t1e2\u00a0-.5 )', 'POINT (100 -0.5)'],
    ['POINT (1 2 3)', 'POINT Z (1 2 3)'],
    ['POINTM(1 2 3)', 'POINT M (1 2 3)'],
    ['LINESTRING (1 2 3 4, 5 6 7 8)', 'LINESTRING ZM (1 2 3 4, 5 6 7 8)'],
    ['MULTIPOINT (1 2, (3 4), EMPTY)', 'MULTIPOINT ((1 2), (3 4), EMPTY)'],
    ['LINEARRING (0 0, 1 1)', 'LINEARRING (0 0, 1 1)'],
    ['POLYGON ((0 0, /* here */ NaN 1, // and here\n -Infinity 1))', 'POLYGON ((0 0, NaN 1, -Inf 1))'],
    [
      'GEOMETRYCOLLECTION (POINT EMPTY, GEOMETRYCOLLECTION EMPTY)',
      'GEOMETRYCOLLECTION (POINT EMPTY, GEOMETRYCOLLECTION EMPTY)',
    ],
  ])('reads %j as typed', (text, wanted) => {
    expect(writeWkt(readWkt(text))).toBe(wanted);
  });

  test('takes the SRID of EWKT, where 0 means unknown', () => {
    expect(readWkt('SRID=4326;POINT(1 2)').srid).toBe(4326);
    expect(readWkt('srid=0;POINT(1 2)').srid).toBeUndefined();
  });

  test.each([
    ['POINT (1\r\n  O)', 2, 3, 'expected a number but found the letter O'],
    ['POINT (1 2) /* open', 1, 13, 'unterminated'],
    ['POLYGON ((0 0, 1 1', 1, 19, 'cut short'],
    ['POLYGON (0 0, 1 1)', 1, 10, 'nesting is wrong'],
    ['LINESTRING (1,5 2,5, 3,5 4,5)', 1, 13, 'decimal commas'],
    ['LINESTRING (1 2, 3 4 5 6)', 1, 18, 'comma missing'],
    ['POINT (1 2) POINT (3 4)', 1, 13, 'findGeometries'],
    ['CIRCULARSTRING (0 0, 1 1, 2 0)', 1, 1, 'curved'],
  ])('refuses %j at its place', (text, line, column, words) => {
    expect(() => readWkt(text)).toThrow(
      expect.objectContaining({ line, column, message: expect.stringContaining(words) }),
    );
  });
});

describe('writeWkt', () => {
  const g = readWkt('SRID=3857;POLYGON ZM ((0 0 1 2, 1.256 0 1 2, 1 1 1 2, 0 0 1 2))');

  test('writes the chosen ordinates and decimals, and the SRID on request', () => {
    expect(writeWkt(g, { ordinates: 'XYM', decimals: 2, srid: true })).toBe(
      'SRID=3857;POLYGON M ((0 0 2, 1.26 0 2, 1 1 2, 0 0 2))',
    );
  });

  test('formats with an indent and a number of vertices to a line', () => {
    const text = writeWkt(g, { ordinates: 'XY', formatted: true, indent: 1, coordinatesPerLine: 3 });
    expect(text).toBe('POLYGON (\n (\n  0 0, 1.256 0, 1 1,\n  0 0\n )\n)');
  });

  test.each(['XY', 'XYZ', 'XYM', 'XYZM'])('what it writes in %s reads back bit for bit', (layout) => {
    const property = fc.property(anyGeometry({ layout }), fc.boolean(), (each, formatted) => {
      expect(readWkt(writeWkt(each, { formatted }))).toEqual(each);
    });
    fc.assert(property, { seed: 1 });
  });
});
