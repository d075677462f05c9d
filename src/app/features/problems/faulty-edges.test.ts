import { expect, test } from 'vitest';
import { validate } from '../../../algorithms/validity/validate.ts';
import { readWkt } from '../../../formats/wkt/read.ts';
import { describeSites } from '../../state/site-names.ts';
import { PROBLEM_EXAMPLES } from '../examples/examples.ts';
import { faultySites } from './faulty-edges.ts';

test.each([
  ['POLYGON ((0 0, 10 7, 9 0, 0 3, 0 0))', 'Shell, vertices 0–1, 2–3'],
  ['POLYGON ((0 0, 5 0, 3 4, 7 4, 5 0, 9 0, 9 9, 0 9, 0 0))', 'Shell, vertices 0–2, 3–5'],
  ['MULTIPOLYGON (((0 0, 9 0, 9 9, 0 0), (20 0, 29 0, 29 9, 20 0)))', 'Part 0, hole 1; part 0, shell'],
  ['POLYGON ((0 0, 9 0, 9 9, 0 5))', 'Shell, vertices 0, 3'],
  ['LINESTRING (0 0, NaN 1, 2 2)', 'Vertex 1'],
])('only what is at fault is named in %s', (wkt, named) => {
  const g = readWkt(wkt);
  expect(describeSites(g, faultySites(g, validate(g)[0]))).toBe(named);
});

test.each(Object.entries(PROBLEM_EXAMPLES))('the example of %s shows that problem alone', (kind, { a }) => {
  expect(validate(readWkt(a)).map((problem) => problem.kind)).toEqual([kind]);
});
