import { expect, test } from 'vitest';
import { featureOf } from '../formats/layer.ts';
import { readWkt } from '../formats/wkt/read.ts';
import { validateAll } from './validate-threads.ts';

test('every feature comes back in order with its problems, over many batches', () => {
  const shapes = [
    'POLYGON ((0 0, 1 0, 1 1, 0 0))',
    'POLYGON ((0 0, 1 1, 1 0, 0 1, 0 0))',
    'LINEARRING (0 0, 1 0, 1 1)',
  ].map((wkt) => readWkt(wkt));
  const kindOf = (i) => (i % 1001 === 0 ? 1 : i % 1003 === 0 ? 2 : 0);
  const features = Array.from({ length: 90_000 }, (_, i) => ({ ...featureOf(shapes[kindOf(i)]), id: i }));
  const found = Array.from(
    validateAll(features, {}),
    ([{ id }, problems]) => `${id} ${problems.map(({ kind }) => kind)}`,
  );
  expect(found.join()).toBe(
    features.map((_, i) => `${i} ${['', 'self-intersection', 'ring-not-closed'][kindOf(i)]}`).join(),
  );
});
