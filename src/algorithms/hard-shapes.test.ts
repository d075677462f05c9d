import { describe, expect, it } from 'vitest';
import { areaHolds, edgeDistance } from '../../testing/brute-force.ts';
import { Shapes } from '../../testing/random-shapes.ts';
import { geometryCollection, lineString, multiPoint, multiPolygon, point, polygon } from '../geometry/constructors.ts';
import { buffer } from './buffer/buffer.ts';
import { area } from './measure/area.ts';
import { difference, intersection } from './overlay/overlay.ts';
import { unaryUnion } from './overlay/unary-union.ts';
import { relate } from './relate/relate.ts';
import { isValid, validate } from './validity/validate.ts';

// Shapes that are large enough for the engine to leave its usual methods, which would be quadratic on them.

const many = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const closed = (...vertices) => [...vertices, vertices[0]];
const diamond = (size, x = 0) => closed([x + size, 0], [x, size], [x - size, 0], [x, -size]);
const kinds = (g, options) =>
  validate(g, options).map(({ kind, sites }) => `${kind} ${sites[0].part}/${sites[0].ring}`);

describe('rings inside each other', () => {
  const BANDS = 600;
  const bands = many(BANDS, (k) => polygon([diamond(4 * k + 3), diamond(4 * k + 1)]));
  const gaps = many(BANDS, (k) => polygon([diamond(4 * k + 4.5), diamond(4 * k + 3.5)]));

  it('are valid, until one is out of place', () => {
    expect(isValid(multiPolygon(bands))).toBe(true);
    expect(kinds(multiPolygon([...bands, polygon([diamond(0.5, 42)])]))).toEqual([`nested-shells ${BANDS}/0`]);
    expect(kinds(multiPolygon([...bands, polygon([diamond(0.5, 40), diamond(0.25, 44)])]))).toEqual([
      `hole-outside-shell ${BANDS}/1`,
    ]);
  });

  it('keep their holes through an overlay', () => {
    const united = unaryUnion(multiPolygon(bands.concat(gaps)));
    expect(united.parts.map(({ rings }) => rings.length)).toEqual(many(2 * BANDS, () => 2));
    expect(area(united)).toBe(area(multiPolygon(bands.concat(gaps))));
    expect(isValid(united)).toBe(true);
  });

  it('are related to others, and hold points', () => {
    expect(relate(multiPolygon(bands), multiPolygon(gaps))).toBe('FF2FF1212');
    expect(relate(multiPolygon(bands), multiPolygon([...gaps, polygon([diamond(0.5, 42)])]))).toBe('212FF1212');
    const held = intersection(multiPoint(many(4 * BANDS, (i) => point([i / 2, i / 2]))), multiPolygon(bands));
    expect(held.parts.map(({ coordinates }) => 2 * coordinates.values[0])).toEqual(
      many(4 * BANDS, (i) => i).filter((i) => i % 4 !== 0),
    );
  });
});

describe('edges that meet in one point', () => {
  const PETALS = 400;
  const petal = (from, to) => closed([0, 0], [1000, from], [1000, to]);
  const petals = many(PETALS, (k) => petal(4 * k, 4 * k + 2));
  const flower = multiPolygon(petals.map((ring) => polygon([ring])));

  it('may touch there, but not cross', () => {
    expect(isValid(flower)).toBe(true);
    const problems = validate(multiPolygon([...flower.parts, polygon([closed([0, 0], [500, 400.5], [500, 401.5])])]));
    expect(problems.map(({ at }) => at)).toContainEqual([0, 0]);
    expect(problems[0].sites.map(({ part }) => part[0])).toEqual([200, PETALS]);
  });

  it('form holes of one ring only on its inside', () => {
    const lenient = { selfTouchingRingsFormHoles: true };
    const inverted = petals.flatMap((ring) => ring.slice(0, 3));
    const frame = [
      [0, 0],
      [0, 2000],
      [2000, 2000],
      [2000, -100],
      [0, -100],
    ];
    expect(kinds(polygon([closed(...frame, ...inverted)]), lenient)).toEqual([]);
    expect(kinds(polygon([closed(...frame, ...inverted)]))).toEqual(['ring-self-intersection /0']);
    expect(kinds(polygon([closed(...inverted)]), lenient)).toEqual(['disconnected-interior /0']);
  });

  it('are overlaid and related', () => {
    const between = multiPolygon(many(PETALS, (k) => polygon([petal(4 * k + 2, 4 * k + 4)])));
    const fan = polygon([petal(0, 4 * PETALS)]);
    expect(area(difference(fan, flower))).toBe(area(between));
    expect(relate(flower, between)).toBe('FF2F11212');
    expect(relate(geometryCollection([flower, between]), fan)).toBe('2FFF1FFF2');
  });

  it.each([
    ['a line', lineString(petals.slice(0, 150).flat()), 3],
    ['an area', polygon([closed([-50, -50], [1100, -50], [1100, 700], [-50, 700]), ...petals.slice(0, 150)]), -3],
  ])('are buffered in pieces, for %s', (_, g, distance) => {
    const result = buffer(g, distance);
    expect(isValid(result)).toBe(true);
    const random = new Shapes(1);
    for (const [x, y] of many(500, () => [30 * random.next() - 10, 30 * random.next() - 10])) {
      const gap = edgeDistance(g, x, y);
      if (gap < 2.95 || gap > 3) expect(areaHolds(result, x, y)).toBe(gap < 3 === distance > 0);
    }
  });
});

