import { expect, it } from 'vitest';
import { areaHolds } from '../../../testing/brute-force.ts';
import { box, column, layerFrom } from '../../../testing/layers.ts';
import { Shapes } from '../../../testing/random-shapes.ts';
import { translate } from '../../algorithms/affine/transforms.ts';
import { featureOf, layerOf } from '../../formats/layer.ts';
import { point } from '../../geometry/constructors.ts';
import { countPerPolygon, spatialJoin } from './join.ts';

const zones = layerFrom('zones', [
  [box(0, 0, 5, 5), { name: 'west' }],
  [null, { name: 'none' }],
  [box(5, 0, 10, 5), { name: 'east' }],
]);
const things = layerFrom('things', [
  ['POINT (1 1)', { name: 'a' }],
  ['POINT (5 1)', { name: 'border' }],
  ['POINT (20 1)', { name: 'out' }],
  ['LINESTRING (6 1, 7 1)', { name: 'short' }],
  ['LINESTRING (4 1, 7 1)', { name: 'long' }],
  [null, { name: 'nowhere' }],
]);

it('tags each feature, under a new name where one is taken, and says how many are left over', () => {
  const joined = spatialJoin(things, zones);
  expect(column(joined, 'name')).toEqual(column(things, 'name'));
  expect(column(joined, 'name_2')).toEqual(['west', 'west', null, 'east', null, null]);
  expect(joined.notes).toEqual(['In no polygon: 3 features of 6.']);
});

it('counts a point on a border once, and a line that reaches into two polygons in both on request', () => {
  expect(column(countPerPolygon(zones, things), 'count')).toEqual([2, 0, 1]);
  const partly = countPerPolygon(zones, things, { partly: true });
  expect(column(partly, 'count')).toEqual([3, 0, 2]);
  expect(partly.notes[1]).toContain('In several polygons');
});

it('agrees with testing every point against every polygon', () => {
  const shapes = new Shapes(1);
  const polygons = shapes.some(40, 40, (i) => translate(shapes.blob(60), 4 * (i % 8), 4 * (i >> 3)));
  const places = shapes.some(5000, 5000, () => [34 * shapes.next(), 22 * shapes.next()]);
  const joined = spatialJoin(layerOf(places.map((at) => featureOf(point(at)))), layerOf(polygons.map(featureOf)));
  const expected = places.map(([x, y]) => polygons.findIndex((g) => areaHolds(g, x, y)));
  expect(column(joined, 'polygon').map((index) => index ?? -1)).toEqual(expected);
});

it('gives points the same polygons whether or not a line is among them', () => {
  const tiles = layerFrom(
    'tiles',
    Array.from({ length: 400 }, (_, i) => [box(i % 20, i >> 4, (i % 20) + 1.5, (i >> 4) + 1), { i }]),
  );
  const shapes = new Shapes(2);
  const line = things.features[3];
  for (const [width, height] of [
    [48, 60],
    [0, 60],
    [0, 0],
  ]) {
    const points = shapes.some(900, 900, () =>
      featureOf(point([shapes.whole(0, width) / 2, shapes.whole(0, height) / 2])),
    );
    const rows = [featureOf(null), ...points];
    const mixed = column(spatialJoin(layerOf([...rows, line]), tiles), 'i');
    expect(column(spatialJoin(layerOf(rows), tiles), 'i')).toEqual(mixed.slice(0, -1));
  }
});

it('keeps a field named __proto__ as a field', () => {
  const odd = layerFrom('odd', [[box(0, 0, 5, 5), JSON.parse('{"__proto__": "kept"}')]]);
  expect(Object.entries(spatialJoin(things, odd).features[0].properties)).toEqual([
    ['name', 'a'],
    ['__proto__', 'kept'],
  ]);
});

it('refuses layers in different systems, and one without polygons', () => {
  expect(() => spatialJoin({ ...things, srid: 4326 }, { ...zones, srid: 3857 })).toThrow('Reproject');
  expect(() => spatialJoin(zones, things)).toThrow('There is no polygon in things.');
});
