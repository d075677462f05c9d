import { expect, it } from 'vitest';
import { forAll } from '../../testing/property.ts';
import { Crossing } from './crossing.ts';
import { nearestDouble, signOf, toIntegers } from './exact.ts';
import { areaSign, orient } from './orientation.ts';
import { CROSS, meetingAt } from './segments.ts';

it.each([1, 1e-200, 1e200, 1e-310])('orientation is exact for nearly collinear points of size %d', (scale) => {
  const make = (shapes) => {
    const [ax, ay, bx, by, t] = shapes.some(5, 5, () => shapes.next());
    return [[ax, ay, bx, by, ax + t * (bx - ax), ay + t * (by - ay)].map((value) => value * scale)];
  };
  forAll(300, make, ([values]) => {
    const [ax, ay, bx, by, cx, cy] = toIntegers(values).integers;
    const expected = signOf((bx - ax) * (cy - ay) - (by - ay) * (cx - ax));
    expect([Math.sign(orient(...values)) + 0, areaSign(new Float64Array(values), 0, 6, 2)]).toEqual([
      expected,
      expected,
    ]);
  });
});

it('a crossing is the nearest double to the true point, however shallow the angle', () => {
  let crossings = 0;
  const make = (shapes) => {
    const spread = 10 ** -shapes.whole(0, 15);
    return [[0, 1, 0, 1].flatMap((end) => [end + spread * shapes.next(), 0.3 * end + spread * shapes.next()])];
  };
  forAll(2000, make, ([values]) => {
    const xy = new Float64Array(values);
    if (meetingAt(xy, 0, xy, 2) !== CROSS) return;
    crossings++;
    const { integers, exponent } = toIntegers(values);
    const [ax, ay, bx, by, cx, cy, dx, dy] = integers;
    const [from, to] = [(dx - cx) * (ay - cy) - (dy - cy) * (ax - cx), (dx - cx) * (by - cy) - (dy - cy) * (bx - cx)];
    const sign = from > to ? 1n : -1n;
    const exact = (p, q) => nearestDouble(sign * (q * from - p * to), sign * (from - to), exponent);
    expect(new Crossing().set(xy, 0, xy, 2)).toMatchObject({ x: exact(ax, bx), y: exact(ay, by) });
  });
  expect(crossings).toBeGreaterThan(500);
});

it('rounds a ratio as division does', () => {
  forAll(
    500,
    (shapes) => [shapes.whole(-1e9, 1e9), shapes.whole(1, 1e9)],
    ([top, bottom]) => {
      expect(nearestDouble(BigInt(top), BigInt(bottom), 0)).toBe(top / bottom);
    },
  );
});
