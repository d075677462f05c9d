import { describe, expect, it } from 'vitest';
import { box, column, layerFrom } from '../../../testing/layers.ts';
import { forAll } from '../../../testing/property.ts';
import { densify } from '../../algorithms/edit/densify.ts';
import { area } from '../../algorithms/measure/area.ts';
import { polygonize } from '../../algorithms/noding/polygonize.ts';
import { isValid } from '../../algorithms/validity/validate.ts';
import { featureOf, layerOf } from '../../formats/layer.ts';
import { writeWkt } from '../../formats/wkt/write.ts';
import { geometryCollection } from '../../geometry/constructors.ts';
import { vertexCount } from '../../geometry/traversal.ts';
import { checkCoverage } from './check.ts';
import { dissolveLayer } from './dissolve.ts';
import { simplifyCoverage } from './simplify.ts';

const check = (wkts, options?) =>
  checkCoverage(
    layerFrom(
      'test',
      wkts.map((wkt) => [wkt]),
    ),
    options,
  );
const summary = ({ findings }) => findings.map(({ kind, features, geometry }) => [kind, features, area(geometry)]);

describe('the coverage check', () => {
  it('finds nothing where polygons share their vertices', () => {
    expect(check([box(0, 0, 1, 1), box(1, 0, 2, 1), box(2, 1, 3, 2), null, 'POINT (0.5 0.5)']).findings).toEqual([]);
  });

  it('finds overlaps, of a polygon inside another and of twins too', () => {
    expect(summary(check([box(0, 0, 4, 4), box(3, 3, 5, 5), box(1, 1, 2, 2), box(1, 1, 2, 2)]))).toEqual([
      ['overlap', [0, 1], 1],
      ['overlap', [0, 2], 1],
      ['overlap', [0, 3], 1],
      ['overlap', [2, 3], 1],
    ]);
  });

  it('finds a gap an ulp wide, and one enclosed by touches, less its island', () => {
    const hairline = [
      'POLYGON ((0 0, 1 0, 1 2, 0 2, 0 0))',
      'POLYGON ((1 0, 2 0, 2 2, 1 2, 1.0000000000000002 1, 1 0))',
    ];
    expect(summary(check(hairline))).toEqual([['gap', [0, 1], 2 ** -52]]);
    const ring = [box(3, 0, 6, 3), box(0, 3, 3, 6), box(6, 3, 9, 6), box(3, 6, 6, 9), box(4, 4, 5, 5)];
    expect(summary(check(ring))).toEqual([['gap', [0, 1, 2, 3, 4], 8]]);
    expect(check(ring, { maxGapWidth: 0.9 }).findings).toEqual([]);
  });

  it('finds a vertex in the middle of a neighbour’s edge', () => {
    const [finding] = check([box(0, 0, 1, 2), 'POLYGON ((1 0, 2 0, 2 2, 1 2, 1 1, 1 0))']).findings;
    expect(finding).toMatchObject({ kind: 'mismatched-edge', at: [1, 1], features: [0, 1] });
    expect(finding.message).toMatch(/^Feature 1 has a vertex .* edge of feature 0/);
  });

  it('says which features it took as repaired', () => {
    expect(check([box(5, 5, 6, 6), 'POLYGON ((0 0, 2 2, 2 0, 0 2, 0 0))']).notes).toEqual([
      'Taken as repaired: 1 invalid feature (1).',
    ]);
  });
});

it('dissolves by value, keeping null, 1 and "1" apart', () => {
  const rows = [1, 1, '1', null].map((kind, i) => [box(i, 0, i + 1, 1), { kind }]);
  const dissolved = dissolveLayer(layerFrom('test', rows), 'kind');
  expect([column(dissolved, 'kind'), column(dissolved, 'count')]).toEqual([
    [1, '1', null],
    [2, 1, 1],
  ]);
  expect(dissolved.features.map(({ geometry }) => [geometry.type, area(geometry)])).toEqual([
    ['Polygon', 2],
    ['Polygon', 1],
    ['Polygon', 1],
  ]);
});

describe('simplifying a coverage', () => {
  it('drops a wiggle from both sides of a border, and keeps Z', () => {
    const layer = layerFrom('test', [
      ['POLYGON Z ((5.1 5 9, 5 10 1, 0 10 2, 0 0 3, 5 0 4, 5.1 5 9))'],
      ['POLYGON ((5 0, 10 0, 10 10, 5 10, 5.1 5, 5 0))'],
    ]);
    expect(simplifyCoverage(layer, 1).features.map(({ geometry }) => writeWkt(geometry))).toEqual([
      'POLYGON Z ((5 10 1, 0 10 2, 0 0 3, 5 0 4, 5 10 1))',
      'POLYGON ((5 0, 10 0, 10 10, 5 10, 5 0))',
    ]);
  });

  it('opens no gap or overlap, and leaves every feature valid', () => {
    let dropped = 0;
    const make = (shapes) => [
      polygonize(densify(geometryCollection(shapes.some(2, 3, () => shapes.blob(30))), 0.5), { node: true }),
      3 * shapes.next(),
    ];
    forAll(60, make, ([faces, tolerance]) => {
      const simplified = simplifyCoverage(layerOf(faces.parts.map(featureOf)), tolerance);
      const all = geometryCollection(simplified.features.map(({ geometry }) => geometry));
      expect(checkCoverage(simplified)).toEqual({ findings: [], notes: [] });
      expect(isValid(all) && all.parts.every((part) => area(part) > 0)).toBe(true);
      dropped += vertexCount(faces) - vertexCount(all);
    });
    expect(dropped).toBeGreaterThan(1000);
  });
});
