import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isSimple } from '../../../../algorithms/validity/simple.ts';
import { isValid } from '../../../../algorithms/validity/validate.ts';
import { readWkt } from '../../../../formats/wkt/read.ts';
import { polygon } from '../../../../geometry/constructors.ts';
import { vertexAt } from '../../../../geometry/sequence.ts';
import { nextDouble } from '../../edit/edits/motions.ts';
import { reveal } from './reveal.tasks.ts';

const VIEW = { box: { minX: -200, minY: -200, maxX: 200, maxY: 200 }, scale: [7, 7] };
const revealWkt = (...texts) => reveal({ ...VIEW, geometries: texts.map((text) => readWkt(text)) });
const notch = (y) => `POLYGON ((10 10, 90 10, 90 70, 60 70, 50 ${y}, 40 70, 10 70, 10 10))`;

test.each([
  [10.000000000000002, 12, 'left of'],
  [9.999999999999998, 8, 'right of'],
])('a vertex at %s is drawn on its true side of the edge, with the true gap', (y, drawn, relation) => {
  const { pictures, gaps } = revealWkt(notch(y));
  expect(vertexAt(pictures[0].rings[0], 4)[1]).toBeCloseTo(drawn, 6);
  expect(gaps).toMatchObject([{ width: 2 ** -49, relation, vertex: { vertices: [4] }, other: { vertices: [0, 1] } }]);
});

test('an exact contact stays closed', () => {
  expect(revealWkt(notch(10))).toMatchObject({ pictures: [null], count: 0 });
});

test('an edge follows a vertex that lies on it and is pushed', () => {
  const { pictures } = revealWkt('LINESTRING (0 0, 100 0)', 'LINESTRING (50 0, 20 40)', 'POINT (50 1e-12)');
  const contact = vertexAt(pictures[1].coordinates, 0);
  expect(vertexAt(pictures[0].coordinates, 1)).toEqual(contact);
  expect(pictures[2].coordinates.values[1] - contact[1]).toBeGreaterThan(1.9);
});

test('the ends of a ring that is open by an ulp are drawn apart', () => {
  const { pictures, gaps } = revealWkt('POLYGON ((10 10, 90 10, 50 70, 9.999999999999998 10))');
  const [first, last] = [0, 3].map((vertex) => vertexAt(pictures[0].rings[0], vertex));
  expect(first[0] - last[0]).toBeGreaterThan(1.9);
  expect(gaps.map(({ width }) => width)).toContainEqual(expect.closeTo(2 ** -49, 15));
});

test('a point is said to be inside or outside a ring', () => {
  const relations = ['50 1e-20', '50 -1e-20'].map(
    (at) => revealWkt('POLYGON ((0 0, 100 0, 50 50, 0 0))', `POINT (${at})`).gaps[0],
  );
  expect(relations).toMatchObject([
    { relation: 'inside', width: 1e-20 },
    { relation: 'outside', width: 1e-20 },
  ]);
});

test('one near touch is found among 100,000 crowded vertices', () => {
  const floor = Array.from({ length: 100_000 }, (_, i) => [i / 1000, 0]);
  const g = polygon([[...floor, [100, 50], [60, 50], [50.0005, 1e-13], [40, 50], [0, 50], [0, 0]]]);
  const { pictures, gaps } = reveal({ ...VIEW, geometries: [g] });
  expect(gaps[0]).toMatchObject({ width: 1e-13, widened: true, vertex: { vertices: [100_002] } });
  expect(vertexAt(pictures[0].rings[0], 100_002)[1]).toBeCloseTo(2, 6);
});

test('the picture of a ring is valid and simple just when the ring is', () => {
  const ordinate = fc
    .tuple(fc.integer({ min: 1, max: 4 }), fc.constantFrom(-1, 0, 0, 1))
    .map(([n, ulps]) => nextDouble(n * 10, ulps));
  let pushed = 0;
  const property = fc.property(fc.array(fc.tuple(ordinate, ordinate), { minLength: 3, maxLength: 7 }), (vertices) => {
    const g = polygon([[...vertices, vertices[0]]]);
    const [picture] = reveal({ ...VIEW, geometries: [g] }).pictures;
    if (!picture) return;
    pushed++;
    expect([isValid(picture), isSimple(picture)]).toEqual([isValid(g), isSimple(g)]);
  });
  fc.assert(property, { seed: 7, numRuns: 2000 });
  expect(pushed).toBeGreaterThan(500);
});
