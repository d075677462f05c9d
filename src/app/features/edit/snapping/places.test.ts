import { expect, test } from 'vitest';
import { crossingOf, placeOnSegment, roundToGrid } from './places.ts';

test('a place on a level edge has that very Y, and a short X', () => {
  const y = 0.1 + 0.2;
  expect(
    placeOnSegment(
      [
        [0, y],
        [10, y],
      ],
      [3.1234, y],
      0.1,
    ),
  ).toEqual({ at: [3.1, y], exact: true });
});

test('a place on a sloping edge lies exactly on it where short numbers do', () => {
  expect(
    placeOnSegment(
      [
        [0, 0],
        [30, 10],
      ],
      [9.4, 3.13],
      1,
    ),
  ).toEqual({ at: [9, 3], exact: true });
});

test('where none does, it is as near as doubles get, and says so', () => {
  const { at, exact } = placeOnSegment(
    [
      [0.1, 0.7],
      [Math.PI * 10, Math.E],
    ],
    [9.43, 1.3],
    0.1,
  );
  expect(exact).toBe(false);
  expect(at[0]).toBe(9.4);
  expect(at[1]).toBeCloseTo(0.7 + (9.3 * (Math.E - 0.7)) / (Math.PI * 10 - 0.1), 14);
});

test('edges that only touch have no crossing', () => {
  expect(
    crossingOf(
      [
        [0, 0],
        [1, 1],
      ],
      [
        [0, 1],
        [2, 0],
      ],
    ),
  ).toEqual([2 / 3, 2 / 3]);
  expect(
    crossingOf(
      [
        [0, 0],
        [2, 2],
      ],
      [
        [1, 1],
        [2, 0],
      ],
    ),
  ).toBeUndefined();
});

test('grid values are free of binary noise', () => {
  expect([roundToGrid(0.31, 0.1), roundToGrid(-0.01, 0.1), roundToGrid(7.4, 2.5)]).toEqual([0.3, 0, 7.5]);
  expect(roundToGrid(1 + 3.2 * 2 ** -40, 2 ** -40)).toBe(1 + 3 * 2 ** -40);
});
