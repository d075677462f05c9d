import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { anyGeometry } from '../../../testing/any-geometry.ts';
import { readFiles } from '../../formats/files/read-files.ts';
import { readWkt } from '../../formats/wkt/read.ts';
import { writeWkt } from '../../formats/wkt/write.ts';
import { lineString, multiLineString, polygon } from '../../geometry/constructors.ts';
import { mapVertices } from '../../geometry/editor.ts';
import { TopobenchError } from '../../geometry/errors.ts';
import { normalize } from '../compare/normalize.ts';
import { isValid } from '../validity/validate.ts';
import { advise } from './advise.ts';
import { applyAdvice } from './apply.ts';

const SHELL = '(0 0, 10 0, 10 10, 0 10, 0 0)';
const SQUARE = `POLYGON (${SHELL})`;
const listed = (g, options?) => advise(g, options).map(({ kind, at }) => `${kind} ${at.join(' ')}`);

describe('advice, with its place and its fix', () => {
  it.each([
    ['POLYGON ((0 0, 10 0, 10 0, 10 0, 10 10, 0 10, 0 0))', 'repeated-vertex 10 0', SQUARE],
    ['POLYGON ((0 0, 10 0, 10 10, 0 10, 0 0, 0 0))', 'repeated-vertex 0 0', SQUARE],
    ['POLYGON ((0 0, 10 0, 10 10, 0 10, 0 1e-9, 0 0))', 'repeated-vertex 0 1e-9', SQUARE],
    ['LINESTRING Z (0 0 NaN, 0 0 NaN, 1 1 2)', 'repeated-vertex 0 0', 'LINESTRING Z (0 0 NaN, 1 1 2)'],
    ['POLYGON ((0 0, 10 0, 10 10, 30 30, 10 10, 0 10, 0 0))', 'spike 30 30', SQUARE],
    ['POLYGON ((0 0, 10 0, 10 10, 0 10, 0 0, -9 -9, 0 0))', 'spike -9 -9', 'POLYGON ((0 0, 10 0, 10 10, 0 10, 0 0))'],
    ['POLYGON ((-9 -9, 0 0, 10 0, 10 10, 0 10, 0 0, -9 -9))', 'spike -9 -9', SQUARE],
    [
      'POLYGON ((0 0, 10 0, 10 10, 5.01 10, 5 9000, 5 10, 0 10, 0 0))',
      'spike 5 9000',
      'POLYGON ((0 0, 10 0, 10 10, 5.01 10, 5 10, 0 10, 0 0))',
    ],
    ['LINESTRING (0 0, 5 0, 5 9, 5 0, 9 0)', 'spike 5 9', 'LINESTRING (0 0, 5 0, 9 0)'],
    [`POLYGON (${SHELL}, (1 1, 5 1.001, 9 1, 1 1))`, 'sliver 1 1', SQUARE],
    [`MULTIPOLYGON (((20 0, 99 0, 99 0.01, 20 0.01, 20 0)), (${SHELL}))`, 'sliver 20 0', `MULTIPOLYGON ((${SHELL}))`],
    ['POLYGON ((0 0, 100 0, 100 0.000001, 0 0.000001, 0 0))', 'sliver 0 0', undefined],
    [
      `POLYGON (${SHELL}, (5 1e-9, 3 3, 7 3, 5 1e-9))`,
      'near-touch 5 1e-9',
      'POLYGON ((0 0, 5 1e-9, 10 0, 10 10, 0 10, 0 0), (5 1e-9, 3 3, 7 3, 5 1e-9))',
    ],
    [
      'MULTILINESTRING ((0 0, 5 0), (5.00001 0, 9 9))',
      'near-touch 5 0',
      'MULTILINESTRING ((0 0, 5.00001 0), (5.00001 0, 9 9))',
    ],
    [
      'MULTILINESTRING Z ((0 0 0, 8 0 4), (2 1e-7 9, 2 5 9))',
      'near-touch 2 1e-7',
      'MULTILINESTRING Z ((0 0 0, 2 1e-7 1, 8 0 4), (2 1e-7 9, 2 5 9))',
    ],
    ['POLYGON ((0 0, 10 0, 10 10, 5 1e-12, 0 10, 0 0))', 'near-touch 5 1e-12', undefined],
    ['POLYGON ((0 0, 0 10, 10 10, 10 0, 0 0))', 'ring-direction 0 0', SQUARE],
    [`POLYGON (${SHELL}, (1 1, 2 1, 2 2, 1 1))`, 'ring-direction 1 1', `POLYGON (${SHELL}, (1 1, 2 2, 2 1, 1 1))`],
    [
      'LINESTRING Z (170.1 40 0, -170.1 50 8)',
      'antimeridian-jump 170.1 40',
      'MULTILINESTRING Z ((170.1 40 0, 180 45 4), (-180 45 4, -170.1 50 8))',
    ],
    ['SRID=4326;POINT (37.77 -122.42)', 'swapped-axes 37.77 -122.42', 'POINT (-122.42 37.77)'],
    ['POINT (-33.87 151.21)', 'swapped-axes -33.87 151.21', 'POINT (151.21 -33.87)'],
    ['POINT (51.5074 -0.1278)', 'swapped-axes 51.5074 -0.1278', 'POINT (-0.1278 51.5074)'],
    [
      'POLYGON ((40.701 -74.011, 40.701 -73.99, 40.72 -73.99, 40.701 -74.011))',
      'swapped-axes 40.701 -74.011',
      'POLYGON ((-74.011 40.701, -73.99 40.701, -73.99 40.72, -74.011 40.701))',
    ],
  ])('%s: %s', (wkt, expected, fixed) => {
    const g = readWkt(wkt);
    expect(listed(g)).toEqual([expected]);
    const [item] = advise(g);
    expect(item.fix && writeWkt(applyAdvice(g, item))).toBe(fixed);
  });

  it('cuts the box of RFC 7946 at the antimeridian, and leaves other parts alone', () => {
    const g = readWkt(`SRID=4326;MULTIPOLYGON ((${SHELL}), ((170 40, -170 40, -170 50, 170 50, 170 40)))`);
    expect(listed(g)).toEqual(['antimeridian-jump 170 40', 'antimeridian-jump -170 50']);
    const halves = '((170 40, 180 40, 180 50, 170 50, 170 40)), ((-170 40, -170 50, -180 50, -180 40, -170 40))';
    const cut = applyAdvice(g, advise(g)[0]);
    expect(normalize(cut)).toEqual(normalize(readWkt(`SRID=4326;MULTIPOLYGON ((${SHELL}), ${halves})`)));
    expect(listed(cut)).toEqual([]);
  });

  it('makes many fixes at once', () => {
    const g = readWkt('POLYGON ((0 0, 0 10, 0 10, 10 10, 40 40, 10 9.9, 10 0, 0 0), (1 1, 5 1.001, 9 1, 1 1))');
    expect(writeWkt(applyAdvice(g, advise(g)))).toBe('POLYGON ((0 0, 10 0, 10 9.9, 10 10, 0 10, 0 0))');
  });

  it('refuses a fix that would break a valid geometry, or leave nothing', () => {
    const g = readWkt(`POLYGON (${SHELL}, (5 1e-9, 3 5, 5 10, 7 5, 5 1e-9))`);
    expect(() => applyAdvice(g, advise(g))).toThrow('would make the geometry invalid');
    const thin = readWkt('MULTIPOLYGON (((0 0, 9 0, 9 0.001, 0 0)), ((0 5, 9 5, 9 5.001, 0 5)))');
    expect(() => applyAdvice(thin, advise(thin))).toThrow('leave nothing');
  });
});

