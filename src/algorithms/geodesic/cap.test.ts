import { expect, test } from 'vitest';
import { crowdedPair } from '../../../testing/crowded-shapes.ts';
import { expectNear } from '../../../testing/operation-checks.ts';
import { forAll } from '../../../testing/property.ts';
import { positionsOf } from '../../geometry/vertices.ts';
import { geodesicDistance, lineString } from '../../index.ts';
import { arcGap, arcsOf } from './arc.ts';
import { Cap } from './cap.ts';
import { RADIANS, travel } from './ellipsoid.ts';

/** Two crowded lines of any size, anywhere on earth, together or far apart. */
function pairOnEarth(shapes, most) {
  const centre = [shapes.pick([180, 360 * shapes.next() - 180]), shapes.pick([90, 0, 180 * shapes.next() - 90])];
  const metres = 10 ** (1 + 5.5 * shapes.next());
  const centres = [centre, travel(centre, 360 * shapes.next(), shapes.pick([0, 0, 2e5, 2e7]) * shapes.next()).place];
  return crowdedPair(shapes, most).map((g, k) =>
    lineString(
      positionsOf(g.coordinates).map(
        ([x, y]) => travel(centres[k], Math.atan2(x, y) / RADIANS, metres * Math.hypot(x, y)).place,
      ),
    ),
  );
}

const arcsOfLine = (g) => arcsOf(positionsOf(g.coordinates));

test('the distance between crowded lines is the least between any two of their arcs', () => {
  forAll(
    12,
    (shapes) => pairOnEarth(shapes, 24),
    ([a, b]) => {
      const least = Math.min(...arcsOfLine(a).flatMap((p) => arcsOfLine(b).map((q) => arcGap(p, q).distance)));
      expectNear(geodesicDistance(a, b), least, 2e-7);
    },
  );
});

test('no cap on the way down to two arcs is farther from the other than they are', () => {
  const descent = (cap, shapes, gap) => (cap.arc ? [cap] : [cap, ...descent(shapes.pick(cap.split(gap)), shapes, gap)]);
  forAll(
    60,
    (shapes) => pairOnEarth(shapes, 120),
    (lines, shapes) => {
      const roots = lines.map((g) => Cap.round(arcsOfLine(g)));
      for (let round = 0; round < 10; round++) {
        const [ours, theirs] = roots.map((root) => descent(root, shapes, shapes.pick([0, 1e7])));
        const widest = Math.max(...ours.flatMap((p) => theirs.map((q) => p.gapTo(q))));
        expect(widest).toBeLessThanOrEqual(arcGap(ours.at(-1).arc, theirs.at(-1).arc).distance + 1e-7);
      }
    },
  );
});
