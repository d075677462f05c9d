import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { anyGeometry } from '../../../testing/any-geometry.ts';
import { readAll, readOne, rowsOf, wktsOf } from '../../../testing/files.ts';
import {
  lineString,
  multiLineString,
  multiPoint,
  multiPolygon,
  point,
  polygon,
  withSrid,
} from '../../geometry/constructors.ts';
import { dimension, primitives } from '../../geometry/traversal.ts';
import { attributeOf, featureOf, layerOf } from '../layer.ts';
import { readWkt } from '../wkt/read.ts';
import { writeWkt } from '../wkt/write.ts';
import { EXPORT_FORMATS, FORMAT_NAMES } from './formats.ts';
import { writeLayer } from './write-layer.ts';

const layerWith = (wkts, properties = {}) =>
  layerOf(wkts.map((wkt) => ({ geometry: wkt && readWkt(wkt), properties })));
const textOf = async (layer, format) => new TextDecoder().decode((await writeLayer(layer, format)).bytes);

async function throughFile(layer, format, read = readOne) {
  return read({ [`out.${EXPORT_FORMATS[format].extension}`]: (await writeLayer(layer, format)).bytes });
}

describe('what is written reads back equal', () => {
  const words = fc.string({ unit: 'grapheme', maxLength: 8 }).map((text) => `<${text}"&,\n'>`);
  const cell = (values) => fc.option(values, { freq: 6 });
  const attributes = fc.record(
    {
      text: cell(words.chain((text) => fc.constantFrom(text, `=${text}`, `'-${text}`))),
      größe: cell(fc.integer()),
      number: cell(fc.double({ noDefaultInfinity: true, noNaN: true }).map((value) => value + 0)),
      flag: cell(fc.boolean()),
    },
    { noNullPrototype: true },
  );
  const isPlainCollection = (g) =>
    g.type === 'GeometryCollection' &&
    (g.parts.every(({ type }) => type === g.parts[0].type) || g.parts.some(isPlainCollection));
  const anyOf = (layouts, least) => fc.constantFrom(...layouts).map((layout) => anyGeometry({ layout, least }));
  const ALL = ['XY', 'XYZ', 'XYM', 'XYZM'];

  /** Points, multipoints, lines, or valid polygons whose rings run as a shapefile's do. */
  const shapes = fc.tuple(fc.constantFrom(...ALL), fc.nat(3)).map(([layout, kind]) => {
    const vertex = fc.array(fc.double({ min: -1e30, max: 1e30, noNaN: true }), {
      minLength: layout.length,
      maxLength: layout.length,
    });
    const some = (item) => fc.array(item, { minLength: 1, maxLength: 3 });
    const square = (at, size, rest) =>
      [
        [at, at],
        [at, at + size],
        [at + size, at + size],
        [at + size, at],
        [at, at],
      ].map((xy) => [...xy, ...rest.slice(2)]);
    const framed = (rest, i) =>
      polygon([square(10 * i, 200 - 20 * i, rest), square(10 * i + 1, 198 - 20 * i, rest).reverse()], { layout });
    return [
      vertex.map((each) => point(each, { layout })),
      some(vertex).map((all) => multiPoint(all.map((each) => point(each, { layout })))),
      some(some(vertex)).map((all) => multiLineString(all.map((each) => lineString(each, { layout })))),
      some(vertex).map((all) => multiPolygon(all.map(framed))),
    ][kind];
  });

  test.each([
    ['wkt', anyOf(ALL, 0), undefined, false],
    ['ewkt', anyOf(ALL, 0), 27700, false],
    ['wkb', anyOf(ALL, 0), 27700, false],
    ['ewkb', anyOf(ALL, 0), 27700, false],
    ['iso-wkb', anyOf(ALL, 0), undefined, false],
    ['sqlserver', anyOf(['XY'], 1), 27700, false],
    ['geojson', anyOf(['XY', 'XYZ'], 1), 27700, true],
    ['geojson', anyOf(['XY'], 0), 4326, true],
    ['geojsonl', anyOf(['XY', 'XYZ'], 1), 27700, true],
    ['csv', anyOf(ALL, 0), undefined, true],
    ['kml', anyOf(['XY', 'XYZ'], 1).map((all) => all.filter((g) => !isPlainCollection(g))), 4326, true],
    ['gml', anyOf(['XY', 'XYZ'], 1), 4326, true],
    ['gml', anyOf(['XY'], 0), 27700, true],
    ['flatgeobuf', anyOf(ALL, 1), 27700, true],
    ['shapefile', shapes, 27700, true],
  ])('%s (%#)', async (format, kinds, srid, hasTable) => {
    const features = kinds.chain((kind) => {
      const geometry = kind.map((g) => withSrid(g, srid));
      const first = fc.record({ geometry, properties: hasTable ? attributes : fc.constant({}) });
      const others = hasTable ? fc.record({ geometry: cell(geometry), properties: attributes }) : first;
      return fc.tuple(first, fc.array(others, { maxLength: 3 })).map(([head, tail]) => [head, ...tail]);
    });
    const property = fc.asyncProperty(features, async (given) => {
      const flat = (all) =>
        all.map((each) => [each.geometry, ...Object.keys(given[0].properties).map((name) => attributeOf(each, name))]);
      const layer = await throughFile(layerOf(given), format);
      expect(flat(layer.features)).toEqual(flat(given));
      expect(layer.srid).toBe(srid);
    });
    await fc.assert(property, { seed: 1, numRuns: 40 });
  });
});

