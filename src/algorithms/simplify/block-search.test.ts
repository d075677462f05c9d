import { expect, test } from 'vitest';
import { forAll } from '../../../testing/property.ts';
import { positionAt } from '../../geometry/vertices.ts';
import { segmentDistance } from '../distance/facets.ts';
import { star } from '../generate/shapes.ts';
import { BlockSearch } from './block-search.ts';

test.each([0, 0.01, 1])('searching by blocks finds as far a vertex as a scan, in a star of jitter %d', (jitter) => {
  const [path] = star(1500, { jitter }).rings;
  const search = new BlockSearch(path);
  forAll(
    100,
    (shapes) => [shapes.whole(0, 1400), shapes.whole(1402, 3000)],
    ([from, to]) => {
      const distanceOf = (vertex) =>
        segmentDistance(...positionAt(path, from), ...positionAt(path, to), ...positionAt(path, vertex));
      const most = Math.max(...Array.from({ length: to - from - 1 }, (_, i) => distanceOf(from + 1 + i)));
      expect(distanceOf(search.farthest(from, to)) / most).toBeCloseTo(1, 11);
    },
  );
});
