import { expect, it } from 'vitest';
import { readWkt } from '../formats/wkt/read.ts';
import { layerAdviser } from './advice.ts';

function kinds(provenance, ...texts) {
  const advise = layerAdviser(provenance);
  return texts.flatMap((text) => advise(readWkt(text)).map(({ kind }) => kind));
}

it("does not hold a shapefile's rings to RFC 7946", () => {
  const clockwise = 'POLYGON ((0 0, 0 1, 1 0, 0 0))';
  expect(kinds({ format: 'GeoJSON' }, clockwise)).toEqual(['ring-direction']);
  expect(kinds({ format: 'Shapefile' }, clockwise)).toEqual([]);
});

it('takes coordinates for degrees by their system, or else until one cannot be', () => {
  const swapped = 'POINT (37.77 -122.42)';
  expect(kinds({ srid: 7844 }, swapped)).toEqual(['swapped-axes']);
  expect(kinds({ srid: 27700 }, swapped)).toEqual([]);
  expect(kinds({ prj: 'PROJCS["Site grid"]' }, swapped)).toEqual([]);
  expect(kinds({}, swapped, 'POINT (900 0)', swapped)).toEqual(['swapped-axes']);
});