describe('losses', () => {
  test.each([
    ['geojson', layerWith(['POINT M (1 2 3)']), 'GeoJSON has no M'],
    ['geojson', layerWith(['LINESTRING (0 0, NaN 1)']), 'JSON has no NaN'],
    ['wkt', layerWith(['POINT (1 2)'], { name: 'a' }), 'no attributes, so these are left out: name.'],
    ['wkt', layerWith(['SRID=4326;POINT (1 2)']), 'does not record the coordinate system (SRID 4326)'],
    ['wkb', layerWith(['POINT (1 2)', null]), 'for lack of a geometry: 1 feature'],
    ['wkb', layerWith(['LINEARRING (0 0, 1 1, 1 0, 0 0)']), 'no LinearRing'],
    [
      'shapefile',
      layerWith(['POINT (1 2)'], { population_2020: 1, population_2021: 2 }),
      'population_2020 → population, population_2021 → populati_1',
    ],
    ['shapefile', layerWith(['POINT (1 2)'], { note: 'é'.repeat(200) }), 'cut short at 254 bytes: note'],
    ['shapefile', layerWith(['POINT (1 2)', 'POINT Z (1 2 3)']), 'those without get 0'],
    ['shapefile', layerWith(['POLYGON ((0 0, 1 0, 1 1, 0 0))']), 'Rings are reversed in 1 feature'],
    [
      'shapefile',
      layerWith(['MULTIPOLYGON (((0 0, 0 9, 9 9, 0 0)), ((20 0, 20 9, 29 9, 20 0), (1 5, 2 7, 1 7, 1 5)))']),
      'grouped otherwise',
    ],
    ['csv', layerWith([`LINESTRING (${Array(4000).fill('1000 1000')})`]), '32,767 characters'],
    ['kml', layerWith(['POINT (1 2)'], { note: 'a\x07' }), 'control characters'],
    ['gml', layerWith(['POINT (1 2)'], { '1st name': 'a' }), '1st name → _1st_name'],
    ['flatgeobuf', layerWith(['SRID=4326;POINT (1 2)', 'SRID=3857;POINT (1 2)']), 'different coordinate systems'],
  ])('%s says what it loses (%#)', async (format, layer, words) => {
    expect((await writeLayer(layer, format)).losses).toContainEqual(expect.stringContaining(words));
  });

  test.each(['geojson', 'geojsonl', 'shapefile', 'kml', 'flatgeobuf'])(
    '%s says nothing when it holds everything',
    async (format) => {
      expect((await writeLayer(layerWith(['SRID=4326;POINT Z (1 2 3)'], { name: 'a', n: 1 }), format)).losses).toEqual(
        [],
      );
    },
  );
});

