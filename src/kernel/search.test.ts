import { expect, it } from 'vitest';
import { forAll } from '../../testing/property.ts';
import { sequenceFromVertices } from '../geometry/sequence.ts';
import { LineworkBuilder } from './linework.ts';
import { PairList } from './pair-list.ts';
import { ON_SEGMENT, rayCrossing } from './ring-location.ts';
import { pairsBetween, pairsWithin } from './segment-pairs.ts';
import { SegmentTree } from './segment-tree.ts';
import { OVERLAP } from './segments.ts';
import { sweep } from './sweep.ts';
import { sweepWindings } from './sweep-queries.ts';
import { WindingLocator } from './winding-locator.ts';

function lineworkOf(paths, close = false) {
  const linework = new LineworkBuilder(0);
  for (const vertices of paths) linework.addPath(sequenceFromVertices(vertices), close);
  return linework;
}

function segmentsOf({ starts }) {
  return starts
    .slice(1)
    .flatMap((end, path) => Array.from({ length: end - starts[path] - 1 }, (_, i) => starts[path] + i));
}

function listed({ entries }) {
  return Array.from({ length: entries.length / 3 }, (_, i) => entries.slice(3 * i, 3 * i + 3).join(' ')).sort();
}

/** Paths on a grid, some of them shaken by an ulp, and long smooth ones. */
function somePaths(shapes) {
  const shake = shapes.next() < 0.5 ? 0 : Number.EPSILON;
  const wave = (i) => [i / 5, Math.round(3 + 3 * Math.sin(i / 7 + shapes.next() / 9))];
  const paths = shapes.some(1, 4, () => (shapes.next() < 0.8 ? shapes.gridVertices(1, 9) : shapes.some(20, 40, wave)));
  return paths.map((path) => path.map((vertex) => vertex.map((value) => value * (1 + shake * shapes.whole(-1, 1)))));
}

it('the tree and the sweep find the pairs that comparing all segments finds', () => {
  forAll(
    400,
    (shapes) => [somePaths(shapes), somePaths(shapes)],
    ([first, second]) => {
      const [a, b] = [lineworkOf(first), lineworkOf(second)];
      const [within, between, swept] = [new PairList(), new PairList(), new PairList()];
      for (const s of segmentsOf(a)) {
        for (const t of segmentsOf(a)) if (s < t) within.testWithin(a.xy, s, t);
        for (const t of segmentsOf(b)) between.test(a.xy, s, b.xy, t);
      }
      sweep(a, (s, t) => swept.testWithin(a.xy, s, t) ?? false);
      expect(listed(pairsWithin(new SegmentTree(a)))).toEqual(listed(within));
      expect(listed(swept)).toEqual(listed(within));
      expect(listed(pairsBetween(new SegmentTree(a), new SegmentTree(b)))).toEqual(listed(between));
    },
  );
});

it('finds the one crossing among long spikes, where boxes are no help', () => {
  const star = Array.from({ length: 4000 }, (_, i) =>
    [Math.cos, Math.sin].map((f) => (i % 2 ? 1 : 1000) * f((Math.PI * i) / 2000)),
  );
  const cut = [
    [999.5, 0],
    [999.5, 0.1],
  ];
  expect(pairsWithin(new SegmentTree(lineworkOf([star, cut]))).entries).toEqual([0, 4000, 32]);
});

it('windings are the same by scan, tree and raster', () => {
  forAll(
    60,
    (shapes) => [somePaths(shapes)],
    ([paths], shapes) => {
      const linework = lineworkOf(paths, true);
      const locator = new WindingLocator(
        linework,
        paths.map(() => 1),
      );
      for (const [x, y] of shapes.some(400, 400, () => [shapes.whole(-2, 34) / 4, shapes.whole(-2, 26) / 4])) {
        const crossings = segmentsOf(linework).map((s) => rayCrossing(...linework.xy.subarray(2 * s, 2 * s + 4), x, y));
        const winding = crossings.reduce((sum, crossing) => sum + (crossing === ON_SEGMENT ? 0 : crossing), 0);
        expect(`${locator.winding(x, y)} ${locator.touched}`).toBe(`${winding} ${crossings.includes(ON_SEGMENT)}`);
      }
    },
  );
});

function windingByScan(linework, x, y) {
  const crossings = segmentsOf(linework).map((s) => rayCrossing(...linework.xy.subarray(2 * s, 2 * s + 4), x, y));
  const winding = crossings.reduce((sum, crossing) => sum + (crossing === ON_SEGMENT ? 0 : crossing), 0);
  return `${winding} ${crossings.includes(ON_SEGMENT)}`;
}

it('one sweep gives the windings of many points, on the paths too', () => {
  forAll(
    150,
    (shapes) => [somePaths(shapes)],
    ([paths], shapes) => {
      const linework = lineworkOf(paths, true);
      const points = shapes.some(200, 200, () => [shapes.whole(-1, 17) / 2, shapes.whole(-1, 13) / 2]);
      const { places, windings, touched } = sweepWindings(linework, [1, 1, 1, 1], points.flat());
      const swept = points.map(([x, y]) => `${windings[places.find(x, y)]} ${touched[places.find(x, y)] === 1}`);
      expect(swept).toEqual(points.map(([x, y]) => windingByScan(linework, x, y)));
    },
  );
});

it('a coil is regrouped by place, and gives the same pairs and windings', () => {
  const coil = Array.from({ length: 2400 }, (_, i) =>
    [Math.cos, Math.sin].map((f) => Math.round((9 + i / 40) * f(i / 12))),
  );
  const linework = lineworkOf([coil], true);
  const tree = new SegmentTree(linework);
  expect(tree.byPlace).not.toBe(tree);
  const swept = new PairList();
  sweep(linework, (s, t) => swept.testWithin(linework.xy, s, t) ?? false);
  expect(listed(pairsWithin(tree))).toEqual(listed(swept));
  const locator = new WindingLocator(linework, [1], tree);
  for (let i = 0; i < 600; i++) {
    const [x, y] = [((i * 37) % 61) / 2 + 10, ((i * 53) % 67) / 2];
    expect(`${locator.winding(x, y)} ${locator.touched}`).toBe(windingByScan(linework, x, y));
  }
});

it('of many segments that end in one point, each is in a few pairs, and all that overlap or pass through are paired', () => {
  const rays = Array.from({ length: 1000 }, (_, i) => [
    [0, 0],
    [i % 2 ? 1000 : -1000, i],
  ]);
  const along = [
    [0, 0],
    [2000, 1002],
  ];
  const through = [
    [0, -1],
    [0, 1],
  ];
  const { entries } = pairsWithin(new SegmentTree(lineworkOf([...rays, along, through])));
  const pairs = listed({ entries }).map((pair) => pair.split(' ').map(Number));
  expect(pairs.length).toBeLessThan(4000);
  expect(pairs.filter(([, , how]) => how & OVERLAP).map(([s, t]) => [s, t])).toEqual([[1002, 2000]]);
  expect(pairs.filter(([, t]) => t === 2002)).toHaveLength(1001);
  expect(new Set(pairs.filter(([, t]) => t !== 2002).flatMap((pair) => pair.slice(0, 2))).size).toBe(1001);
});
