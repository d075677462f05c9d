import { expect, test } from 'vitest';
import { readAll, rowsOf, wktsOf } from '../../../testing/files.ts';

const topology = (objects) => ({
  'a.json': JSON.stringify({
    type: 'Topology',
    transform: { scale: [0.5, 2], translate: [10, 20] },
    arcs: [
      [
        [0, 0],
        [2, 0],
        [0, 1],
      ],
      [
        [0, 0],
        [2, 1],
      ],
    ],
    objects,
  }),
});

test('each object is a layer, with its arcs joined', async () => {
  const geometries = [{ type: 'Polygon', arcs: [[0, -2]], properties: { n: 1 } }, { type: null }];
  const [areas, well] = await readAll(
    topology({ areas: { type: 'GeometryCollection', geometries }, well: { type: 'Point', coordinates: [2, 2] } }),
  );
  expect([areas.name, wktsOf(areas), rowsOf(areas)]).toEqual([
    'areas',
    ['POLYGON ((10 20, 11 20, 11 22, 10 20))', null],
    [{ n: 1 }, {}],
  ]);
  expect(wktsOf(well)).toEqual(['POINT (11 24)']);
});

test('a short ring is not padded', async () => {
  expect(wktsOf((await readAll(topology({ a: { type: 'Polygon', arcs: [[1]] } })))[0])).toEqual([
    'POLYGON ((10 20, 11 22))',
  ]);
});

test('an arc that is not there is an error with a place', async () => {
  await expect(readAll(topology({ a: { type: 'LineString', arcs: [7] } }))).rejects.toThrow(
    /Line 1, column \d+: there is no arc 7/,
  );
});
