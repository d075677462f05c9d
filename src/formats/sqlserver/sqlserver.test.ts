import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { toHex } from '../bytes/hex.ts';
import { BytesError } from '../errors.ts';
import { findInBytes } from '../find/bytes/formats.ts';
import { readText } from '../find/read-text.ts';
import { readWkt } from '../wkt/read.ts';
import { writeWkt } from '../wkt/write.ts';
import { readSqlServer } from './read.ts';
import { sqlServerLosses, writeSqlServer } from './write.ts';

const ewkt = (g) => writeWkt(g, { srid: true });
const doubles = (...values) => toHex(new Uint8Array(Float64Array.from(values).buffer));
const ints = (...values) => toHex(new Uint8Array(Int32Array.from(values).buffer));
const figure = (attribute, start) => `0${attribute}${ints(start)}`;
const shape = (parent, first, type) => `${ints(parent, first)}0${type.toString(16)}`;

describe('values laid out field by field, as the specification has them', () => {
  test.each([
    ['POINT EMPTY', 'geometry', `${ints(0)}0104${ints(0, 0, 1)}${shape(-1, -1, 1)}`],
    ['SRID=4326;POINT (5 10)', 'geometry', `${ints(4326)}010C${doubles(5, 10)}`],
    ['SRID=4326;POINT (5 10)', 'geography', `${ints(4326)}010C${doubles(10, 5)}`],
    ['LINESTRING M (1 2 7, 3 4 8)', 'geometry', `${ints(0)}0116${doubles(1, 2, 3, 4, 7, 8)}`],
    [
      'SRID=4326;LINESTRING ZM (0 1 1 7, 3 2 2 8, 4 5 3 9)',
      'geography',
      `${ints(4326)}0107${ints(3)}${doubles(1, 0, 2, 3, 5, 4, 1, 2, 3, 7, 8, 9)}${ints(1)}${figure(1, 0)}${ints(1)}${shape(-1, 0, 2)}`,
    ],
    [
      'GEOMETRYCOLLECTION (POINT (4 0), LINESTRING EMPTY, MULTIPOLYGON (((0 0, 9 0, 0 9, 0 0), (1 1, 1 2, 2 1, 1 1))))',
      'geometry',
      [
        `${ints(0)}0104${ints(9)}${doubles(4, 0, 0, 0, 9, 0, 0, 9, 0, 0, 1, 1, 1, 2, 2, 1, 1, 1)}`,
        `${ints(3)}${figure(1, 0)}${figure(2, 1)}${figure(0, 5)}`,
        `${ints(5)}${shape(-1, 0, 7)}${shape(0, 0, 1)}${shape(0, -1, 2)}${shape(0, 1, 6)}${shape(3, 1, 3)}`,
      ].join(''),
    ],
  ])('%s as %s', (wkt, type, hex) => {
    expect(toHex(writeSqlServer(readWkt(wkt), { type }))).toBe(hex);
    expect(ewkt(readSqlServer(hex, { type }))).toBe(wkt);
  });
});

test('what is written reads back bit for bit, and is recognised among the other binary forms', () => {
  const number = fc.oneof(fc.integer({ min: -3, max: 3 }), fc.double({ noNaN: true, noDefaultInfinity: true }));
  const wkts = fc.constantFrom(['', 2], [' Z', 3], [' M', 3], [' ZM', 4]).chain(([tag, size]) => {
    const list = (item) =>
      fc.array(item, { maxLength: 4 }).map((items) => (items.length ? `(${items.join(', ')})` : 'EMPTY'));
    const vertex = fc.array(number, { minLength: size, maxLength: size }).map((values) => values.join(' '));
    const point = fc.oneof(
      vertex.map((text) => `(${text})`),
      fc.constant('EMPTY'),
    );
    const bodies = {
      POINT: point,
      LINESTRING: list(vertex),
      POLYGON: list(list(vertex).filter((ring) => ring !== 'EMPTY')),
    };
    const typed = (type, body) => body.map((text) => `${type}${tag} ${text}`);
    const simple = fc.oneof(
      ...Object.entries(bodies).flatMap(([type, body]) => [typed(type, body), typed(`MULTI${type}`, list(body))]),
    );
    return fc.oneof(
      simple,
      typed('GEOMETRYCOLLECTION', list(fc.oneof(simple, typed('GEOMETRYCOLLECTION', list(simple))))),
    );
  });
  const property = fc.property(wkts, fc.constantFrom('', 'SRID=25832;', 'SRID=3857;'), (wkt, prefix) => {
    const g = readWkt(prefix + wkt);
    expect(ewkt(findInBytes(writeSqlServer(g), {}).feature.geometry)).toBe(ewkt(g));
  });
  fc.assert(property, { seed: 7, numRuns: 600 });
});

