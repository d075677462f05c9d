import { expect, test } from 'vitest';
import { edgeDistance } from '../../../testing/brute-force.ts';
import { crowdedLine, crowdedPair } from '../../../testing/crowded-shapes.ts';
import { expectNear } from '../../../testing/operation-checks.ts';
import { forAll } from '../../../testing/property.ts';
import { positionsOf } from '../../geometry/vertices.ts';
import { distance, frechetDistance, hausdorffDistance, intersects, lineString, point, polygon } from '../../index.ts';
import { FacetTree } from './facet-tree.ts';
import { facetDistance, facetsOf } from './facets.ts';
import { DistanceTarget } from './target.ts';

const distancesTo = (g, other) => positionsOf(g.coordinates).map((place) => edgeDistance(other, ...place));

test('the tree finds the first of the nearest facets, as a scan does', () => {
  forAll(
    60,
    (shapes) => [crowdedLine(shapes, 300)],
    ([g], shapes) => {
      const facets = facetsOf(g);
      const trees = [new FacetTree(facets), FacetTree.withoutCopies(facets)];
      for (const near of shapes.some(30, 30, () => shapes.pick(positionsOf(g.coordinates)))) {
        const reach = shapes.pick([0, 1e-15, 0.01, 1]);
        const [x, y] = near.map((value) => value + reach * (shapes.next() - 0.5));
        const all = Array.from({ length: facets.length / 4 }, (_, facet) => facetDistance(facets, facet, x, y));
        const least = Math.min(...all);
        expect(trees[0].nearest(x, y)).toMatchObject({ facet: all.indexOf(least), distance: least });
        // A copy that runs the other way may round otherwise.
        expectNear(trees[1].nearest(x, y).distance, least, 1e-15);
      }
    },
  );
});

test('distances between crowded lines are those of brute force', () => {
  forAll(
    80,
    (shapes) => crowdedPair(shapes, 160),
    ([a, b]) => {
      const all = [...distancesTo(a, b), ...distancesTo(b, a)];
      expectNear(distance(a, b), intersects(a, b) ? 0 : Math.min(...all), 1e-14);
      expectNear(hausdorffDistance(a, b), Math.max(...all), 1e-14);
    },
  );
});

test('a search of an area misses no facet that reaches into it', () => {
  forAll(
    30,
    (shapes) => [crowdedLine(shapes, 200), shapes.next() - 0.5, shapes.next() - 0.5, shapes.next()],
    ([g, x, y, size]) => {
      const corners = [0, 1, 2, 0].map((k) => [x + size * Math.cos(2 * k), y + size * Math.sin(2 * k)]);
      const area = polygon([corners]);
      const target = new DistanceTarget(area);
      const found = new Set();
      const holds = (u, v) => intersects(area, point([u, v]));
      new FacetTree(facetsOf(g)).searchArea(target.tree, holds, (facet) => found.add(facet));
      const places = positionsOf(g.coordinates);
      const missed = places.slice(1).filter((to, i) => !found.has(i) && intersects(area, lineString([places[i], to])));
      expect(missed).toEqual([]);
    },
  );
});

test('the Fréchet distance of long curves, whose table is filled in blocks, is that of the whole table', () => {
  const wave = (shapes) => {
    const [count, height, turns] = [shapes.whole(1, 300), shapes.next(), 20 * shapes.next()];
    const sway = shapes.pick([0, 0.3]);
    const at = (t) => [t + sway * Math.cos(turns * t), height * Math.sin(turns * t)];
    return lineString(Array.from({ length: count + 1 }, (_, i) => at(i / count)));
  };
  forAll(
    100,
    (shapes) => (shapes.next() < 0.7 ? [wave(shapes), wave(shapes)] : crowdedPair(shapes, 160)),
    ([a, b]) => {
      const columns = positionsOf(b.coordinates);
      const row = columns.map(() => Infinity);
      for (const [i, [x, y]] of positionsOf(a.coordinates).entries()) {
        for (let j = 0, diagonal = i === 0 ? 0 : Infinity; j < row.length; j++) {
          const reach = Math.min(diagonal, row[j], j > 0 ? row[j - 1] : Infinity);
          diagonal = row[j];
          row[j] = Math.max(reach, Math.hypot(x - columns[j][0], y - columns[j][1]));
        }
      }
      expectNear(frechetDistance(a, b), row.at(-1), 1e-14);
    },
  );
});
