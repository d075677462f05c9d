import { describe, expect, test } from 'vitest';
import { readWkt } from '../../../../formats/wkt/read.ts';
import { writeWkt } from '../../../../formats/wkt/write.ts';
import { addDecimals, lastDigit, nextDouble, rotation, scaling, translation } from './motions.ts';
import { addHole, addPart, extractSites } from './parts.ts';
import { sitesOfPart, toggleVertex } from './sites.ts';
import { deleteVertices, insertVertex, moveVertices, setOrdinate } from './vertices.ts';

const text = (g) => writeWkt(g, { srid: true });
const site = (vertices, ring = 0, part = []) => [{ part, ring, vertices }];
const SQUARE = readWkt('SRID=27700;POLYGON ZM ((0 0 1 2, 10 0 3 4, 10 10 5 6, 0 10 7 8, 0 0 1 9))');
const TWO = readWkt('MULTIPOLYGON (((0 0, 9 0, 9 9, 0 9, 0 0), (1 1, 2 2, 2 1, 1 1)), ((20 0, 29 0, 29 9, 20 0)))');

describe('vertices', () => {
  test('moving the start of a ring moves its end too, and keeps Z, M and the SRID', () => {
    expect(text(moveVertices(SQUARE, site([0]), () => [-1, -2]))).toBe(
      'SRID=27700;POLYGON ZM ((-1 -2 1 2, 10 0 3 4, 10 10 5 6, 0 10 7 8, -1 -2 1 9))',
    );
  });

  test('the ends of an open ring, or of a closed line, move apart', () => {
    const move = (wkt) => text(moveVertices(readWkt(wkt), site([0]), () => [1, 1]));
    expect(move('POLYGON ((0 0, 9 0, 9 9, 0 5))')).toBe('POLYGON ((1 1, 9 0, 9 9, 0 5))');
    expect(move('LINESTRING (0 0, 9 0, 9 9, 0 0)')).toBe('LINESTRING (1 1, 9 0, 9 9, 0 0)');
  });

  test('an inserted vertex takes its Z and M from the edge', () => {
    expect(text(insertVertex(SQUARE, { part: [], ring: 0, vertex: 1 }, [11, 5], 0.5))).toContain(
      '10 0 3 4, 11 5 4 5, 10 10 5 6',
    );
  });

  test('one ordinate can be set', () => {
    expect(text(setOrdinate(SQUARE, { part: [], ring: 0, vertex: 2 }, 3, 0.1))).toContain(
      '10 0 3 4, 10 10 5 0.1, 0 10',
    );
  });

  test('a ring stays closed when its start is deleted', () => {
    expect(text(deleteVertices(SQUARE, site([0])))).toBe(
      'SRID=27700;POLYGON ZM ((10 0 3 4, 10 10 5 6, 0 10 7 8, 10 0 3 4))',
    );
  });

  test('a ring that is left with two vertices goes, and a polygon goes with its shell', () => {
    expect(text(deleteVertices(TWO, site([1], 1, [0])))).toBe(
      'MULTIPOLYGON (((0 0, 9 0, 9 9, 0 9, 0 0)), ((20 0, 29 0, 29 9, 20 0)))',
    );
    expect(text(deleteVertices(TWO, site([], 0, [0])))).toBe('MULTIPOLYGON (((20 0, 29 0, 29 9, 20 0)))');
    expect(text(deleteVertices(TWO, sitesOfPart(TWO)))).toBe('MULTIPOLYGON EMPTY');
  });

  test('a vertex is toggled in and out of a selection', () => {
    const place = { part: [], ring: 0, vertex: 1 };
    expect(toggleVertex(site([3]), place)).toEqual(site([1, 3]));
    expect(toggleVertex(site([1, 3]), place)).toEqual(site([3]));
  });
});

describe('parts', () => {
  test.each([
    ['SRID=4326;POINT Z (1 2 3)', 'POINT (4 5)', 'SRID=4326;MULTIPOINT Z ((1 2 3), (4 5 0))'],
    ['LINESTRING (0 0, 1 1)', 'POINT (4 5)', 'GEOMETRYCOLLECTION (LINESTRING (0 0, 1 1), POINT (4 5))'],
    ['GEOMETRYCOLLECTION (POINT (1 2))', 'POINT (4 5)', 'GEOMETRYCOLLECTION (POINT (1 2), POINT (4 5))'],
  ])('%s gets a part', (g, part, expected) => {
    expect(text(addPart(readWkt(g), readWkt(part)))).toBe(expected);
  });

  test('a hole goes into the polygon that is named, however deep', () => {
    const g = readWkt('GEOMETRYCOLLECTION (POINT (1 1), MULTIPOLYGON (((0 0, 9 0, 9 9, 0 0))))');
    const [ring] = readWkt('POLYGON ((5 1, 8 4, 8 1, 5 1))').rings;
    expect(text(addHole(g, [1, 0], ring))).toBe(
      'GEOMETRYCOLLECTION (POINT (1 1), MULTIPOLYGON (((0 0, 9 0, 9 9, 0 0), (5 1, 8 4, 8 1, 5 1))))',
    );
  });

  test('a part, a hole and a run through the start of a ring are extracted', () => {
    expect(text(extractSites(TWO, sitesOfPart(TWO, [0])))).toBe(
      'POLYGON ((0 0, 9 0, 9 9, 0 9, 0 0), (1 1, 2 2, 2 1, 1 1))',
    );
    expect(text(extractSites(TWO, site([], 1, [0])))).toBe('POLYGON ((1 1, 2 2, 2 1, 1 1))');
    expect(text(extractSites(TWO, site([0, 1, 3], 0, [0])))).toBe('LINESTRING (0 9, 0 0, 9 0)');
  });
});

describe('motions', () => {
  test('sums come out as on paper, and no digit is lost', () => {
    expect([1.25, 300, 1e-7, 0].map(lastDigit)).toEqual([0.01, 1, 1e-7, 1]);
    expect(addDecimals(1 / 3, 1)).toBe(1 / 3 + 1);
    expect(addDecimals(0.1, 0.2)).toBe(0.3);
    expect(addDecimals(51.123456789, -50)).toBe(1.123456789);
    expect(addDecimals(0.1 + 0.2, 0)).toBe(0.1 + 0.2);
  });

  test('the vertex that is held lands on its target bit for bit', () => {
    const move = translation([1 / 3, 0.7], [Math.PI, 0.7]);
    expect(move(1 / 3, 0.7)).toEqual([Math.PI, 0.7]);
    expect(move(5, 0.1 + 0.2)[1]).toBe(0.1 + 0.2);
  });

  test('right angles and round factors are exact', () => {
    expect(rotation([5, 5], 90, 0.001)(10.125, 5)).toEqual([5, 10.125]);
    expect(scaling([1, 1], [1.1, 1], 0.01)(4, 1 / 3)).toEqual([4.3, 1 / 3]);
  });

  test('the next double is one ulp away, across zero too', () => {
    expect([nextDouble(10, -1), nextDouble(-10, 1), nextDouble(0, -1)]).toEqual([
      9.999999999999998, -9.999999999999998, -5e-324,
    ]);
  });
});
