import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { area } from '../src/algorithms/measure/area.ts';
import { isValid } from '../src/algorithms/validity/validate.ts';
import { writeLayer } from '../src/formats/export/write-layer.ts';
import { readFiles } from '../src/formats/files/read-files.ts';
import { vertexCount } from '../src/geometry/traversal.ts';
import { dataJson, dataPath } from './data.ts';

const expected = dataJson('shapefiles', 'expected.json');
const names = readdirSync(dataPath('shapefiles'));
const WITHOUT_ANSWER = 'shape_pointZM_MissingM values.shp';

async function read(shp, keep = () => true, options = {}) {
  const parts = names.filter((name) => name.startsWith(shp.slice(0, -3)) && keep(name));
  const layers = await readFiles(
    parts.map((name) => ({ name, bytes: readFileSync(dataPath('shapefiles', name)) })),
    options,
  );
  expect(layers).toHaveLength(1);
  return layers[0];
}

test('every shapefile has an expected answer', () => {
  expect(names.filter((name) => name.endsWith('.shp')).sort()).toEqual(
    [...Object.keys(expected), WITHOUT_ANSWER].sort(),
  );
});

test.each(Object.entries(expected))(
  '%s reads as GDAL reads it',
  async (shp, { area: wantedArea, lastRow, ...wanted }) => {
    const { features, fields, incomplete } = await read(shp);
    const geometries = features.flatMap(({ geometry }) => geometry ?? []);
    expect({
      features: features.length,
      withoutGeometry: features.length - geometries.length,
      vertices: geometries.reduce((sum, g) => sum + vertexCount(g), 0),
      invalid: geometries.filter((g) => !isValid(g)).length,
      fields: fields.map(({ name }) => name),
    }).toEqual(wanted);
    expect(Math.abs(geometries.reduce((sum, g) => sum + area(g), 0) - wantedArea)).toBeLessThanOrEqual(
      1e-9 * wantedArea,
    );
    expect(features.at(-1)?.properties ?? {}).toMatchObject(lastRow);
    expect(incomplete).toBeUndefined();
  },
);

test.each(Object.keys(expected))('%s reads the same without its index, and after we write it', async (shp) => {
  const layer = await read(shp);
  expect((await read(shp, (name) => !name.endsWith('.shx'))).features).toEqual(layer.features);
  const turned = await read(shp, undefined, { badShapes: 'quick-fix' });
  const [again] = await readFiles([{ name: 'out.zip', bytes: (await writeLayer(turned, 'shapefile')).bytes }]);
  expect(again.features.map(({ geometry }) => geometry)).toEqual(turned.features.map(({ geometry }) => geometry));
  expect(again.srid).toBe(layer.srid);
});

test('points that lack the M of their type are read with their Z', async () => {
  const { features } = await read(WITHOUT_ANSWER);
  expect(features.map(({ geometry }) => `${geometry.type} ${geometry.layout}`)).toEqual(Array(3).fill('Point XYZ'));
});

test.each([
  ['UKCS_Licences_WGS84.shp', 4326],
  ['arcmap_polygon.shp', 3857],
])('the .prj of %s is SRID %i', async (shp, srid) => {
  expect((await read(shp)).srid).toBe(srid);
});
