import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { readAll, utf8 } from '../../../testing/files.ts';
import { LimitError } from '../../geometry/errors.ts';
import { openFiles } from './open-files.ts';

/** A file of any size that takes no memory: a start, and then one byte over and over. */
function hugeFile(name, start, filler, size) {
  const head = utf8(start);
  const block = new Uint8Array(2 ** 20).fill(filler);
  return {
    name,
    size,
    read(offset, length) {
      if (length > block.length) throw new Error(`${length} bytes were asked for at once.`);
      const bytes = block.subarray(0, Math.min(length, size - offset));
      return offset < head.length ? Buffer.concat([head.subarray(offset), bytes]).subarray(0, length) : bytes;
    },
  };
}

const refusal = (words) => expect.objectContaining({ name: LimitError.name, message: expect.stringContaining(words) });

test.each([
  ['a.wkt', 'LINESTRING (0 0', 32, 300 * 2 ** 20, 'limit of 256 MB'],
  ['a.csv', 'id,wkt\n1,"LINESTRING (0 0', 32, 300 * 2 ** 20, 'limit of 256 MB'],
  ['a.csv', 'id,wkt\n1,POINT (0 0)\n2,"a ""b', 10, 300 * 2 ** 20, 'still open is 257 MB, over the limit'],
  ['a.kml', '<kml><![CDATA[', 60, 300 * 2 ** 20, 'limit of 256 MB'],
  ['a.kml', '<kml>', 32, 300 * 2 ** 20, 'limit of 256 MB'],
  ['a.json', '{"type": "LineString", "coordinates": [', 32, 300 * 2 ** 20, 'limit of 256 MB'],
  ['a.gpkg', 'SQLite format 3\0', 0, 2 ** 30 + 1, 'limit of 1 GB'],
  ['a.zip', 'PK\x03\x04', 0, 2 ** 30 + 1, 'limit of 1 GB'],
  ['a.shp', '', 0, 2 ** 30 + 1, 'limit of 1 GB'],
])('%s is refused before it is held in memory', async (name, start, filler, size, words) => {
  await expect(openFiles([hugeFile(name, start, filler, size)])).rejects.toEqual(refusal(words));
});

test('a zip is refused by the sizes that it states, and cannot unpack to more than those', async () => {
  const withSize = (size) => {
    const zip = Buffer.from(zipSync({ 'a.wkt': utf8(`POINT (1 2)${' '.repeat(5000)}`) }));
    zip.writeUint32LE(size, zip.indexOf('PK\x01\x02') + 24);
    return { 'a.zip': zip };
  };
  await expect(readAll(withSize(2 ** 30 + 1))).rejects.toEqual(refusal('limit of 1 GB'));
  await expect(readAll(withSize(11))).rejects.toThrow('damaged in the zip');
});

const nested = (open, inner, close) => (depth) => open.repeat(depth) + inner + close.repeat(depth);
const inFeature = (json) =>
  `{"type":"FeatureCollection","features":[{"type":"Feature","geometry":null,"properties":{"a":${json}}}]}`;

test.each([
  ['a.wkt', nested('GEOMETRYCOLLECTION (', 'POINT (1 2)', ')')],
  ['a.hex', nested('010700000001000000', '010700000000000000', '')],
  ['a.json', (depth) => inFeature(nested('[', '', ']')(depth))],
  ['a.kml', (depth) => `<kml>${nested('<Folder>', '<Placemark/>', '</Folder>')(depth)}</kml>`],
])('%s may be nested 90 deep, but not past the limit', async (name, make) => {
  expect(await readAll({ [name]: make(90) })).toHaveLength(1);
  for (const depth of [101, 50_000])
    await expect(readAll({ [name]: make(depth) })).rejects.toEqual(refusal('limit of 100 levels'));
});
