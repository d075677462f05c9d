import { equalsExact, equalsNormalized } from '../../algorithms/compare/equals.ts';
import { isWithinDistance } from '../../algorithms/distance/distance.ts';
import {
  contains,
  containsProperly,
  coveredBy,
  covers,
  crosses,
  disjoint,
  equalsTopo,
  intersects,
  overlaps,
  touches,
  within,
} from '../../algorithms/relate/predicates.ts';
import { relate, relatePattern } from '../../algorithms/relate/relate.ts';
import { distanceParameter, group, textParameter } from '../define.ts';
import { FAR_TRIANGLE, HOUSE, KITE, ZIGZAG } from './samples.ts';
import { boundaryRule } from './validity.ts';

const define = group('Predicates');

const inputs = ['Geometry', 'Other geometry'];
const tolerance = distanceParameter('Tolerance', 0, { min: 0, help: 'How far apart matching vertices may be.' });

const ROOM = 'POLYGON ((40 20, 55 20, 55 45, 40 45, 40 20))';
const WALL = 'LINESTRING (60 20, 60 40)';
const ANNEX = 'POLYGON ((60 10, 90 10, 90 35, 60 35, 60 10))';

const NAMED = [
  ['intersects', 'Intersects', 'Whether A and B share a point.', intersects, HOUSE, KITE],
  ['disjoint', 'Disjoint', 'Whether A and B share no point.', disjoint, HOUSE, FAR_TRIANGLE],
  ['touches', 'Touches', 'Whether they share a point, but their interiors do not.', touches, HOUSE, ANNEX],
  [
    'crosses',
    'Crosses',
    'Whether a line passes through the other geometry, or points lie both in and out of it.',
    crosses,
    ZIGZAG,
    HOUSE,
  ],
  [
    'overlaps',
    'Overlaps',
    'Whether they share a part of their own dimension, and neither covers the other.',
    overlaps,
    HOUSE,
    KITE,
  ],
  ['contains', 'Contains', 'Whether no point of B is outside A, and their interiors meet.', contains, HOUSE, ROOM],
  ['containsProperly', 'Contains properly', 'Whether all of B is in the interior of A.', containsProperly, HOUSE, ROOM],
  ['within', 'Within', 'Whether no point of A is outside B, and their interiors meet.', within, ROOM, HOUSE],
  ['covers', 'Covers', 'Whether no point of B is outside A.', covers, HOUSE, WALL],
  ['coveredBy', 'Covered by', 'Whether no point of A is outside B.', coveredBy, WALL, HOUSE],
  [
    'equalsTopo',
    'Equals topologically',
    'Whether they are the same set of points, however they are written.',
    equalsTopo,
    WALL,
    'LINESTRING (60 40, 60 30, 60 20)',
  ],
] as const;

export const predicateOperations = [
  define({
    name: 'relate',
    title: 'Relate',
    summary: 'The DE-9IM matrix: how the interior, boundary and exterior of A meet those of B.',
    inputs,
    parameters: { boundaryRule },
    result: 'text',
    example: { a: HOUSE, b: KITE },
    run: ({ a, b, boundaryRule }) => relate(a, b, { boundaryRule }),
  }),
  define({
    name: 'relatePattern',
    title: 'Relate by pattern',
    summary: 'Whether the DE-9IM matrix fits a pattern.',
    inputs,
    parameters: {
      pattern: textParameter('Pattern', 'T********', 'Nine of 0, 1, 2, F for empty, T for not empty, and * for any.'),
      boundaryRule,
    },
    result: 'boolean',
    example: { a: HOUSE, b: ANNEX, parameters: { pattern: 'F***1****' } },
    run: ({ a, b, pattern, boundaryRule }) => relatePattern(a, b, pattern, { boundaryRule }),
  }),
  ...NAMED.map(([name, title, summary, holds, a, b]) =>
    define({
      name,
      title,
      summary,
      inputs,
      result: 'boolean',
      example: { a, b },
      run: (given) => holds(given.a, given.b),
    }),
  ),
  define({
    name: 'equalsExact',
    title: 'Equals exactly',
    summary: 'Whether they have the same structure, and the same X and Y in the same order.',
    inputs,
    parameters: { tolerance },
    result: 'boolean',
    acceptsInvalid: true,
    example: { a: ZIGZAG, b: 'LINESTRING (10 11, 41 60, 70 29, 90 80)', parameters: { tolerance: 2 } },
    run: ({ a, b, tolerance }) => equalsExact(a, b, tolerance),
  }),
  define({
    name: 'equalsNormalized',
    title: 'Equals when normalised',
    summary: 'Whether they differ only in the order of parts, the direction of lines and the start of rings.',
    inputs,
    parameters: { tolerance },
    result: 'boolean',
    acceptsInvalid: true,
    example: { a: ROOM, b: 'POLYGON ((55 45, 55 20, 40 20, 40 45, 55 45))' },
    run: ({ a, b, tolerance }) => equalsNormalized(a, b, tolerance),
  }),
  define({
    name: 'isWithinDistance',
    title: 'Is within distance',
    summary: 'Whether A and B come within a distance of each other.',
    inputs,
    parameters: { distance: distanceParameter('Distance', 1, { min: 0, fraction: 0.1 }) },
    result: 'boolean',
    ellipsoidal: 'geodesicDistance',
    example: { a: HOUSE, b: FAR_TRIANGLE, parameters: { distance: 30 } },
    run: ({ a, b, distance }) => isWithinDistance(a, b, distance),
  }),
];
