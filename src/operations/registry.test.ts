import { expect, test } from 'vitest';
import { expectValid } from '../../testing/operation-checks.ts';
import * as library from '../index.ts';
import {
  isEmpty,
  isValid,
  listOperations,
  point,
  readWkt,
  runOperation,
  TopobenchError,
  validate,
  withSrid,
  writeWkt,
} from '../index.ts';

const KINDS = [
  'POINT EMPTY',
  'LINESTRING EMPTY',
  'POLYGON EMPTY',
  'GEOMETRYCOLLECTION EMPTY',
  'MULTIPOLYGON Z EMPTY',
  'POINT (20 30)',
  'MULTIPOINT (EMPTY, (20 30), (20 30), (40 60))',
  'LINESTRING (10 10, 40 60, 70 30, 10 40)',
  'LINESTRING ZM (10 10 1 2, 10 10 1 2, 50 10 3 4)',
  'LINEARRING (10 10, 50 10, 30 40, 10 10)',
  'MULTILINESTRING (EMPTY, (0 0, 30 30), (30 30, 60 0, 30 0, 30 30))',
  'POLYGON Z ((0 0 1, 60 0 2, 60 60 3, 0 60 4, 0 0 1), (30 0 1, 20 20 1, 40 20 1, 30 0 1))',
  'MULTIPOLYGON (EMPTY, ((0 0, 30 0, 30 30, 0 0)), ((30 30, 60 30, 60 60, 30 30)))',
  'GEOMETRYCOLLECTION (POINT M (5 5 1), LINESTRING (0 0, 70 70), GEOMETRYCOLLECTION (POLYGON ((0 0, 50 0, 0 50, 0 0)), POLYGON ((9 9, 60 9, 9 60, 9 9)), POINT EMPTY))',
];

const BROKEN = [
  'LINESTRING (5 5)',
  'LINESTRING (5 5, 5 5)',
  'POLYGON ((5 5))',
  'POLYGON ((0 0, 9 9, 0 0))',
  'POLYGON ((0 0, 10 10, 20 20, 0 0))',
  'POLYGON ((0 0, 40 0, 40 40))',
  'POLYGON (EMPTY, (0 0, 40 0, 40 40, 0 0))',
  'POLYGON ((0 0, 40 0, 40 40, 0 0), EMPTY)',
  'POLYGON ((0 0, 40 40, 40 0, 0 40, 0 0), (50 50, 60 50, 60 60, 50 50))',
  'POLYGON ((0 0, 40 0, NaN 40, 0 0))',
  'MULTIPOINT (1 1, Inf 2)',
];

const EXTREME = [
  'POLYGON ((0 0, 3e300 1e300, 1e300 4e300, 1e300 1e300, 0 0))',
  'LINESTRING (0 0, 3e-300 1e-300, 1e-300 4e-300)',
  'POLYGON ((0 0, 3e-200 1e-200, 1e-200 4e-200, 0 0))',
];

const all = listOperations();
const read = (text) => (text === undefined ? undefined : readWkt(text));

/** The result, or undefined for a clear refusal. */
function attempt(name, a, b, parameters) {
  try {
    return runOperation(name, { a: withSrid(readWkt(a), 4326), b: read(b) }, parameters);
  } catch (error) {
    if (error instanceof TopobenchError) return undefined;
    throw new Error(`${name} crashed on ${a} and ${b}: ${error}`, { cause: error });
  }
}

test.each(all)(
  '$name is in the library, and its example gives a valid result of its kind',
  ({ name, example, result: kind }) => {
    expect(library).toHaveProperty(name, expect.any(Function));
    const result = runOperation(name, { a: read(example.a), b: read(example.b) }, example.parameters);
    expect(result.kind).toBe(kind);
    if (kind === 'number') expect(result.value).toBeGreaterThan(0);
    if (kind !== 'geometry') return;
    expectValid(result.value);
    expect(isEmpty(result.value)).toBe(false);
    if (example.a) expect(writeWkt(result.value)).not.toBe(writeWkt(readWkt(example.a)));
  },
);

test.each(all)('$name gives a result or a clear refusal for every kind of input', ({ name, inputs, example }) => {
  const texts = [...KINDS, ...BROKEN, ...EXTREME];
  const others = inputs.length === 2 ? [example.b ?? KINDS[0], ...texts] : [undefined];
  const faults = [];
  let results = 0;
  for (const a of texts) {
    for (const b of others) {
      const result = attempt(name, a, b, example.parameters);
      if (!result) continue;
      results++;
      const fault = (what) => faults.push(`${what} from ${a} and ${b}`);
      if (Number.isNaN(result.value)) fault('NaN');
      if (result.kind !== 'geometry') continue;
      if (result.value.srid !== 4326 && inputs[0].label !== 'Bounds') fault('no SRID');
      // The line between places that are one has no length.
      const isSound = KINDS.includes(a) && !BROKEN.includes(b) && !EXTREME.includes(b) && name !== 'nearestPoints';
      if (isSound && !isValid(result.value)) fault(`invalid ${writeWkt(result.value)}`);
      if (!/NaN|Inf/.test(a + b) && validate(result.value).some(({ kind }) => kind === 'invalid-coordinate'))
        fault('a vertex that is not finite');
    }
  }
  expect(faults).toEqual([]);
  expect(results).toBeGreaterThan(0);
});

test.each(all.filter(({ inputs }) => inputs.length === 2))('$name refuses different SRIDs', ({ name, example }) => {
  const [a, b] = [withSrid(readWkt(example.a), 4326), withSrid(readWkt(example.b ?? KINDS[11]), 4269)];
  expect(() => runOperation(name, { a, b }, example.parameters)).toThrow(/different SRIDs/);
});

test('an operation that is offered for degrees exists', () => {
  const offered = all.flatMap(({ ellipsoidal }) => ellipsoidal ?? []);
  expect(new Set(offered)).toEqual(new Set(all.filter(({ group }) => group === 'Ellipsoid').map(({ name }) => name)));
});

test('names ignore case and hyphens, and parameters may be text', () => {
  const { value } = runOperation(
    'Affine-Transform',
    { a: point([4, 6]) },
    { MATRIX: '[2, 0, 0, 0, 2, 0]; 1 0 2 0 1 0', invert: 'yes' },
  );
  expect(writeWkt(value)).toBe('POINT (1 3)');
});

test.each([
  ['bufer', {}, /no operation "bufer". Did you mean buffer/],
  ['buffer', { width: 1 }, /no parameter "width". It takes distance, /],
  ['buffer', { distance: '1,5' }, /Write decimals with a point/],
  ['buffer', { cap: 'pointed' }, /one of round, flat, square/],
  ['densify', { maxLength: 0 }, /a number above 0/],
  ['union', {}, /needs geometry B/],
  ['affineTransform', { matrix: '1 0 0 1' }, /six numbers/],
])('%s with %o is refused', (name, parameters, message) => {
  expect(() => runOperation(name, { a: point([0, 0]) }, parameters)).toThrow(message);
});

test('a geodesic operation refuses a projected SRID, even where the numbers could be degrees', () => {
  expect(() => runOperation('geodesicLength', { a: readWkt('SRID=3857;LINESTRING (0 0, 1 1)') })).toThrow(/SRID 3857/);
});
