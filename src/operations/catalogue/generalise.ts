import { densify } from '../../algorithms/edit/densify.ts';
import { reducePrecision, reduceToFloat32 } from '../../algorithms/overlay/reduce-precision.ts';
import { simplify, simplifyPreserveTopology } from '../../algorithms/simplify/simplify.ts';
import { smooth } from '../../algorithms/simplify/smooth.ts';
import { simplifyVisvalingam } from '../../algorithms/simplify/visvalingam.ts';
import { distanceParameter, group, numberParameter } from '../define.ts';
import { HORSESHOE, ZIGZAG } from './samples.ts';

const define = group('Generalise');

const tolerance = distanceParameter('Tolerance', 1, {
  min: 0,
  fraction: 0.02,
  help: 'How far a dropped vertex may be from the result.',
});
const ISLAND =
  'POLYGON ((10 12, 24 8, 33 14, 48 9, 63 13, 78 7, 91 15, 86 31, 93 46, 88 63, 72 66, 61 69, 53 78, 44 68, 30 70, 13 64, 16 48, 8 33, 10 12), (50 69, 56 69, 53 74, 50 69))';

export const generaliseOperations = [
  define({
    name: 'simplify',
    title: 'Simplify',
    summary: 'Drops the vertices that matter least, by Douglas-Peucker. Small rings may go.',
    inputs: ['Geometry'],
    parameters: { tolerance },
    result: 'geometry',
    example: { a: ISLAND, parameters: { tolerance: 14 } },
    run: ({ a, tolerance }) => simplify(a, tolerance),
  }),
  define({
    name: 'simplifyPreserveTopology',
    title: 'Simplify, keeping topology',
    summary: 'Simplifies without losing a ring, or letting an edge cross or pass over another part.',
    inputs: ['Geometry'],
    parameters: { tolerance },
    result: 'geometry',
    example: { a: ISLAND, parameters: { tolerance: 14 } },
    run: ({ a, tolerance }) => simplifyPreserveTopology(a, tolerance),
  }),
  define({
    name: 'simplifyVisvalingam',
    title: 'Simplify by area',
    summary: 'Drops the vertices that make the smallest triangles with their neighbours, by Visvalingam-Whyatt.',
    inputs: ['Geometry'],
    parameters: { minArea: numberParameter('Least area', 1, { unit: 'area', min: 0, fraction: 0.002 }) },
    result: 'geometry',
    example: { a: ISLAND, parameters: { minArea: 80 } },
    run: ({ a, minArea }) => simplifyVisvalingam(a, minArea),
  }),
  define({
    name: 'smooth',
    title: 'Smooth',
    summary: 'Rounds the corners by cutting them off again and again, by Chaikin’s method.',
    inputs: ['Geometry'],
    parameters: {
      rounds: numberParameter('Rounds', 3, {
        min: 0,
        integer: true,
        slider: [0, 6],
        help: 'Each doubles the vertices.',
      }),
    },
    result: 'geometry',
    example: { a: HORSESHOE },
    run: ({ a, rounds }) => smooth(a, rounds),
  }),
  define({
    name: 'densify',
    title: 'Densify',
    summary: 'Adds vertices, so that no segment is longer than a given length.',
    inputs: ['Geometry'],
    parameters: { maxLength: distanceParameter('Longest segment', 1, { min: 0, aboveMin: true, fraction: 0.05 }) },
    result: 'geometry',
    ellipsoidal: 'geodesicDensify',
    acceptsInvalid: true,
    example: { a: ZIGZAG, parameters: { maxLength: 10 } },
    run: ({ a, maxLength }) => densify(a, maxLength),
  }),
  define({
    name: 'reducePrecision',
    title: 'Reduce precision',
    summary: 'Rounds every vertex to a grid, and keeps the result valid.',
    inputs: ['Geometry'],
    parameters: { gridSize: distanceParameter('Grid size', 1, { min: 0, fraction: 0.05 }) },
    result: 'geometry',
    example: { a: ISLAND, parameters: { gridSize: 10 } },
    run: ({ a, gridSize }) => reducePrecision(a, gridSize),
  }),
  define({
    name: 'reduceToFloat32',
    title: 'Reduce to 32-bit floats',
    summary: 'Rounds every X and Y to a 32-bit float, and keeps the result valid.',
    inputs: ['Geometry'],
    result: 'geometry',
    example: {
      a: 'POLYGON ((500000.11 5000000.1, 500004.32 5000000.7, 500003.27 5000003.2, 500000.48 5000002.4, 500000.11 5000000.1))',
    },
    run: ({ a }) => reduceToFloat32(a),
  }),
];
