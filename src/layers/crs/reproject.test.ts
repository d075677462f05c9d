import { expect, test } from 'vitest';
import { ReadLog } from '../../formats/files/read-log.ts';
import { featureOf, layerOf } from '../../formats/layer.ts';
import { describeSystem } from '../../formats/prj/identify.ts';
import { loadSystems } from '../../formats/prj/table.ts';
import { readWkt } from '../../formats/wkt/read.ts';
import { writeWkt } from '../../formats/wkt/write.ts';
import { reproject, reprojectLayer } from './reproject.ts';
import { loadCrs } from './system.ts';

// The expected coordinates are those of GDAL 3.6's gdaltransform.
test.each([
  [27700, '-0.1275 51.507222', '530050.1 180360.8'],
  [32633, '15 45', '500000 4982950.4'],
  [2046, '14.5 -22.868', '51311.4 2530006.5'],
  [2263, '-73.98 40.75', '989791.5 212522.5'],
])('EPSG:%i agrees with PROJ, there and back', async (srid, lonLat, projected) => {
  const moved = await reproject(readWkt(`SRID=4326;POINT ZM (${lonLat} 7 8)`), srid);
  expect(writeWkt(moved, { srid: true, decimals: 1 })).toBe(`SRID=${srid};POINT ZM (${projected} 7 8)`);
  expect(writeWkt(await reproject(moved, 4326), { decimals: 6 })).toBe(`POINT ZM (${lonLat} 7 8)`);
});

test('a change of datum is noted', async () => {
  const layer = layerOf([featureOf(readWkt('SRID=4326;POINT (0 51)'))]);
  expect((await reprojectLayer(layer, 27700)).notes).toEqual([expect.stringContaining('no correction grid')]);
  expect((await reprojectLayer(layer, 3857)).notes).toEqual([]);
});

test.each([
  ['POINT (1 2)', 3857, 'unknown'],
  ['SRID=4326;POINT (1 2)', 123456, 'no coordinate system with the code 123456'],
  ['SRID=4326;POINT (45 120)', 3857, 'Are X and Y swapped?'],
  ['SRID=4326;POINT (0 90)', 3857, 'has no place in'],
  ['SRID=4326;POINT (1 2)', 54042, 'cannot be converted'],
])('%s to %i is refused', async (wkt, srid, words) => {
  await expect(reproject(readWkt(wkt), srid)).rejects.toThrow(words);
});

test('a .prj is identified by its numbers, and never by its name alone', async () => {
  const { esriWkt } = (await loadSystems()).get(32633);
  const identify = async (text) => (await describeSystem(text, new ReadLog())).srid;
  expect(await identify(esriWkt.replace('WGS_1984_UTM_Zone_33N', 'mine'))).toBe(32633);
  const shifted = esriWkt.replace('500000.0', '400000.0');
  expect(await identify(shifted)).toBeUndefined();
  expect((await loadCrs({ prj: shifted })).fromLonLat(15, 45)[0]).toBeCloseTo(400000, 3);
  expect(await identify('GEOGCS["x",DATUM["y",AUTHORITY["EPSG","6258"]],AUTHORITY["EPSG","4258"]]')).toBe(4258);
});
