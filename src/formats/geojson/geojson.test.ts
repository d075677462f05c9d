import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { anyGeometry } from '../../../testing/any-geometry.ts';
import { readOne, rowsOf, wktsOf } from '../../../testing/files.ts';
import { readWkt } from '../wkt/read.ts';
import { writeWkt } from '../wkt/write.ts';
import { readGeoJson } from './read.ts';
import { writeGeoJson } from './write.ts';

const feature = (x, properties = {}) =>
  JSON.stringify({ type: 'Feature', properties, geometry: { type: 'Point', coordinates: [x, 2] } });
const collection = (features, rest = '') =>
  `{"type": "FeatureCollection", "features": [\n${features.join(',\n')}\n]${rest}}`;

test('an open ring loads as typed, from text or from an object', () => {
  const object = {
    type: 'Polygon',
    coordinates: [
      [
        [0, 0],
        [1, 0],
        [1, 1],
      ],
    ],
  };
  expect(writeWkt(readGeoJson(object))).toBe('POLYGON ((0 0, 1 0, 1 1))');
  expect(readGeoJson(JSON.stringify(object))).toEqual(readGeoJson(object));
});

test('a feature gives its geometry, and a collection all of them', () => {
  expect(writeWkt(readGeoJson(feature(1)))).toBe('POINT (1 2)');
  expect(writeWkt(readGeoJson(collection([feature(1), feature(3)])))).toBe(
    'GEOMETRYCOLLECTION (POINT (1 2), POINT (3 2))',
  );
});

test('wrong nesting is named, with its place', () => {
  const read = () => readGeoJson('{"type": "Polygon",\n "coordinates": [[0, 0], [1, 1]]}');
  expect(read).toThrow(
    expect.objectContaining({ line: 2, column: 17, message: expect.stringContaining('nested 3 deep') }),
  );
});

test('M is left out, and the SRID is written on request', () => {
  const text = writeGeoJson(readWkt('SRID=3857;POINT ZM (1 2 3 4)'), { crs: true });
  expect(writeWkt(readGeoJson(text), { srid: true })).toBe('SRID=3857;POINT Z (1 2 3)');
});

test.each([
  ['XY', 0],
  ['XYZ', 1],
])('what is written in %s reads back bit for bit', (layout, least) => {
  const property = fc.property(anyGeometry({ layout, least }), fc.boolean(), (g, formatted) => {
    expect(readGeoJson(writeGeoJson(g, { formatted }))).toEqual(g);
  });
  fc.assert(property, { seed: 1 });
});

describe('a FeatureCollection in a file', () => {
  test('is on WGS 84, unless it names another system or does not fit', async () => {
    const crs = ', "crs": {"type": "name", "properties": {"name": "urn:ogc:def:crs:EPSG::27700"}}';
    const texts = [collection([feature(1)]), collection([feature(1)], crs), collection([feature(500000)])];
    const layers = await Promise.all(texts.map((text) => readOne({ 'a.json': text })));
    expect(layers.map(({ srid, features }) => [srid, features[0].geometry.srid])).toEqual([
      [4326, 4326],
      [27700, 27700],
      [undefined, undefined],
    ]);
  });

  test('is read across chunks, whatever its strings hold', async () => {
    const rows = Array.from({ length: 3000 }, (_, i) => ({ features: [i], text: `${'é\\"}]'.repeat(90 + (i % 7))}` }));
    const layer = await readOne({ 'a.geojson': collection(rows.map((row) => feature(1, row))) });
    expect(JSON.stringify(rowsOf(layer))).toBe(JSON.stringify(rows));
  });

  test('keeps an integer that a double would round', async () => {
    const text = collection([feature(1, { id: 1 }).replace('"id":1', '"id":9007199254740993')]);
    expect(rowsOf(await readOne({ 'a.json': text }))).toEqual([{ id: '9007199254740993' }]);
  });

  test('may have no features', async () => {
    expect((await readOne({ 'a.json': collection([]) })).features).toEqual([]);
  });

  test('gives the features before a cut, and says where that is', async () => {
    const layer = await readOne({ 'a.json': collection([feature(1), feature(3)]).slice(0, -20) });
    expect(wktsOf(layer)).toEqual(['POINT (1 2)']);
    expect(layer).toMatchObject({
      incomplete: true,
      notes: ['The file is cut off: reading stopped at line 3, column 1, after 1 feature.'],
    });
  });

  test('places an error in the whole text', async () => {
    const text = collection([feature(1), feature('east')]);
    await expect(readOne({ 'a.json': text })).rejects.toMatchObject({ line: 3, column: 76 });
  });
});
