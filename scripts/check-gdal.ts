// Checks that GDAL reads our files, and that we read GDAL's, with the same features. It needs ogr2ogr.
// Usage: npm run check:gdal [-- MORE_FILES...]
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import Papa from 'papaparse';
import { openInput } from '../src/cli/input.ts';
import { EXPORT_FORMATS, type ExportFormat } from '../src/formats/export/formats.ts';
import { valueText } from '../src/formats/export/survey.ts';
import { writeLayer } from '../src/formats/export/write-layer.ts';
import { collectLayer } from '../src/formats/files/stream.ts';
import { type Layer, layerOf, type Value } from '../src/formats/layer.ts';
import { NO_DATA_BELOW } from '../src/formats/shapefile/shape-types.ts';
import { readWkt } from '../src/formats/wkt/read.ts';
import { writeWkt } from '../src/formats/wkt/write.ts';
import { withSrid } from '../src/geometry/constructors.ts';
import { hasM, reverseSequence } from '../src/geometry/sequence.ts';
import { forEachSequence } from '../src/geometry/traversal.ts';
import type { Geometry } from '../src/geometry/types.ts';
import { ringOrientation } from '../src/kernel/orientation.ts';

const OUR_FORMATS: readonly ExportFormat[] = ['geojson', 'geojsonl', 'shapefile', 'csv', 'kml', 'gml', 'flatgeobuf'];
/** The file's name, and the arguments that make ogr2ogr write it. */
const GDAL_FORMATS: Readonly<Record<string, string>> = {
  'a.geojson': '-f GeoJSON',
  'a.geojsonl': '-f GeoJSONSeq',
  'a.shp': '-lco ENCODING=UTF-8',
  'a.csv': '-lco GEOMETRY=AS_WKT',
  'semicolons.csv': '-lco GEOMETRY=AS_WKT -lco SEPARATOR=SEMICOLON -lco WRITE_BOM=YES',
  'a.kml': '-f KML',
  'a.kmz': '-f LIBKML',
  'gml2.gml': '-dsco FORMAT=GML2',
  'gml3.gml': '-dsco FORMAT=GML3',
  'gml32.gml': '-dsco FORMAT=GML3.2',
  'a.fgb': '-lco SPATIAL_INDEX=YES',
  'a.gpkg': '-f GPKG',
  'a.gpx': '-dsco GPX_USE_EXTENSIONS=YES',
};
const SAMPLES: Readonly<Record<string, readonly string[]>> = {
  points: ['POINT (11.25 47.123456789012)', 'POINT (-0.1 1e-7)'],
  multipoints: ['MULTIPOINT Z ((1 2 3), (4 5 6))', 'MULTIPOINT Z ((7 8 9))'],
  lines: ['LINESTRING (0 0, 1 2, 3 1)', 'LINESTRING (5 5, 6 7)'],
  measured: ['MULTILINESTRING ZM ((0 0 1 2, 1 2 3 4), (5 5 5 5, 6 7 8 9))', 'MULTILINESTRING ZM ((0 0 0 0, 1 1 1 1))'],
  polygons: [
    'MULTIPOLYGON (((0 0, 0 9, 9 9, 9 0, 0 0), (1 1, 8 1, 8 8, 1 8, 1 1)), ((3 3, 3 5, 5 5, 3 3)))',
    'MULTIPOLYGON (((0 0, 2 2, 2 0, 0 3, 0 0)))',
  ],
  mixed: ['GEOMETRYCOLLECTION (POINT (1 2), LINESTRING (0 0, 1 2))', 'POLYGON ((0 0, 1 0, 1 2, 0 0))'],
};
const ROWS = [
  { label: 'Zürich <"北京"> & co,\nltd', count: -7, share: 0.1 },
  { label: 'b', count: 4_000_000_000, share: null },
];

const folder = mkdtempSync(join(tmpdir(), 'topobench-gdal-'));
const results = new Map<string, Record<'same' | 'different' | 'beyondFormat', number>>();

function ogr2ogr(...words: string[]): string {
  const env = { ...process.env, OGR_WKT_PRECISION: '17' };
  return execFileSync('ogr2ogr', words, { env, encoding: 'utf8', maxBuffer: 2 ** 30, stdio: 'pipe' });
}

/** Each path's ordinates, whichever way its ring runs, and whether or not it is in a Multi type. */
function pathsOf(g: Geometry | null, keepsM: boolean): number[] {
  const numbers: number[] = [];
  if (!g) return numbers;
  forEachSequence(readWkt(writeWkt(g, { ordinates: keepsM ? 'XYZM' : 'XYZ' })), (path, part, ring) => {
    const { values, dimension } = part.type === 'Polygon' && ringOrientation(path) < 0 ? reverseSequence(path) : path;
    // GDAL's KML driver gives every vertex a Z, of 0 if it has none.
    const stride = dimension === 3 && values.every((value, i) => i % 3 < 2 || value === 0) ? 2 : dimension;
    numbers.push(ring, values.length / dimension);
    for (const [i, value] of values.entries())
      if (i % dimension < stride) numbers.push(value < NO_DATA_BELOW ? Number.NaN : value);
  });
  return numbers;
}

/** GDAL prints 15 digits of an attribute, dates with slashes, and truth as 1 or T. From GPX it drops line breaks. */
function isSameValue(ours: Value, theirs: string, isGpx: boolean): boolean {
  if (typeof ours === 'number') return theirs !== '' && Math.abs(ours - Number(theirs)) <= 1e-14 * Math.abs(ours);
  if (typeof ours === 'boolean') return ours === /^(1|T|true)$/i.test(theirs);
  const text = valueText(ours);
  const instant = (date: string): string => date.replaceAll('/', '-').replace(/[T ]00:00:00(\.000)?$/, '');
  return instant(theirs.trim()) === instant(isGpx ? text.replaceAll('\n', '') : text);
}

