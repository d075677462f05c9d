import { describe, expect, it } from 'vitest';
import { box, column, layerFrom } from '../../../testing/layers.ts';
import { readWkt } from '../../formats/wkt/read.ts';
import { parseAttributeCondition } from './attribute-condition.ts';
import { loadToDegrees } from './degrees.ts';
import { featuresNear, filterLayer } from './filter.ts';

const geometry = readWkt(box(0, 0, 10, 10));
const layer = layerFrom('things', [
  ['POINT (5 5)', { name: 'inside', price: 9, code: '007' }],
  ['POINT (10 5)', { name: 'edge', price: 10, code: '7' }],
  ['LINESTRING (5 5, 15 5)', { name: 'line', price: 100, code: '70' }],
  [box(5, 5, 15, 15), { name: 'corner', price: null, code: null }],
  [box(-1, -1, 11, 11), { name: 'around', price: 1.5, code: 'x' }],
  ['POINT (13 14)', { name: 'far', price: 0, code: '' }],
  [null, { name: 'nowhere', price: 1, code: '1' }],
]);
const names = (conditions, options?) => column(filterLayer(layer, conditions, options), 'name').join(' ');

describe('a spatial filter', () => {
  it.each([
    ['intersects', 'inside edge line corner around', 'far'],
    ['contains', 'around', 'inside edge line corner far'],
    ['within', 'inside', 'edge line corner around far'],
    ['touches', 'edge', 'inside line corner around far'],
    ['overlaps', 'corner', 'inside edge line around far'],
    ['crosses', 'line', 'inside edge corner around far'],
  ])('keeps the features that %s, or the others that have a shape', (relation, kept, others) => {
    expect(names([{ relation, geometry }])).toBe(kept);
    expect(names([{ relation, geometry, not: true }])).toBe(others);
  });

  it('buffers by the true distance', () => {
    expect(names([{ relation: 'intersects', geometry, buffer: 5 }])).toContain('far');
    expect(names([{ relation: 'intersects', geometry, buffer: 4.9999 }])).not.toContain('far');
    expect(names([{ relation: 'within', geometry, buffer: 2 }])).toBe('inside edge around');
    expect(names([{ relation: 'intersects', geometry, buffer: -1 }])).toBe('inside line corner around');
  });

  it.each([
    ['=', 'far'],
    ['>=', 'far'],
    ['>', ''],
    ['<', 'inside edge line corner around'],
    ['!=', 'inside edge line corner around'],
    ['<=', 'inside edge line corner around far'],
  ])('compares the distance with %s', (comparison, kept) => {
    expect(names([{ geometry, comparison, distance: 5 }])).toBe(kept);
  });

  it('names the feature that it cannot test', () => {
    const broken = layerFrom('broken', [['POINT (1 1)'], ['POINT (NaN 1)']]);
    expect(() => filterLayer(broken, [{ relation: 'within', geometry }])).toThrow('Feature 1 of broken');
  });
});

describe('an attribute condition', () => {
  it.each([
    ['price < 10', 'inside around far nowhere'],
    ['price<>9', 'edge line around far nowhere'],
    ['price is null', 'corner'],
    ['"code" IS NOT NULL', 'inside edge line around far nowhere'],
    ['code = 007', 'inside'],
    ["code = '7'", 'edge'],
    ['code > 8', 'line'],
    ['name contains IN', 'inside line'],
    ["name = 'a or b = c'", ''],
  ])('%s', (text, kept) => expect(names([parseAttributeCondition(text)])).toBe(kept));

  it('combines with spatial ones', () => {
    const conditions = [{ relation: 'touches', geometry }, parseAttributeCondition('price >= 10')];
    expect(names(conditions)).toBe('edge');
    expect(names(conditions, { any: true })).toBe('edge line');
  });

  it.each([
    ['cost = 1', 'no field "cost" in things. It has "name", "price" and "code"'],
    ['price = cheap', 'holds numbers'],
    ['price', 'not a condition'],
    ['name = a and price < 3', 'several conditions'],
  ])('refuses %s', (text, words) => expect(() => names([parseAttributeCondition(text)])).toThrow(words));
});

describe('features nearby', () => {
  it('are sorted by metres on the ellipsoid, also across the antimeridian', () => {
    const places = layerFrom('places', [['POINT (-179 0)'], ['POINT (179.5 0)'], ['POINT (170 0)'], ['POINT EMPTY']]);
    const distances = column(featuresNear(places, readWkt('POINT (180 0)'), 200_000), 'distance_m');
    const degree = (6378137 * Math.PI) / 180;
    expect(distances).toEqual([expect.closeTo(degree / 2, 5), expect.closeTo(degree, 5)]);
  });

  it('are measured on the ground for a projected layer, not on its map', async () => {
    // At 60° north Web Mercator doubles distances, and a degree of longitude there is 55,800 m.
    const places = layerFrom('places', [['SRID=3857;POINT (1113.1949079 8399737.889818)', { distance_m: 'taken' }]]);
    const toDegrees = await loadToDegrees(places, 4326);
    const near = featuresNear(places, readWkt('SRID=4326;POINT (0 60)'), 600, { toDegrees });
    expect(near.features[0].properties).toEqual({ distance_m: 'taken', distance_m_2: expect.closeTo(558, 1) });
    expect(() => featuresNear(places, readWkt('POINT (0 60)'), 600)).toThrow('not a longitude');
  });
});
