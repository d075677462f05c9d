import { expect, test } from 'vitest';
import { vertexAtIndex, vertexRanges } from './vertex-ranges.ts';

const textsOf = (text) =>
  vertexRanges(text).map(({ part, ring, ranges }) => [
    part,
    ring,
    ...Array.from({ length: ranges.length / 2 }, (_, i) => text.slice(ranges[2 * i], ranges[2 * i + 1])),
  ]);

test('each vertex is found in WKT, GeoJSON and hex', () => {
  expect(textsOf('MULTIPOLYGON (EMPTY, ((0 0,  1 0), (5 /* x */ 5)))')).toEqual([
    [[1], 0, '0 0', '1 0'],
    [[1], 1, '5 /* x */ 5'],
  ]);
  expect(textsOf('{"bbox":[0,0,1,1],"coordinates":[[1, 2],[3,4]],"type":"LineString"}')).toEqual([
    [[], 0, '[1, 2]', '[3,4]'],
  ]);
  expect(textsOf('0x01 01000000 000000000000F03F 0000000000000040\n')).toEqual([
    [[], 0, '000000000000F03F 0000000000000040'],
  ]);
});

test('other text has no ranges', () => {
  expect(vertexRanges("SELECT 'POINT (1 2)'")).toBeUndefined();
});

test('an index gives the vertex that it touches, and none between vertices', () => {
  const ranges = vertexRanges('LINESTRING (0 0,   1 1, 2 2)');
  expect([11, 12, 15, 17, 20, 27].map((index) => vertexAtIndex(ranges, index)?.vertex)).toEqual([
    undefined,
    0,
    0,
    undefined,
    1,
    2,
  ]);
});