/** The first way in which GDAL's reading of the file differs from the layer. */
function difference(path: string, layer: Layer, keepsM: boolean): string | undefined {
  const kind = layer.features[0]?.properties.kind;
  const table = path.endsWith('.gpx') ? [`${kind}s`] : [];
  const csv = ogr2ogr(
    '-f',
    'CSV',
    '-lco',
    'GEOMETRY=AS_WKT',
    '/vsistdout/',
    path.endsWith('.zip') ? `/vsizip/${path}` : path,
    ...table,
  );
  const [header = [], ...rows] = Papa.parse<string[]>(csv.replace(/\r?\n$/, ''), { delimiter: ',' }).data;
  if (rows.length !== layer.features.length) return `${rows.length} features, not ${layer.features.length}`;
  for (const [i, { geometry, properties }] of layer.features.entries()) {
    const [ours, theirs] = [geometry, rows[i][0] ? readWkt(rows[i][0]) : null].map((g) => pathsOf(g, keepsM));
    const isNear = (value: number, k: number): boolean =>
      Object.is(value, theirs[k]) || Math.abs(value - theirs[k]) <= 1e-15 * Math.max(1, Math.abs(value));
    if (ours.length !== theirs.length || !ours.every(isNear)) return `feature ${i} is ${rows[i][0].slice(0, 200)}`;
    for (const [name, value] of Object.entries(properties)) {
      const wanted = name.toLowerCase().replace(/^extensions\.(?=.)/, '');
      const cells = rows[i].filter((_, k) => header[k]?.toLowerCase().replace(/^ogr_/, '') === wanted);
      if (
        value === null ||
        (table.length > 0 && name === 'kind') ||
        cells.some((cell) => isSameValue(value, cell, table.length > 0))
      )
        continue;
      return `${name} of feature ${i} is ${JSON.stringify(cells)}, not ${JSON.stringify(value)}`;
    }
  }
  return undefined;
}

function resultOf(check: string) {
  const result = results.get(check) ?? { same: 0, different: 0, beyondFormat: 0 };
  results.set(check, result);
  return result;
}

function record(check: string, layer: Layer, found: string | undefined): void {
  resultOf(check)[found ? 'different' : 'same']++;
  if (found) console.log(`${check}, ${layer.name} (SRID ${layer.srid}): ${found}`);
}

async function gdalReadsOurs(layer: Layer, into: string): Promise<void> {
  const isMixed = layer.name === 'mixed';
  for (const format of OUR_FORMATS) {
    if ((format === 'kml' && layer.srid !== 4326) || (format === 'shapefile' && isMixed)) continue;
    const path = join(into, `ours.${EXPORT_FORMATS[format].extension}`);
    const { bytes, losses } = await writeLayer(layer, format);
    writeFileSync(path, bytes);
    if (losses.some((loss) => /→|GDAL/.test(loss))) {
      resultOf(`GDAL reads our ${format}`).beyondFormat++;
      continue;
    }
    record(
      `GDAL reads our ${format}`,
      layer,
      difference(path, layer, ['shapefile', 'csv', 'flatgeobuf'].includes(format)),
    );
  }
}

async function weReadGdals(layer: Layer, into: string): Promise<void> {
  for (const [name, words] of Object.entries(GDAL_FORMATS)) {
    if (/km[lz]|gpx|geojsonl/.test(name) && layer.srid !== 4326) continue;
    const path = join(into, name);
    try {
      if (name.endsWith('csv') && layer.features.some(({ geometry }) => pathsOf(geometry, true).includes(Number.NaN)))
        throw new RangeError('NaN');
      ogr2ogr(...words.split(' '), path, join(into, 'ours.fgb'));
    } catch {
      // Such as polygons in GPX, an invalid one in KMZ, or a NaN in WKT, which GDAL cannot read back.
      resultOf(`We read GDAL's ${name}`).beyondFormat++;
      continue;
    }
    const [ours] = (await openInput(path)).map(collectLayer);
    const keepsSystem = name.endsWith('csv') || layer.srid === undefined || ours.srid === layer.srid;
    const keepsM = ours.features.some(({ geometry }) => geometry && hasM(geometry.layout));
    record(`We read GDAL's ${name}`, layer, keepsSystem ? difference(path, ours, keepsM) : `our SRID is ${ours.srid}`);
  }
}

const layers = Object.entries(SAMPLES).flatMap(([name, wkts]) =>
  [4326, 31468].map((srid) =>
    layerOf(
      wkts.map((wkt, i) => ({ geometry: withSrid(readWkt(wkt), srid), properties: ROWS[i] })),
      { name },
    ),
  ),
);
for (const path of process.argv.slice(2))
  layers.push(...(await openInput(path, { badShapes: 'quick-fix' })).map(collectLayer));
try {
  for (const [i, layer] of layers.entries()) {
    const into = join(folder, String(i));
    mkdirSync(into);
    await gdalReadsOurs(layer, into);
    await weReadGdals(layer, into);
  }
} finally {
  rmSync(folder, { recursive: true });
}
console.log(ogr2ogr('--version').trim());
console.table(Object.fromEntries(results));
if ([...results.values()].some(({ same, different }) => different > 0 || same === 0)) process.exitCode = 1;
