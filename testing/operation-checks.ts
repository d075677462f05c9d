// What the tests of the operations share: WKT in and out, awkward inputs, and GEOS's answers by function name.
import { expect } from 'vitest';
import { validate } from '../src/algorithms/validity/validate.ts';
import { readWkt } from '../src/formats/wkt/read.ts';
import { writeWkt } from '../src/formats/wkt/write.ts';
import { lineString, multiPoint, point } from '../src/geometry/constructors.ts';
import { envelope } from '../src/geometry/envelope.ts';
import { isEmpty } from '../src/geometry/traversal.ts';
import { fromGeos, geos, geosNumber, withGeos } from './geos.ts';
import { FAMILIES } from './random-shapes.ts';

const isWkt = (value) => typeof value === 'string' && /^(SRID=|[A-Z]+( [ZM]+)? (\(|EMPTY))/.test(value);

/** Calls an operation with WKT for its geometries, and gives a geometry back as WKT. */
export function onWkt(operation, ...given) {
  const result = operation(...given.map((value) => (isWkt(value) ? readWkt(value) : value)));
  return result?.layout ? writeWkt(result) : result;
}

export function geosShape(name, geometries, ...values) {
  return withGeos(geometries, (...pointers) => fromGeos(geos[`GEOS${name}`](...pointers, ...values)));
}

export function geosMeasure(name, geometries) {
  return withGeos(geometries, (...pointers) => geosNumber((address) => geos[`GEOS${name}`](...pointers, address)));
}

export function expectNear(actual, expected, slack) {
  if (actual !== expected) expect(Math.abs(actual - expected), `${actual} for ${expected}`).toBeLessThanOrEqual(slack);
}

export function expectValid(g) {
  expect(validate(g).map(({ message }) => message)).toEqual([]);
}

/** The longer side of the envelope, and a few units in the last place of the largest ordinate. */
export function scaleOf(g) {
  const { minX, minY, maxX, maxY } = envelope(g);
  const rounding = 32 * Number.EPSILON * Math.max(0, -minX, -minY, maxX, maxY);
  return { size: Math.max(0, maxX - minX, maxY - minY), rounding };
}

/** A valid geometry that is not empty: any type on a small grid, or an area of one of the hard families. */
export function awkward(shapes) {
  const g = shapes.next() < 0.5 ? shapes.gridGeometry() : shapes.pick(shapes.pair(shapes.pick(FAMILIES)));
  return isEmpty(g) ? awkward(shapes) : g;
}

export function awkwardArea(shapes) {
  const g = shapes.pick(shapes.pair(shapes.pick(FAMILIES)));
  return isEmpty(g) ? awkwardArea(shapes) : g;
}

const anywhere = (shapes) => [10 * shapes.next(), 10 * shapes.next()];

/** Points, and a line, in general position, where an answer has no ties. */
export const scatter = (shapes, least = 3, most = 40) =>
  multiPoint(shapes.some(least, most, () => point(anywhere(shapes))));
export const scribble = (shapes, most = 12) => lineString(shapes.some(2, most, () => anywhere(shapes)));
