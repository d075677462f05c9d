import { expect, test } from 'vitest';
import { forAll } from '../../../testing/property.ts';
import { Shapes } from '../../../testing/random-shapes.ts';
import { sequence } from '../../geometry/sequence.ts';
import { positionAt } from '../../geometry/vertices.ts';
import { segmentDistance } from '../distance/facets.ts';
import { ChordScan } from './chord-scan.ts';

/** A walk of 3,000 vertices that drifts round a circle. */
function walk(roughness, size) {
  const random = new Shapes(7);
  let swell = 0;
  const values = Array.from({ length: 3000 }, (_, i) => {
    swell += roughness * (random.next() - 0.5);
    return [(300 + swell) * Math.cos(i / 480) * size, (300 + swell) * Math.sin(i / 480) * size];
  });
  return sequence(Float64Array.from(values.flat()), 'XY');
}

test.each([
  [0, 1],
  [2, 1],
  [200, 1],
  [2, 1e-200],
  [2, 1e200],
])('skipping runs finds the farthest vertex, at roughness %d and size %d', (roughness, size) => {
  const path = walk(roughness, size);
  const scan = new ChordScan(path);
  forAll(
    100,
    (shapes) => [shapes.whole(0, 1400), shapes.whole(1402, 2999)],
    ([from, to]) => {
      const distanceOf = (vertex) =>
        segmentDistance(...positionAt(path, from), ...positionAt(path, to), ...positionAt(path, vertex));
      const most = Math.max(...Array.from({ length: to - from - 1 }, (_, i) => distanceOf(from + 1 + i)));
      expect(distanceOf(scan.farthest(from, to)) / most).toBeCloseTo(1, 11);
    },
  );
});

test('a long stretch is mostly skipped', () => {
  const scan = new ChordScan(walk(0.5, 1));
  scan.farthest(0, 1500);
  expect(scan.looks).toBeLessThan(400);
});

test('of vertices that are equally far, the first is taken', () => {
  const zigzag = Float64Array.from({ length: 2002 }, (_, i) => (i % 2 === 0 ? i : i > 200 && i % 4 === 3 ? 1 : 0));
  expect(new ChordScan(sequence(zigzag, 'XY')).farthest(0, 1000)).toBe(101);
});
