import { difference, intersection, symDifference, union } from '../../algorithms/overlay/overlay.ts';
import { unaryUnion } from '../../algorithms/overlay/unary-union.ts';
import { distanceParameter, group } from '../define.ts';
import { HOUSE, KITE } from './samples.ts';

const define = group('Overlay');

export const gridSize = distanceParameter('Grid size', 0, {
  min: 0,
  help: 'Snap-rounds the result to a grid. 0 keeps full precision.',
});

const OVERLAYS = [
  ['intersection', 'Intersection', 'What is in both A and B.', intersection],
  ['union', 'Union', 'What is in A, in B, or in both.', union],
  ['difference', 'Difference', 'What is in A but not in B.', difference],
  ['symDifference', 'Symmetric difference', 'What is in A or in B, but not in both.', symDifference],
] as const;

export const overlayOperations = [
  ...OVERLAYS.map(([name, title, summary, overlay]) =>
    define({
      name,
      title,
      summary,
      inputs: ['Geometry', 'Other geometry'],
      parameters: { gridSize },
      result: 'geometry',
      example: { a: HOUSE, b: KITE },
      run: ({ a, b, gridSize }) => overlay(a, b, { gridSize }),
    }),
  ),
  define({
    name: 'unaryUnion',
    title: 'Unary union',
    summary: 'Dissolves all the parts of one geometry: merges areas, and splits lines where they meet.',
    inputs: ['Geometry'],
    parameters: { gridSize },
    result: 'geometry',
    example: { a: `GEOMETRYCOLLECTION (${HOUSE}, ${KITE}, LINESTRING (0 55, 100 55))` },
    run: ({ a, gridSize }) => unaryUnion(a, { gridSize }),
  }),
];
