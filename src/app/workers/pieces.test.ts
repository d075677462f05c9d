import { expect, test } from 'vitest';
import { readWkt } from '../../formats/wkt/read.ts';
import { point } from '../../geometry/constructors.ts';
import { assembler, cut } from './pieces.ts';

function send(value) {
  const add = assembler();
  const arrivals = Array.from(cut(value), (piece) => add(structuredClone(piece)));
  return { value: arrivals.at(-1).value, pieces: arrivals.length };
}

test('geometries of every kind arrive as they were sent, wherever they stand', () => {
  const geometries = [
    'SRID=4326;POINT ZM (1 -0 NaN 4)',
    'LINEARRING (0 0, 1 1)',
    'POLYGON EMPTY',
    'MULTIPOLYGON M (EMPTY, ((0 0 1, 1 1 2, 1 0 3), (5 5 5)))',
    'GEOMETRYCOLLECTION (GEOMETRYCOLLECTION EMPTY, MULTIPOINT Z (EMPTY, (1 2 3)), MULTILINESTRING ((0 0, 1 1)))',
  ].map((text) => readWkt(text));
  const value = { geometries, nested: { first: geometries[0], counts: new Uint32Array([1, 2]) }, none: undefined };
  expect(send(value).value).toStrictEqual(value);
});

test('a long list comes in several pieces, in order', () => {
  const features = Array.from({ length: 5000 }, (_, i) => ({ geometry: point([i, i]), properties: { i } }));
  const { value, pieces } = send([{ name: 'points', features }]);
  expect(pieces).toBeGreaterThan(2);
  expect(value).toEqual([{ name: 'points', features }]);
});

test('attributes that only look like geometry are left alone', () => {
  const properties = { type: 'Point', layout: 'XY', coordinates: { values: [1, 2] } };
  expect(send(properties).value).toEqual(properties);
});
