import { expect, it } from 'vitest';
import { box, column, layerFrom } from '../../testing/layers.ts';
import { readWkt } from '../formats/wkt/read.ts';
import { writeWkt } from '../formats/wkt/write.ts';
import { runOnLayer } from './on-layer.ts';

const layer = layerFrom('test', [
  [`SRID=4326;${box(0, 0, 2, 2)}`, { area: 'own' }],
  [null],
  ['SRID=4326;POINT (NaN 1)'],
]);

it('puts a number in a new column, and keeps shapes and attributes', () => {
  const measured = runOnLayer(layer, 'area');
  expect([column(measured, 'area')[0], column(measured, 'area_2').slice(0, 2)]).toEqual(['own', [4, null]]);
  expect(measured.features[0].geometry).toBe(layer.features[0].geometry);
});

it('puts a geometry in the feature’s place, and the reason where there is none', () => {
  const cut = runOnLayer(layer, 'intersection', { b: readWkt('POINT (1 1)') });
  expect(cut.features.map(({ geometry }) => geometry && writeWkt(geometry, { srid: true }))).toEqual([
    'SRID=4326;POINT (1 1)',
    null,
    null,
  ]);
  expect(column(cut, 'error')).toEqual([null, null, expect.stringContaining('not a finite')]);
  expect(cut.notes[0]).toContain('No result for 1 feature. Feature 2');
});

it('refuses a wrong parameter or a missing operand outright', () => {
  expect(() => runOnLayer(layer, 'buffer', { parameters: { distance: 'far' } })).toThrow('far');
  expect(() => runOnLayer(layer, 'union')).toThrow('needs geometry B');
});
