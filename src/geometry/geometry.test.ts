import { expect, it } from 'vitest';
import { writeWkt } from '../formats/wkt/write.ts';
import { geometryCollection, lineString, multiPoint, point, polygon } from './constructors.ts';
import { envelope } from './envelope.ts';
import { sequence, toFloat32Array, toFloat64Array } from './sequence.ts';
import { dimension, isEmpty, vertexCount } from './traversal.ts';

it('a sequence wraps a Float64Array without a copy, and converts from and to 32 bits', () => {
  const values = new Float64Array([1, 2, 0.1]);
  const measured = sequence(values, 'XYM');
  expect([toFloat64Array(measured) === values, measured.dimension, measured.measures]).toEqual([true, 3, 1]);
  expect([...sequence(toFloat32Array(measured), 'XYM').values]).toEqual([1, 2, Math.fround(0.1)]);
});

it('refuses numbers that do not make whole vertices', () => {
  expect(() => sequence([1, 2, 3])).toThrow('whole XY vertices');
  expect(() =>
    lineString([
      [1, 2],
      [1, 2, 3],
    ]),
  ).toThrow('Vertex 1');
});

it('builds broken rings as they are given, and gives parts one layout', () => {
  expect(
    writeWkt(
      polygon([
        [
          [0, 0],
          [1, 1],
        ],
      ]),
    ),
  ).toBe('POLYGON ((0 0, 1 1))');
  expect(writeWkt(multiPoint([point([1, 2]), point([3, 4, 5])]))).toBe('MULTIPOINT Z ((1 2 NaN), (3 4 5))');
});

it('describes nested and empty parts, and survives a structured clone', () => {
  const g = geometryCollection([polygon(), geometryCollection([point([1, 2]), point([Number.NaN, 9])])], {
    srid: 4326,
  });
  expect([dimension(g), isEmpty(g), vertexCount(g)]).toEqual([2, false, 2]);
  expect(envelope(g)).toEqual({ minX: 1, minY: 2, maxX: 1, maxY: 2 });
  expect(structuredClone(g)).toEqual(g);
});
