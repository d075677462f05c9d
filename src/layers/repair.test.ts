import { expect, test } from 'vitest';
import { layerOf } from '../formats/layer.ts';
import { readWkt } from '../formats/wkt/read.ts';
import { describeChange, repairLayer } from './repair.ts';

const layer = layerOf(
  ['POINT (1 1)', null, 'POLYGON ((0 0, 4 0, 0 4))', 'POLYGON ((0 0, 1 1, 2 2, 0 0))'].map((text, id) => ({
    id,
    geometry: text && readWkt(`SRID=3857;${text}`),
    properties: { row: id },
  })),
);

test('every row stays, with its attributes and SRID, and only invalid shapes change', () => {
  const { layer: repaired, repairs } = repairLayer(layer);
  expect(repaired.features.map((feature, i) => feature === layer.features[i])).toEqual([true, true, false, false]);
  expect(repaired.features[3]).toMatchObject({ id: 3, properties: { row: 3 }, geometry: { srid: 3857, rings: [] } });
  expect(repairs.map((repair) => [repair.feature, describeChange(repair)])).toEqual([
    [2, 'vertices 3 to 4'],
    [3, 'nothing is left of it'],
  ]);
  expect(repairLayer(repaired).repairs).toEqual([]);
});

test('collapsed parts are kept on request', () => {
  expect(repairLayer(layer, { keepCollapsed: true }).repairs[1].after.type).toMatch(/LineString/);
});
