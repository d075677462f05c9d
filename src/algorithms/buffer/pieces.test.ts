import { expect, it } from 'vitest';
import { forAll } from '../../../testing/property.ts';
import { lineString, multiPolygon, polygon } from '../../geometry/constructors.ts';
import { primitives } from '../../geometry/traversal.ts';
import { area } from '../measure/area.ts';
import { symDifference } from '../overlay/overlay.ts';
import { makeValid } from '../repair/make-valid.ts';
import { buffer } from './buffer.ts';
import { growInPieces, shrinkInPieces } from './pieces.ts';
import { styleOf } from './style.ts';

const ringCounts = (g) =>
  primitives(g)
    .map(({ rings }) => rings.length)
    .sort();

it('a buffer with corners is the same in pieces as at once, without cracks', () => {
  const make = (shapes) => {
    const vertices = shapes.some(3, 25, () => [10 * shapes.next(), 10 * shapes.next()]);
    const ring = [...vertices, vertices[0]];
    const options = { join: shapes.pick(['mitre', 'bevel']), cap: shapes.pick(['round', 'flat', 'square']) };
    const g = shapes.pick([lineString(vertices), lineString(ring), makeValid(polygon([ring]))]);
    return [g, shapes.pick(g.type === 'LineString' ? [0.05, 1, 20] : [-0.2, 0.05, 1, 20]), options];
  };
  forAll(150, make, ([g, distance, options]) => {
    const style = styleOf(distance, options);
    const [lines, areas] = g.type === 'LineString' ? [[g.coordinates], []] : [[], primitives(g)];
    const pieced = multiPolygon(distance < 0 ? shrinkInPieces(areas, style) : growInPieces([], lines, areas, style));
    const whole = buffer(g, distance, options);
    expect(area(symDifference(pieced, whole))).toBeLessThan(1e-9);
    expect(ringCounts(pieced)).toEqual(ringCounts(whole));
  });
});

it('the teeth of a comb merge under a wide mitred buffer', () => {
  const teeth = Array.from({ length: 4000 }, (_, i) => [i >> 1, (i + 1) & 2 ? 900 : 1]);
  const comb = polygon([[[1999, 0], [0, 0], ...teeth.slice(1, -1), [1999, 0]]]);
  const result = buffer(comb, 300, { join: 'mitre' });
  expect([ringCounts(result), area(result)]).toEqual([[1], (1999 + 600) * (900 + 600)]);
});

it.each([300, -300])('so do those of a line that is buffered on one side, by %d', (distance) => {
  const teeth = Array.from({ length: 4000 }, (_, i) => [i >> 1, (i + 1) & 2 ? 900 : 1]);
  const options = { join: 'mitre', singleSided: true };
  const result = buffer(lineString(teeth), distance, options);
  // Each further pair of teeth adds a strip two units wide, which reaches past their ends on one side.
  const fewer = buffer(lineString(teeth.slice(0, 3600)), distance, options);
  expect([ringCounts(result), area(result) - area(fewer)]).toEqual([[1], 200 * (899 + 300)]);
});