it('a heap of polygons is overlaid as its union', () => {
  const square = (x, y, size) => polygon([closed([x, y], [x + size, y], [x + size, y + size], [x, y + size])]);
  const heap = geometryCollection(many(300, (k) => square(k, k, 1000)));
  expect(area(intersection(heap, square(0, 0, 2000)))).toBe(1000 * 1000 + 299 * 1999);
});

it('a deep heap keeps the gaps and the rim that its pieces leave', () => {
  const random = new Shapes(5);
  const corners = many(12_000, () => [random.whole(0, 76), random.whole(0, 76)]);
  const misses = (at, spot) => at > spot || at + 4 <= spot;
  const kept = corners.filter(([x, y]) => [20, 55].every((spot) => misses(x, spot) || misses(y, spot)));
  const cells = new Set(kept.flatMap(([x, y]) => many(16, (k) => `${x + (k & 3)} ${y + (k >> 2)}`)));
  const squares = kept.map(([x, y]) => polygon([closed([x, y], [x + 4, y], [x + 4, y + 4], [x, y + 4])]));
  const united = unaryUnion(geometryCollection(squares));
  expect(area(united)).toBe(cells.size);
  expect(united.rings.length).toBe(3);
  expect(isValid(united)).toBe(true);
});

describe('edges that cross 16 million times', () => {
  const teeth = many(8000, (i) => [(i >> 1) + 10, (i + 1) & 2 ? 5000 : 1]);
  const rake = (...more) => [[4010, 0], [10, 0], ...teeth, ...more];
  const turned = (vertices) => vertices.map(([x, y]) => [y, x]);
  const [plain, other] = [rake(), turned(rake())];
  const along = [...other, [0, 9000], [20, 0], [30, 0]];

  it('are related without listing the crossings', () => {
    expect(relate(polygon([closed(...plain)]), polygon([closed(...other)]))).toBe('212101212');
    expect(relate(lineString(plain), polygon([closed(...other)]))).toBe('101FF0212');
    expect(relate(lineString(plain), lineString(other))).toBe('0F1FF0102');
  });

  it('show a stretch that they share', () => {
    expect(relate(lineString(plain), lineString(along))).toBe('101FF0102');
    expect(relate(polygon([closed(...plain)]), lineString(along))).toBe('1F2101102');
  });
});

it('heaps are related as their unions are', () => {
  const random = new Shapes(6);
  const tile = (x, y) => polygon([closed([x, y], [x + 9, y], [x + 9, y + 9], [x, y + 9])]);
  const heap = (from, to) =>
    geometryCollection(many(24, () => tile(from + random.whole(0, to), from + random.whole(0, to))));
  const a = heap(0, 12);
  const matrices = [heap(0.5, 12), heap(0, 12), heap(5.5, 1), a].map((b) => {
    expect(relate(a, b)).toBe(relate(unaryUnion(a), unaryUnion(b)));
    return relate(a, b);
  });
  expect(matrices).toEqual(['212101212', '212111212', '212FF1FF2', '2FFF1FFF2']);
});