describe('geography', () => {
  const stored = (wkt) => writeSqlServer(readWkt(wkt));
  const inferred = (wkt) => readText(toHex(stored(wkt))).sqlServer;

  test('is inferred unless the SRID, the range or the direction rules it out', () => {
    expect(inferred('SRID=4326;POINT (47 11)')).toBe('geography');
    expect(inferred('SRID=4326;POINT (120 11)')).toBe('geometry');
    expect(inferred('SRID=25832;POINT (47 11)')).toBe('geometry');
    expect(inferred('SRID=4326;POLYGON ((0 0, 0 5, 5 0, 0 0))')).toBe('geography');
    expect(inferred('SRID=4326;POLYGON ((0 0, 5 0, 0 5, 0 0))')).toBe('geometry');
  });

  test('is written with the inside on the left, and says so first', () => {
    const g = readWkt('POLYGON ((0 0, 0 9, 9 0, 0 0), (1 1, 2 1, 1 2, 1 1))');
    expect(ewkt(readSqlServer(writeSqlServer(g, { type: 'geography' })))).toBe(
      'SRID=4326;POLYGON ((0 0, 9 0, 0 9, 0 0), (1 1, 1 2, 2 1, 1 1))',
    );
    expect(sqlServerLosses(g, 'geography')).toEqual([expect.stringMatching(/4326/), expect.stringMatching(/reversed/)]);
  });

  test('goes the short way across the antimeridian', () => {
    const wkt = 'SRID=4326;POLYGON ((179 0, -179 0, -179 2, 179 2, 179 0))';
    expect(ewkt(readSqlServer(writeSqlServer(readWkt(wkt), { type: 'geography' })))).toBe(wkt);
  });

  test('warns of a shell that runs clockwise', () => {
    const { layer } = readText(toHex(stored('SRID=4326;POLYGON ((0 0, 5 0, 0 5, 0 0))')), { sqlServer: 'geography' });
    expect(layer.notes).toEqual([expect.stringMatching(/whole globe outside/)]);
  });

  test('may list a hole before the shell', () => {
    const g = readSqlServer(stored('POLYGON ((1 1, 2 1, 1 2, 1 1), (0 0, 0 9, 9 0, 0 0))'), { type: 'geography' });
    expect(ewkt(g)).toBe('POLYGON ((0 0, 9 0, 0 9, 0 0), (1 1, 1 2, 2 1, 1 1))');
  });

  test('refuses coordinates that are not on the globe', () => {
    expect(() => writeSqlServer(readWkt('POINT (11 95)'), { type: 'geography' })).toThrow(/between -90 and 90/);
    expect(() => writeSqlServer(readWkt('SRID=3857;POINT (1 2)'), { type: 'geography' })).toThrow(/SRID 3857/);
  });
});

test('an invalid geometry is marked so', () => {
  expect(writeSqlServer(readWkt('POLYGON ((0 0, 12 8, 12 0, 0 8, 0 0))'))[5]).toBe(0);
});

test.each([
  ['FFFFFFFF', /null value/],
  [
    `${ints(0)}0204${ints(3)}${doubles(0, 0, 1, 1, 2, 0)}${ints(1)}${figure(2, 0)}${ints(1)}${shape(-1, 0, 8)}`,
    /CircularString is a curved/,
  ],
  [`${ints(4326)}0224${ints(0, 0, 1)}${shape(-1, -1, 11)}`, /whole sphere/],
  [`${ints(0)}0104${ints(2 ** 30)}`, /cut short/],
  [`${ints(0)}0104${ints(1)}${doubles(1, 2)}${ints(1)}${figure(1, 0)}${ints(1)}${shape(0, 0, 7)}`, /parent/],
])('refuses %s', (hex, says) => {
  expect(() => readSqlServer(hex)).toThrow(BytesError);
  expect(() => readSqlServer(hex)).toThrow(says);
});
