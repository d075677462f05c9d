// Seeded mutations of our own samples.
import { gzipSync, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { readAll, utf8 } from '../../../testing/files.ts';
import { sampleGeoPackage } from '../../../testing/geopackage.ts';
import { foreignErrors } from '../../../testing/mutations.ts';
import { checkRowLengths } from '../csv/row-lengths.ts';
import { TextSource } from '../encoding/text-source.ts';
import { writeLayer } from '../export/write-layer.ts';
import { readGeoJson } from '../geojson/read.ts';
import { layerOf } from '../layer.ts';
import { readSqlServer } from '../sqlserver/read.ts';
import { vertexRanges } from '../vertex-ranges.ts';
import { readWkb } from '../wkb/read.ts';
import { readWkt } from '../wkt/read.ts';
import { openLines } from './lines.ts';
import { ReadLog } from './read-log.ts';
import { sourceOf } from './source.ts';

const AREAS =
  'SRID=4326;MULTIPOLYGON ZM (((0 0 1 2, 0 9 1 2, 9 9 1 2, 9 0 1 2, 0 0 1 2), (1 1 1 2, 2 1 1 2, 2 2 1 2, 1 1 1 2)), ((20 0 1 2, 21 1 1 2, 21 0 1 2, 20 0 1 2)))';
const MIXED =
  'SRID=4326;GEOMETRYCOLLECTION (POINT (1.5 -2e-3), MULTIPOINT ((1 2), (3 4)), LINESTRING (0 0, 1 1), POLYGON ((0 0, 1 0, 1 1, 0 0)))';
const layerWith = (...wkts) =>
  layerOf(
    wkts.map((wkt) => ({ geometry: readWkt(wkt), properties: { name: 'Süd "1"', n: 1.5, ok: true, list: [1] } })),
  );
const written = async (format, source = layerWith(AREAS, MIXED), options?) =>
  (await writeLayer(source, format, options)).bytes;
const text = (bytes) => new TextDecoder().decode(bytes);
const asFile =
  (name, others = {}, options?) =>
  (bytes) =>
    readAll({ ...others, [name]: bytes }, options);

const shapefile = unzipSync(await written('shapefile', layerWith(AREAS, AREAS)));
const TOPOLOGY =
  '{"type":"Topology","transform":{"scale":[1,1],"translate":[0,0]},"arcs":[[[0,0],[2,0],[0,1]],[[0,0],[2,1]]],"objects":{"a":{"type":"GeometryCollection","geometries":[{"type":"MultiPolygon","arcs":[[[0,-2]]]},{"type":"MultiPoint","coordinates":[[1,2]]}]}}}';
const GPX =
  '<gpx><wpt lat="2" lon="1"><ele>3</ele><name>a</name></wpt><trk><trkseg><trkpt lat="5" lon="4"/><trkpt lat="7" lon="6"/></trkseg></trk></gpx>';

const ESRI =
  '{"spatialReference":{"wkid":4326},"features":[{"attributes":{"a":1},"geometry":{"rings":[[[0,0],[0,2],[2,2],[0,0]]]}},{"geometry":{"hasZ":true,"paths":[[[0,0,1],[1,1,2]]]}}]}';

/** A file must be large before it is read by lines, so that reader is called directly. */
function byLines(bytes) {
  const text = new TextSource(sourceOf({ name: 'a', bytes }), undefined, new ReadLog());
  return Array.from(openLines(text, {})?.features ?? []);
}

const TARGETS = {
  readSqlServer: [await written('sqlserver', readWkt(MIXED), { binary: true }), (bytes) => readSqlServer(bytes)],
  'lines of WKT': [await written('ewkt'), byLines],
  'lines of GeoJSON': [await written('geojsonl'), byLines],
  'the lengths of rows': [await written('csv'), (bytes) => checkRowLengths(text(bytes).split(/(?<=")/), ',')],
  'Esri JSON': [utf8(ESRI), asFile('a.json')],
  readWkt: [utf8(MIXED), (bytes) => [vertexRanges(text(bytes)), readWkt(text(bytes))]],
  readWkb: [await written('wkb', readWkt(MIXED), { binary: true }), readWkb],
  readGeoJson: [
    await written('geojson', readWkt(MIXED)),
    (bytes) => [vertexRanges(text(bytes)), readGeoJson(text(bytes))],
  ],
  ...Object.fromEntries(Object.entries(shapefile).map(([name, bytes]) => [name, [bytes, asFile(name, shapefile)]])),
  'a lone .shp, with the full fix': [shapefile['layer.shp'], asFile('a.shp', {}, { badShapes: 'full-fix' })],
  zip: [zipSync(shapefile, { mtime: '2020-01-01' }), asFile('a.zip')],
  gzip: [gzipSync(utf8(MIXED), { mtime: 0 }), asFile('a.gz')],
  geojson: [await written('geojson'), asFile('a.geojson')],
  topojson: [utf8(TOPOLOGY), asFile('a.json')],
  csv: [await written('csv'), asFile('a.csv')],
  'csv of points': [utf8('Wells\nname;lon;lat\n"a;b";11,5;47\nc;1.234,5;\n'), asFile('a.csv')],
  kml: [await written('kml'), asFile('a.kml')],
  gml: [await written('gml'), asFile('a.gml')],
  gpx: [utf8(GPX), asFile('a.gpx')],
  flatgeobuf: [await written('flatgeobuf'), asFile('a.fgb')],
  geopackage: [await sampleGeoPackage(), asFile('a.gpkg')],
};

test.each(Object.entries(TARGETS))(
  '%s gives a result or our own error for every mutation',
  async (_, [sample, read]) => {
    expect(await foreignErrors(sample, read)).toEqual([]);
  },
);
