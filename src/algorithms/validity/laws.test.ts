import assert from 'node:assert/strict';
import { it } from 'vitest';
import { geos, withGeos } from '../../../testing/geos.ts';
import { forAll } from '../../../testing/property.ts';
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
