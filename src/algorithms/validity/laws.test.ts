import assert from 'node:assert/strict';
import { it } from 'vitest';
import { geos, withGeos } from '../../../testing/geos.ts';
import { forAll } from '../../../testing/property.ts';
import { polygon } from '../../geometry/constructors.ts';
import { isSimple } from './simple.ts';
import { isValid, validate } from './validate.ts';

it('agrees with GEOS on the validity of polygons on a small grid', () => {
  const verdicts = new Set();
  forAll(
    10_000,
    (shapes) => [shapes.anyGridArea()],
    ([g]) => {
      const valid = withGeos([g], geos.GEOSisValid) === 1;
      verdicts.add(valid);
      assert.deepEqual([isValid(g), validate(g).length === 0], [valid, valid]);
    },
  );
  assert.equal(verdicts.size, 2);
});

it("agrees with GEOS under Esri's rule for rings that touch themselves", () => {
  forAll(
    5000,
    (shapes) => [shapes.anyGridArea()],
    ([g]) => {
      const valid = withGeos([g], (p) => geos.GEOSisValidDetail(p, 1, 0, 0)) === 1;
      assert.equal(isValid(g, { selfTouchingRingsFormHoles: true }), valid);
    },
  );
});

it('agrees with GEOS on simplicity', () => {
  forAll(
    3000,
    (shapes) => [shapes.gridGeometry()],
    ([g]) => {
      assert.equal(isSimple(g), withGeos([g], geos.GEOSisSimple) === 1);
    },
  );
});

// GEOS 3.13 accepts this ring from four of its ten starts and directions. It also rejects some holes of two loops that touch
// the shell once, though their inside is connected. A long run of the comparison above meets both, about once in 12,000.
it("two loops side by side are no hole under Esri's rule, wherever the ring starts", () => {
  const corners = [
    [4, 5],
    [5, 4],
    [5, 5],
    [1, 5],
    [3, 0],
  ];
  for (const order of [corners, corners.toReversed()]) {
    for (const start of order.keys()) {
      const g = polygon([[...order.slice(start), ...order.slice(0, start + 1)]]);
      assert.deepEqual(
        validate(g, { selfTouchingRingsFormHoles: true }).map(({ kind }) => kind),
        ['disconnected-interior'],
      );
    }
  }
});
