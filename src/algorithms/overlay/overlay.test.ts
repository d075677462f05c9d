import { describe, expect, it } from 'vitest';
import { box } from '../../../testing/layers.ts';
import { Shapes } from '../../../testing/random-shapes.ts';
import { readWkt } from '../../formats/wkt/read.ts';
import { writeWkt } from '../../formats/wkt/write.ts';
import { geometryCollection, lineString, multiLineString, point, polygon } from '../../geometry/constructors.ts';
import { mapVertices } from '../../geometry/editor.ts';
import { buffer } from '../buffer/buffer.ts';
import { normalize } from '../compare/normalize.ts';
import { area } from '../measure/area.ts';
import { length } from '../measure/length.ts';
import { node } from '../noding/node.ts';
import { polygonizeFull } from '../noding/polygonize.ts';
import { isSimple } from '../validity/simple.ts';
import { isValid } from '../validity/validate.ts';
import { difference, intersection, symDifference, union } from './overlay.ts';
import { reducePrecision } from './reduce-precision.ts';
import { unaryUnion } from './unary-union.ts';

const text = (g) => writeWkt(normalize(g), { srid: true });
const same = (g, wkt) => expect(text(g)).toBe(text(readWkt(wkt)));

describe('overlay', () => {
  it.each([
    [
      'gives the line and the point where areas only touch',
      intersection,
      `MULTIPOLYGON (((0 0, 1 0, 1 1, 0 0)), ((0 2, 1 2, 0 3, 0 2)))`,
      box(1, 0, 2, 2),
      'GEOMETRYCOLLECTION (LINESTRING (1 0, 1 1), POINT (1 2))',
    ],
    [
      'makes a hole that touches the shell a ring of its own',
      difference,
      box(0, 0, 4, 4),
      'POLYGON ((0 2, 2 1, 2 3, 0 2))',
      'POLYGON ((0 0, 4 0, 4 4, 0 4, 0 2, 0 0), (0 2, 2 1, 2 3, 0 2))',
    ],
    [
      'drops points and lines that an area covers',
      union,
      'GEOMETRYCOLLECTION (POINT (1 1), POINT (9 9), LINESTRING (1 1, 1 2))',
      box(0, 0, 2, 2),
      'GEOMETRYCOLLECTION (POINT (9 9), POLYGON ((0 0, 2 0, 2 2, 1 2, 0 2, 0 0)))',
    ],
    [
      'gives an empty of the lower dimension',
      intersection,
      box(0, 0, 1, 1),
      'LINESTRING (5 5, 6 6)',
      'LINESTRING EMPTY',
    ],
    [
      'takes both halves of a bow tie',
      symDifference,
      'POLYGON ((0 0, 2 2, 2 0, 0 2, 0 0))',
      'POINT EMPTY',
      'MULTIPOLYGON (((0 0, 1 1, 0 2, 0 0)), ((1 1, 2 0, 2 2, 1 1)))',
    ],
    [
      'keeps the SRID that one operand has',
      intersection,
      'POINT (1 1)',
      'SRID=4326;POINT (1 1)',
      'SRID=4326;POINT (1 1)',
    ],
    [
      'interpolates Z and M along a line',
      intersection,
      'LINESTRING ZM (0 1 0 100, 4 1 8 200)',
      box(1, 0, 2, 2),
      'LINESTRING ZM (1 1 2 125, 2 1 4 150)',
    ],
    [
      'gives a crossing the mean Z',
      intersection,
      'LINESTRING Z (0 0 0, 2 2 10)',
      'LINESTRING Z (0 2 7, 2 0 7)',
      'POINT Z (1 1 6)',
    ],
    [
      'fills in the Z that an operand lacks',
      intersection,
      'POLYGON Z ((0 0 0, 4 0 4, 4 4 8, 0 4 4, 0 0 0))',
      box(-1, -1, 2, 2),
      'POLYGON Z ((0 0 0, 2 0 2, 2 2 2, 0 2 2, 0 0 0))',
    ],
  ])('%s', (_, overlay, a, b, expected) => same(overlay(readWkt(a), readWkt(b)), expected));

  it('keeps the direction of a line along a ring', () => {
    expect(writeWkt(intersection(readWkt(box(0, 0, 4, 4)), readWkt('LINESTRING (3 0, 1 0)')))).toBe(
      'LINESTRING (3 0, 1 0)',
    );
  });

  it('refuses different SRIDs, a NaN even far away, and a negative grid', () => {
    const far = polygon([Array.from({ length: 99 }, (_, i) => [100 + i, i === 50 ? Number.NaN : i % 2])]);
    expect(() => union(readWkt('SRID=4326;POINT (1 1)'), readWkt('SRID=3857;POINT (1 1)'))).toThrow('different SRIDs');
    expect(() => intersection(far, readWkt(box(0, 0, 1, 1)))).toThrow('not a finite');
    expect(() => unaryUnion(readWkt('POINT (1 1)'), { gridSize: -1 })).toThrow('positive');
  });

  it.each([1e-300, 1e300])('works at a size of %d', (unit) => {
    const triangle = (x) =>
      polygon([
        [
          [x, 0],
          [x + 2, 0],
          [x, 2],
          [x, 0],
        ].map((vertex) => vertex.map((value) => value * unit)),
      ]);
    const shared = intersection(triangle(0), triangle(1));
    same(
      mapVertices(shared, (x, y) => [Math.round(x / unit), Math.round(y / unit)]),
      'POLYGON ((1 0, 2 0, 1 1, 1 0))',
    );
  });
});

