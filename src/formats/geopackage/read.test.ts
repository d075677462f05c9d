import { expect, test } from 'vitest';
import { readAll, rowsOf, wktsOf } from '../../../testing/files.ts';
import { sampleGeoPackage } from '../../../testing/geopackage.ts';

test('each table of features is a layer', async () => {
  const [parcels, wells] = await readAll({ 'a.gpkg': await sampleGeoPackage() });
  expect(parcels).toMatchObject({
    name: 'my "parcels"',
    srid: 27700,
    notes: ['Tables without geometry were left out: owners.'],
  });
  expect(parcels.features.map(({ id, geometry }) => [id, geometry?.srid])).toEqual([
    [5, 27700],
    [6, undefined],
  ]);
  expect(wktsOf(parcels)).toEqual(['POLYGON ((0 0, 1 0, 1 1))', null]);
  expect(rowsOf(parcels)).toEqual([
    { name: 'Süd', big: '9007199254740993', sold: true, size: 0.5 },
    { name: null, big: 2, sold: false, size: null },
  ]);
  expect([wktsOf(wells), wells.srid]).toEqual([['POINT ZM (1 2 3 4)'], undefined]);
});

test('a database that is cut off is named as that', async () => {
  await expect(readAll({ 'a.gpkg': (await sampleGeoPackage()).subarray(0, 1024) })).rejects.toThrow(
    'damaged or cut off',
  );
});
