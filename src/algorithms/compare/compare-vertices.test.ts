import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { anyGeometry } from '../../../testing/any-geometry.ts';
import { readWkt } from '../../formats/wkt/read.ts';
import { lineString, multiPoint, point } from '../../geometry/constructors.ts';
import { reverse } from '../edit/direction.ts';
import { compareVertices } from './compare-vertices.ts';
import { VertexList } from './vertex-list.ts';

const SQUARE = 'POLYGON ((0 0, 10 0, 10 10, 0 10, 0 0))';

function changes(a, b) {
  const { moved, added, removed } = compareVertices(readWkt(a), readWkt(b));
  const text = ({ ordinates }) => ordinates.join(' ');
  return [
    ...moved.map(({ from, to }) => `${text(from)} > ${text(to)}`),
    ...added.map((vertex) => `+${text(vertex)}`),
    ...removed.map((vertex) => `-${text(vertex)}`),
  ];
}

describe('compareVertices', () => {
  it.each([
    ['another start and direction', SQUARE, 'POLYGON ((10 10, 10 0, 0 0, 0 10, 10 10))', []],
    ['a vertex dragged far', SQUARE, 'POLYGON ((0 0, 10 0, 70 90, 0 10, 0 0))', ['10 10 > 70 90']],
    ['the start moved, reversed', SQUARE, 'POLYGON ((10 0, -30 -9, 0 10, 10 10, 10 0))', ['0 0 > -30 -9']],
    ['one ulp', SQUARE, 'POLYGON ((0 0, 10.000000000000002 0, 10 10, 0 10, 0 0))', ['10 0 > 10.000000000000002 0']],
    ['one came and one went', SQUARE, 'POLYGON ((0 0, 5 -1, 10 0, 10 10, 0 0))', ['+5 -1', '-0 10']],
    ['a move beside a newcomer', SQUARE, 'POLYGON ((0 0, 5 0, 11 1, 10 10, 0 10, 0 0))', ['10 0 > 11 1', '+5 0']],
    ['a repeat', 'LINESTRING (0 0, 1 1, 1 1, 2 0)', 'LINESTRING (0 0, 1 1, 2 0)', ['-1 1']],
    ['the end of a line', 'LINESTRING (0 0, 1 1, 2 0)', 'LINESTRING (-9 9, 1 1, 2 0)', ['0 0 > -9 9']],
    ['Z alone', 'LINESTRING Z (0 0 1, 1 1 2)', 'LINESTRING Z (0 0 1, 1 1 3)', ['1 1 2 > 1 1 3']],
    ['points in another order', 'MULTIPOINT (0 0, 5 5, 9 9)', 'MULTIPOINT (9 9, 5 6, 0 0)', ['5 5 > 5 6']],
    [
      'a shift onto its own vertices',
      SQUARE,
      'POLYGON ((10 0, 20 0, 20 10, 10 10, 10 0))',
      ['0 0 > 10 0', '10 0 > 20 0', '10 10 > 20 10', '0 10 > 10 10'],
    ],
    [
      'rounding, with another start',
      'POLYGON ((0.1 0, 9.9 0, 0 9.9, 0.1 0))',
      'POLYGON ((10 0, 0 10, 0 0, 10 0))',
      ['0.1 0 > 0 0', '9.9 0 > 10 0', '0 9.9 > 0 10'],
    ],
    [
      'like parts that change places',
      'MULTILINESTRING ((0 0, 1 0), (0 5, 1 5))',
      'MULTILINESTRING ((0 5, 1 5), (0 0, 1 0))',
      [],
    ],
    [
      'one part leaving a shared vertex',
      'MULTILINESTRING ((0 0, 5 5, 0 9), (9 0, 5 5, 9 9))',
      'MULTILINESTRING ((0 0, -20 5, 0 9), (9 9, 5 5, 9 0))',
      ['5 5 > -20 5'],
    ],
    ['an empty A', 'POINT EMPTY', 'POINT (1 2)', ['+1 2']],
  ])('tells %s', (_, a, b, expected) => {
    expect(changes(a, b)).toEqual(expected);
  });

  it('gives places, distances and the largest gap', () => {
    const a = readWkt('MULTIPOLYGON (EMPTY, ((0 0, 10 0, 10 10, 0 10, 0 0)))');
    expect(compareVertices(a, readWkt('POLYGON ((0 0, 10 0, 13 14, 0 10, 0 0))'))).toEqual({
      unchanged: 3,
      moved: [
        {
          from: { part: [1], ring: 0, vertex: 2, ordinates: [10, 10] },
          to: { part: [], ring: 0, vertex: 2, ordinates: [13, 14] },
          distance: 5,
        },
      ],
      added: [],
      removed: [],
      largestGap: {
        distance: 5,
        ends: [
          [10, 10],
          [13, 14],
        ],
      },
    });
    expect(() => compareVertices(a, readWkt('POINT (NaN 0)'))).toThrow('NaN');
  });

  it('accounts for every vertex once, and finds no change in a reversed copy', () => {
    const shapes = anyGeometry({ ordinate: fc.integer({ min: 0, max: 3 }) });
    fc.assert(
      fc.property(shapes, shapes, (a, b) => {
        const { unchanged, moved, added, removed } = compareVertices(a, b);
        expect(unchanged + moved.length + removed.length).toBe(new VertexList(a).count);
        expect(unchanged + moved.length + added.length).toBe(new VertexList(b).count);
        expect(compareVertices(a, reverse(a)).unchanged).toBe(new VertexList(a).count);
      }),
      { numRuns: 500 },
    );
  });

  it('copes with a long line that moved everywhere, and with many points at one place', () => {
    const wave = (lift) =>
      lineString(Array.from({ length: 20_000 }, (_, i) => [i, Math.sin(i) + lift * (1 + (i % 3))]));
    expect(compareVertices(wave(0), reverse(wave(0.001))).moved).toHaveLength(20_000);
    const heap = (x) => multiPoint(Array.from({ length: 20_000 }, () => point([x, 0])));
    expect(compareVertices(heap(0), heap(1)).moved).toHaveLength(20_000);
  });
});
