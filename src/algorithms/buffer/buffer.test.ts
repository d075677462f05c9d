import { expect, it } from 'vitest';
import { box } from '../../../testing/layers.ts';
import { readWkt } from '../../formats/wkt/read.ts';
import { envelope } from '../../geometry/envelope.ts';
import { area } from '../measure/area.ts';
import { buffer } from './buffer.ts';

/** The area of a regular 32-gon of radius 1. */
const DISC = 16 * Math.sin(Math.PI / 16);
const CORNER = 'LINESTRING (0 0, 10 0, 10 10)';
const BOW_TIE = 'POLYGON ((0 0, 20 20, 20 0, 0 20, 0 0))';

it.each([
  ['POINT (0 0)', 1, {}, DISC],
  ['POINT (0 0)', 1, { cap: 'square' }, 4],
  ['POINT (0 0)', 1, { cap: 'flat' }, 0],
  ['POINT (0 0)', 1, { quadrantSegments: 1 }, 2],
  [CORNER, 1, {}, 39 + 1.25 * DISC],
  [CORNER, 1, { cap: 'flat', join: 'mitre' }, 40],
  [CORNER, 1, { cap: 'square', join: 'bevel' }, 43.5],
  [CORNER, 1, { cap: 'flat', join: 'mitre', mitreLimit: 1 }, 40 - (Math.SQRT2 - 1) ** 2],
  [CORNER, 1, { singleSided: true }, 19],
  [CORNER, -1, { singleSided: true, join: 'mitre' }, 21],
  [CORNER, -1, {}, 0],
  ['LINESTRING (0 0, 10 0, 10 10, 0 10, 0 0)', 1, { cap: 'flat', join: 'mitre' }, 80],
  [box(0, 0, 10, 10), -1, {}, 64],
  [box(0, 0, 10, 10), -5, {}, 0],
  [`GEOMETRYCOLLECTION (${box(0, 0, 10, 10)}, ${box(10, 0, 20, 10)})`, -1, {}, 144],
  ['POLYGON ((0 0, 9 0, 9 9, 0 9, 0 0), (4 4, 5 4, 5 5, 4 4))', 1, { join: 'mitre' }, 121],
  [BOW_TIE, 0, {}, 100],
  [BOW_TIE, 1e-12, {}, 200],
  ['POLYGON ((0 0, 10 0, 0 0))', 1, {}, 20 + DISC],
])('%s by %d with %j has the area of its pieces', (wkt, distance, options, expected) => {
  expect(area(buffer(readWkt(wkt), distance, options))).toBeCloseTo(expected, 8);
});

it('puts a positive distance on the left of a line', () => {
  expect(envelope(buffer(readWkt('LINESTRING (0 0, 5 0)'), 2, { singleSided: true }))).toEqual({
    minX: 0,
    minY: 0,
    maxX: 5,
    maxY: 2,
  });
});

it.each([
  [Number.NaN, {}, 'finite'],
  [1, { cap: 'butt' }, 'round, flat, square'],
  [1, { quadrantSegments: 0 }, 'at least 1'],
  [1, { quadrantSegments: 1e9 }, 'limit of 50 million'],
  [Number.MAX_VALUE, { cap: 'square' }, 'largest number'],
])('refuses a distance of %d with %j', (distance, options, words) => {
  expect(() => buffer(readWkt('LINESTRING (0 0, 1 1)'), distance, options)).toThrow(words);
});