test.each(FORMAT_NAMES.filter((name) => name !== 'sqlserver-geography'))(
  '%s changes no geometry, however broken, without saying so',
  async (format) => {
    const ordinate = fc.oneof(
      { arbitrary: fc.integer({ min: 0, max: 9 }), weight: 60 },
      fc.constantFrom(Number.NaN, Infinity),
    );
    const geometries = fc
      .constantFrom('XY', 'XYZ', 'XYM', 'XYZM')
      .chain((layout) => fc.oneof(anyGeometry({ layout, ordinate }), anyGeometry({ layout, ordinate, least: 1 })));
    // A shapefile's lines and polygons are always read as Multi types.
    const shapeOf = ({ geometry }) =>
      geometry &&
      (format === 'shapefile' && dimension(geometry) > 0 ? primitives(geometry) : [geometry]).map((part) =>
        writeWkt(part),
      );
    const property = fc.asyncProperty(fc.array(geometries, { minLength: 1, maxLength: 2 }), async (given) => {
      const layer = layerOf(
        given.map((g) => featureOf(withSrid(g, /^(wkt|iso-wkb|csv|sqlserver)$/.test(format) ? undefined : 4326))),
      );
      const { bytes, losses } = await writeLayer(layer, format);
      const again = await readAll({ [`out.${EXPORT_FORMATS[format].extension}`]: bytes }, { sqlServer: 'geometry' });
      expect(again.filter(({ incomplete }) => incomplete)).toEqual([]);
      if (losses.length === 0) expect(again[0].features.map(shapeOf)).toEqual(layer.features.map(shapeOf));
    });
    await fc.assert(property, { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 30) });
  },
);

test('mixed types make a shapefile each, with their attributes', async () => {
  const given = layerWith(['GEOMETRYCOLLECTION (POINT (1 2), LINESTRING (0 0, 1 1))', 'LINESTRING (2 2, 3 3)', null], {
    n: 1,
  });
  const layers = await throughFile(given, 'shapefile', readAll);
  expect(layers.map((layer) => [layer.name, wktsOf(layer), rowsOf(layer)])).toEqual([
    ['layer_points', ['POINT (1 2)', null], [{ n: 1 }, { n: 1 }]],
    ['layer_lines', ['MULTILINESTRING ((0 0, 1 1))', 'MULTILINESTRING ((2 2, 3 3))'], [{ n: 1 }, { n: 1 }]],
  ]);
});

test('one geometry is written as a geometry, and a layer of one as a collection', async () => {
  expect(await textOf(readWkt('POINT (1 2)'), 'geojson')).toBe('{"type":"Point","coordinates":[1,2]}\n');
  expect(JSON.parse(await textOf(layerWith(['POINT (1 2)']), 'geojson')).type).toBe('FeatureCollection');
});

test("users' text stays text in XML and in spreadsheets", async () => {
  const layer = layerWith(['POINT (-1 2)'], { '=name': '=1+1', description: '<script>]]>', n: -1 });
  expect(await textOf(layer, 'csv')).toBe(`WKT,'=name,description,n\r\n"POINT (-1 2)",'=1+1,<script>]]>,-1\r\n`);
  expect(await textOf(layer, 'kml')).toContain('<SimpleData name="description">&lt;script&gt;]]&gt;</SimpleData>');
});

test('KML refuses projected coordinates', async () => {
  await expect(writeLayer(readWkt('SRID=3857;POINT (1 2)'), 'kml')).rejects.toThrow('Reproject');
});

test('a FlatGeobuf that is cut off gives the features before the cut', async () => {
  const { bytes } = await writeLayer(layerWith(['POINT (1 2)', 'POINT (3 4)']), 'flatgeobuf');
  const layer = await readOne({ 'a.fgb': bytes.subarray(0, -5) });
  expect([wktsOf(layer), layer.incomplete]).toEqual([['POINT (1 2)'], true]);
});
