import { expect, test } from 'vitest';
import { readWkt } from '../../../formats/wkt/read.ts';
import { firstValues, sizeOf, sliderRange } from './scaling.ts';

const distance = { kind: 'number', name: 'distance', label: 'Distance', default: 1, unit: 'distance', fraction: 0.05 };

test('a distance starts at a round fraction of the shape, and its slider is scaled to match', () => {
  const size = sizeOf([readWkt('LINESTRING (0 0, 0.0031 0.001)'), undefined]);
  expect(firstValues({ parameters: [distance] }, size)).toEqual({ distance: 0.0002 });
  expect(sliderRange(distance, size)).toEqual({ min: -0.001, max: 0.001, step: 0.000005 });
});

test('a point has no size, so the default stays', () => {
  expect(firstValues({ parameters: [distance] }, sizeOf([readWkt('POINT (1 1)')]))).toEqual({});
});

test('a slider offers no value that the parameter refuses', () => {
  expect(sliderRange({ ...distance, min: 0, aboveMin: true }, 100)).toEqual({ min: 0.2, max: 50, step: 0.2 });
  expect(sliderRange({ kind: 'number', integer: true, min: 1, max: 12 })).toEqual({ min: 1, max: 12, step: 1 });
  expect(sliderRange({ kind: 'number', default: 1 })).toBeUndefined();
});
