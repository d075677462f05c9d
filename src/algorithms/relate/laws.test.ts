import assert from 'node:assert/strict';
import { describe, it } from 'vitest';
import { exactRelate } from '../../../testing/exact-relate.ts';
import { geos, geosText, withGeos } from '../../../testing/geos.ts';
import { forAll } from '../../../testing/property.ts';
import { FAMILIES } from '../../../testing/random-shapes.ts';
import { geometryCollection, lineString, multiLineString, polygon } from '../../geometry/constructors.ts';
import { dimension, primitives } from '../../geometry/traversal.ts';
import * as predicateModule from './predicates.ts';
import { prepare } from './prepared.ts';
import { relate } from './relate.ts';

const predicates = { ...predicateModule };

function geosMatrix(a, b) {
  // An empty polygon in a collection crashes GEOS, and adds no point.
  const solid = [a, b].map((g) => (g.type === 'GeometryCollection' ? geometryCollection(primitives(g)) : g));
  const text = withGeos(solid, (p, q) => geos.GEOSRelate(p, q));
  return text === 0 ? 'an exception' : geosText(text);
}

/** GEOS rounds crossings, and errs or throws on some collections. Where it disagrees, exact brute force must side with us. */
function agreesWithGeos(make, quickCases) {
  let cases = 0;
  let overruled = 0;
  forAll(quickCases, make, ([a, b]) => {
    const matrix = relate(a, b);
    cases++;
    if (matrix === geosMatrix(a, b)) return;
    assert.equal(matrix, exactRelate(a, b));
    overruled++;
  });
  if (process.env.PROPERTY_CASES) console.log(`GEOS was overruled in ${overruled} of ${cases} cases.`);
}

describe('relate agrees with GEOS, or else with exact arithmetic', () => {
  it.each(FAMILIES)('for %s', (family) => agreesWithGeos((shapes) => shapes.pair(family), 300));
  it('for any types on a small grid', () =>
    agreesWithGeos((shapes) => [shapes.gridGeometry(), shapes.gridGeometry()], 600));
});

it('relate agrees with exact arithmetic for lines that go to and fro along the same edges', () => {
  const corners = [
    [0, 0],
    [2, 0],
    [4, 1],
    [3, 3],
    [0, 2],
  ];
  const walk = (shapes) => {
    let at = 50 + shapes.whole(0, 4);
    return lineString(
      shapes.some(2, 6, () => {
        at += shapes.pick([1, 1, -1, -1, 2]);
        return corners[at % 5];
      }),
    );
  };
  const operand = (shapes) =>
    shapes.next() < 0.3 ? polygon([[...corners, corners[0]]]) : multiLineString(shapes.some(1, 2, () => walk(shapes)));
  forAll(
    300,
    (shapes) => [operand(shapes), operand(shapes)],
    ([a, b]) => assert.equal(relate(a, b), exactRelate(a, b)),
  );
});

it('relate agrees with exact arithmetic for any types on a small grid', () => {
  forAll(
    100,
    (shapes) => [shapes.gridGeometry(), shapes.gridGeometry()],
    ([a, b]) => {
      assert.equal(relate(a, b), exactRelate(a, b));
    },
  );
});

it('the matrix is transposed with its operands, and is the same for an operand put in a collection', () => {
  forAll(
    1000,
    (shapes) =>
      shapes.next() < 0.5 ? shapes.pair(shapes.pick(FAMILIES)) : [shapes.gridGeometry(), shapes.gridGeometry()],
    ([a, b]) => {
      const matrix = relate(a, b);
      assert.equal(relate(b, a), [0, 3, 6, 1, 4, 7, 2, 5, 8].map((cell) => matrix[cell]).join(''));
      assert.equal(relate(geometryCollection([a]), b), matrix);
    },
  );
});

it('predicates that stop early, plain or prepared, say what the whole matrix says', () => {
  forAll(
    2000,
    (shapes) => [shapes.gridGeometry(), shapes.gridGeometry()],
    ([a, b]) => {
      const matrix = relate(a, b);
      const fits = (...patterns) => patterns.some((p) => new RegExp(p.replaceAll('T', '[012]')).test(matrix));
      const [ofA, ofB] = [a, b].map((g) => dimension(geometryCollection(primitives(g))));
      const expected = {
        intersects: !fits('FF.FF....'),
        disjoint: fits('FF.FF....'),
        touches: fits('FT.......', 'F..T.....', 'F...T....'),
        crosses: ofA === ofB ? ofA === 1 && fits('0........') : fits(ofA < ofB ? 'T.T......' : 'T.....T..'),
        overlaps: ofA === ofB && fits(ofA === 1 ? '1.T...T..' : 'T.T...T..'),
        contains: fits('T.....FF.'),
        within: fits('T.F..F...'),
        containsProperly: fits('T..FF.FF.'),
        covers: !fits('FF.FF....') && fits('......FF.'),
        coveredBy: !fits('FF.FF....') && fits('..F..F...'),
        equalsTopo: fits('..F..FFF.'),
      };
      const prepared = prepare(a);
      for (const [name, value] of Object.entries(expected)) {
        assert.deepEqual([predicates[name](a, b), prepared[name](b)], [value, value], `${name} for ${matrix}`);
      }
    },
  );
});
