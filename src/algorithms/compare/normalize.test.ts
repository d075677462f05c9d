import { expect, test } from 'vitest';
import { fromGeos, geos, withGeos } from '../../../testing/geos.ts';
import { onWkt, scatter, scribble } from '../../../testing/operation-checks.ts';
import { forAll } from '../../../testing/property.ts';
import { equalsExact, equalsNormalized, normalize, removeRepeatedPoints, reverse, writeWkt } from '../../index.ts';

test('areas and open lines are normalised as in GEOS', () => {
  forAll(
    300,
    (shapes) => [shapes.pick([scribble, scatter, () => shapes.gridArea()])(shapes)],
    ([given]) => {
      const g = removeRepeatedPoints(given);
      const theirs = withGeos([g], (pointer) => {
        geos.GEOSNormalize(pointer);
        return fromGeos(geos.GEOSGeom_clone(pointer));
      });
      expect(writeWkt(normalize(g))).toBe(writeWkt(theirs));
    },
  );
});

test('direction and order make no difference once normalised, valid or not', () => {
  forAll(
    300,
    (shapes) => [shapes.next() < 0.5 ? shapes.gridGeometry() : shapes.anyGridArea()],
    ([g]) => {
      const other = reverse(g.parts ? { ...g, parts: g.parts.toReversed() } : g);
      expect(equalsNormalized(g, other)).toBe(true);
      expect(equalsExact(normalize(g), normalize(normalize(g)))).toBe(true);
    },
  );
});

test('exact equality minds type, order and tolerance', () => {
  expect(onWkt(equalsExact, 'POINT (0 0)', 'MULTIPOINT (0 0)')).toBe(false);
  expect(onWkt(equalsExact, 'LINESTRING (0 0, 1 1)', 'LINESTRING (1 1, 0 0)')).toBe(false);
  expect(onWkt(equalsExact, 'POINT (0 0)', 'POINT (3 4)', 5)).toBe(true);
  expect(onWkt(equalsExact, 'POINT (0 0)', 'POINT (3 4)', 4.99)).toBe(false);
  expect(onWkt(equalsExact, 'LINESTRING (0 0, NaN 1)', 'LINESTRING (0 0, NaN 1)')).toBe(true);
});
