import { gzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { encodeAs, readAll, readOne, rowsOf, utf8, wktsOf } from '../../../testing/files.ts';
import { dbfFile, pointRecord, shapeFiles } from '../../../testing/shapefile-bytes.ts';
import { decoderFor } from '../encoding/decoder.ts';
import { writeWkb } from '../wkb/write.ts';
import { readWkt } from '../wkt/read.ts';

const shp = (x) => shapeFiles([pointRecord(x, 0)]).shp;
const dbf = (name) => dbfFile([['name', 'C', 8]], [[name]]);

describe('archives and folders', () => {
  const files = {
    'data/north/ROADS.SHP': shp(1),
    'data/north/Roads.Dbf': dbf('north'),
    'data/south/roads.shp': shp(2),
    'data/south/roads.dbf': dbf('south'),
    'data/south/roads.shp.xml': utf8('<metadata/>'),
    '__MACOSX/data/south/._roads.shp': utf8('litter'),
    'data/.DS_Store': utf8('litter'),
    'README.txt': utf8('Some roads.'),
    'map.pdf': utf8('%PDF'),
  };

  test.each([
    ['a folder', files],
    ['a zip', { 'all.zip': zipSync(files) }],
    ['a zip in a zip', { download: zipSync({ 'all.zip': zipSync(files, { level: 0 }) }) }],
  ])('%s gives each layer, and names what was passed over', async (_, given) => {
    const layers = await readAll(given);
    expect(layers.map((layer) => [wktsOf(layer), rowsOf(layer)])).toEqual([
      [['POINT (1 0)'], [{ name: 'north' }]],
      [['POINT (2 0)'], [{ name: 'south' }]],
    ]);
    expect(layers.flatMap(({ notes }) => notes)).toEqual(['No geometry was read from map.pdf and README.txt.']);
  });

  test('KMZ and gzip are unpacked', async () => {
    const kml = utf8('<kml><Placemark><Point><coordinates>1,2</coordinates></Point></Placemark></kml>');
    expect(wktsOf(await readOne({ 'a.kmz': zipSync({ 'doc.kml': kml }) }))).toEqual(['POINT (1 2)']);
    expect(await readOne({ 'a.kml.gz': gzipSync(kml) })).toMatchObject({ name: 'a', format: 'KML' });
  });

  test('a changed byte in a zip is noticed', async () => {
    const zip = zipSync({ 'a.wkt': utf8('POINT (1 2)') }, { level: 0 });
    zip[zip.indexOf(0x31, 35)] = 0x39;
    await expect(readAll({ 'a.zip': zip })).rejects.toThrow('damaged in the zip');
  });

  test('one unreadable file does not stop the others', async () => {
    const layer = await readOne({ 'a.shp': shp(1), 'b.wkt': 'POINT (1' });
    expect(layer.incomplete).toBe(true);
    expect(layer.notes).toContainEqual(expect.stringMatching(/^b.wkt: Line 1, column 9/));
  });
});

test.each([
  [{ 'a.dbf': dbf('x') }, 'Open it together with a.shp'],
  [{ 'a.shp': 'hello' }, 'not a shapefile'],
  [{ 'a.wkt': '' }, 'empty'],
  [{ 'a.zip': zipSync({ 'a.shp': shp(1) }).subarray(0, 60) }, 'zip is cut off'],
  [{ 'a.zip': zipSync({ 'a.pdf': utf8('%PDF'), 'b.pdf': utf8('%PDF') }) }, 'no file with geometry'],
  [{ 'a.xlsx': zipSync({ '[Content_Types].xml': utf8('<a/>') }) }, 'Save the table as CSV'],
  [{ 'a.parquet': 'PAR1\0\0' }, 'a Parquet file'],
  [{ 'a.bin': Uint8Array.of(9, 0, 0, 7, 7, 0, 0, 0) }, 'not in a format that can be read'],
])('what cannot be read is named: %#', async (files, words) => {
  await expect(readAll(files)).rejects.toThrow(words);
});

test('WKB is read as bytes', async () => {
  expect(await readOne({ 'a.wkb': writeWkb(readWkt('SRID=4326;POINT (1 2)')) })).toMatchObject({
    srid: 4326,
    bare: true,
  });
});

test('a large text is read a line at a time, and an error names its line', async () => {
  const text = `LINESTRING (0 0, 1 1${' '.repeat(9000)})\r\n`.repeat(1000);
  expect((await readOne({ 'a.wkt': text })).features).toHaveLength(1000);
  await expect(readAll({ 'a.wkt': `${text}POINT (1 x)` })).rejects.toMatchObject({ line: 1001, column: 10 });
});

test('progress rises to near the end', async () => {
  const fractions = [];
  await readAll(
    { 'a.shp': shapeFiles(Array(500).fill(pointRecord(1, 2))).shp },
    { onProgress: (each) => fractions.push(each) },
  );
  expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
  expect(fractions.at(-1)).toBeGreaterThan(0.95);
});

describe.each(
  Object.entries({
    'a.wkt': '// Zürich\nLINESTRING (\n1 2,\n3 4)\n',
    'a.geojson':
      '{"type": "FeatureCollection", "features": [\n{"type": "Feature", "properties": {"name": "Zürich €"},\n"geometry": {"type": "LineString", "coordinates": [[1, 2], [3, 4]]}}]}\n',
    'a.csv': 'name,wkt\nZürich €,"LINESTRING (1 2, 3 4)"\n',
    'a.kml':
      '<?xml version="1.0" encoding="UTF-8"?>\n<kml><Placemark><name>Zürich €</name>\n<LineString><coordinates>1,2\n3,4</coordinates></LineString></Placemark></kml>\n',
  }),
)('%s', (name, text) => {
  const utf16 = (content) => Buffer.from(content, 'utf16le');
  test.each(
    Object.entries({
      'with a byte-order mark': `\ufeff${text}`,
      'as UTF-16': utf16(`\ufeff${text}`),
      'as big-endian UTF-16': utf16(`\ufeff${text}`).swap16(),
      'as UTF-16 without a mark': utf16(text),
      'as UTF-32': new Uint8Array(Uint32Array.from(`\ufeff${text}`, (letter) => letter.codePointAt(0)).buffer),
      'in windows-1252': encodeAs(text, decoderFor('windows-1252')),
      'with CRLF': text.replaceAll('\n', '\r\n'),
      'with CR': text.replaceAll('\n', '\r'),
    }),
  )('reads the same %s', async (_, content) => {
    const layer = await readOne({ [name]: content });
    expect([wktsOf(layer), rowsOf(layer)]).toEqual([
      ['LINESTRING (1 2, 3 4)'],
      [name === 'a.wkt' ? {} : { name: 'Zürich €' }],
    ]);
  });
});