describe('no advice', () => {
  it.each([
    ['a plain square', SQUARE],
    ['nothing', 'GEOMETRYCOLLECTION (POLYGON EMPTY, POINT EMPTY)'],
    ['an exact touch', `POLYGON (${SHELL}, (5 0, 3 3, 7 3, 5 0))`],
    ['a bow tie, whose area cancels', 'POLYGON ((0 0, 100 60, 100 0, 0 60.0001, 0 0))'],
    ['a collapsed ring', 'POLYGON ((0 0, 1 1, 1 1, 0 0))'],
    ['a NaN', 'LINESTRING (0 0, 0 0, NaN 1)'],
    ['a vehicle that waits', 'LINESTRING M (0 0 1, 0 0 2, 5 5 3)'],
    ['a box round the world', 'SRID=4326;POLYGON ((-180 -85, 180 -85, 180 85, -180 85, -180 -85))'],
    ['the equator', 'SRID=4326;LINESTRING (-180 0, 180 0)'],
    ['a wide drawing', 'LINESTRING (-100 0, 100 10)'],
    ['metres', 'SRID=3857;LINESTRING (170 40, -170 50, 40 120)'],
    ['a tall drawing', 'POLYGON ((10 100, 30 100, 30 120, 10 100))'],
    ['places on land, and a ship', 'SRID=4326;GEOMETRYCOLLECTION (POINT (2.35 48.85), POINT (-30.5 40.2))'],
    ['Nairobi', 'SRID=4326;POINT (36.82 -1.29)'],
  ])('for %s', (_, wkt) => {
    expect(listed(readWkt(wkt))).toEqual([]);
  });

  it('for a river, which is thin but drawn to suit its width', () => {
    const bank = (side) => Array.from({ length: 500 }, (_, i) => [1000 + 10 * i, 20 * Math.sin(i / 9) + side]);
    expect(listed(polygon([[...bank(0), ...bank(2).reverse(), bank(0)[0]]]))).toEqual([]);
  });

  it('for valid counties, but for true repeats and spikes; and swapped, nearly all of them are noticed', async () => {
    const path = createRequire(import.meta.url).resolve('us-atlas/counties-10m.json');
    const [{ features }] = await readFiles([{ name: 'counties.json', bytes: readFileSync(path) }]);
    const counties = features.map(({ geometry }) => geometry).filter((g) => isValid(g));
    const found = counties.flatMap((g) => advise(g, { ringDirection: false }));
    expect(found.filter(({ kind }) => kind !== 'repeated-vertex' && kind !== 'spike')).toEqual([]);
    expect(found.length).toBeLessThan(counties.length / 30);
    const noticed = counties.filter((g) => advise(mapVertices(g, (x, y) => [y, x]))[0]?.kind === 'swapped-axes');
    expect(noticed.length).toBeGreaterThan(0.99 * counties.length);
  });
});

describe('on any input', () => {
  it('gives finite places, and a fix is made or clearly refused', () => {
    const ordinate = fc.constantFrom(0, 1e-9, 1, 5, 10, 10.000001, 175, -175, 180, 1e300, Number.NaN);
    fc.assert(
      fc.property(anyGeometry({ ordinate }), (g) => {
        const advice = advise(g);
        for (const chosen of [advice, ...advice]) {
          try {
            expect(isValid(applyAdvice(g, chosen)) || !isValid(g)).toBe(true);
          } catch (error) {
            expect(error).toBeInstanceOf(TopobenchError);
          }
        }
        expect(advice.every(({ at }) => at.every(Number.isFinite))).toBe(true);
      }),
      { numRuns: 1000 },
    );
  });

  it('lists 10,000 items, with room for the rare kind', () => {
    const zigzag = lineString(Array.from({ length: 30_000 }, (_, i) => [i / 4, (i % 2) * 1000]));
    const advice = advise(multiLineString([zigzag, readWkt('LINESTRING (-9 -9, -9 -9, -5 -5)')]));
    expect([advice.length, advice.truncated, advice.at(-1).kind]).toEqual([10_000, true, 'repeated-vertex']);
  });
});