it('unites a heap of discs by halves to the same area as one by one', () => {
  const shapes = new Shapes(1);
  const discs = shapes.some(150, 150, () => buffer(point([4 * shapes.next(), 4 * shapes.next()]), 1));
  expect(area(unaryUnion(geometryCollection(discs)))).toBeCloseTo(
    area(discs.reduce((all, disc) => union(all, disc))),
    10,
  );
});

it('settles many segments that pass within ulps of one point, in lines and in areas', () => {
  const shapes = new Shapes(2);
  const through = () => {
    const [dx, dy] = [shapes.next(), shapes.next() - 0.5];
    return [
      [0.3 - dx, 0.7 - dy],
      [0.3 + dx, 0.7 + dy],
    ];
  };
  const segments = shapes.some(60, 60, through);
  const lines = multiLineString(segments.map((ends) => lineString(ends)));
  expect(isSimple(node(lines))).toBe(true);
  expect(length(node(lines))).toBeCloseTo(length(lines), 10);
  expect(isValid(unaryUnion(polygon([segments.flat()])))).toBe(true);
});

it.each([
  [
    'splits a polygon at a neck that closes',
    'POLYGON ((0 0, 5 1.9, 10 0, 10 4, 5 2.1, 0 4, 0 0))',
    1,
    'MULTIPOLYGON (((0 0, 5 2, 0 4, 0 0)), ((5 2, 10 0, 10 4, 5 2)))',
  ],
  [
    'drops what collapses',
    'GEOMETRYCOLLECTION (LINESTRING (0 0, 0.1 0), POLYGON ((0 0, 9 0, 9 0.1, 0 0)), POINT (0.5 -0.5))',
    1,
    'GEOMETRYCOLLECTION (POINT (1 0))',
  ],
  ['gives short decimals', 'POINT Z (0.31 0.89 0.123)', 0.3, 'POINT Z (0.3 0.9 0.123)'],
  ['leaves alone what is finer than doubles', box(1e7, 0, 1e7 + 0.1, 1), 1e-12, box(1e7, 0, 1e7 + 0.1, 1)],
])('reducing precision %s', (_, wkt, gridSize, expected) => same(reducePrecision(readWkt(wkt), gridSize), expected));

it('settles a ring that runs to and fro within ulps of one line', () => {
  const shapes = new Shapes(5);
  const along = shapes.some(100, 100, () => 6 * shapes.next());
  const ring = [...along.map((x) => [x, 0.3 * x + 1 + 1e-15 * shapes.next()]), [3, 9]];
  const filled = unaryUnion(polygon([ring]));
  expect(isValid(filled)).toBe(true);
  expect(area(filled)).toBeCloseTo(area(polygon([ring])), 10);
});

describe('polygonize', () => {
  it('tells dangles from cut edges', () => {
    const found = polygonizeFull(
      readWkt(
        'MULTILINESTRING ((0 0, 1 0, 0 1, 0 0), (0 0, -5 0), (-5 0, -6 0, -5 1, -5 0), (0 0, 0 -1), (0 -1, 0 -2))',
      ),
    );
    expect([found.polygons.parts.length, length(found.dangles), length(found.cutEdges)]).toEqual([2, 2, 5]);
  });

  it('joins lines that cross only on request', () => {
    const lines = readWkt('MULTILINESTRING ((0 1, 3 1), (0 2, 3 2), (1 0, 1 3), (2 0, 2 3))');
    expect([area(polygonizeFull(lines).polygons), area(polygonizeFull(lines, { node: true }).polygons)]).toEqual([
      0, 1,
    ]);
  });
});
