import { expect, test } from 'vitest';
import { searchSystems } from './search.ts';

test.each([
  ['EPSG:27700', 27700],
  ['2154', 2154],
  ['utm 31n', 25831],
  ['wgs84 UTM 31N', 32631],
  ['web mercator', 3857],
  ['', 4326],
])('%j finds %i first', async (words, srid) => {
  expect((await searchSystems(words))[0].srid).toBe(srid);
});
