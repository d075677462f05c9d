import { buffer } from '../../algorithms/buffer/buffer.ts';
import { CAP_STYLES, JOIN_STYLES } from '../../algorithms/buffer/style.ts';
import { offsetCurve } from '../../algorithms/lines/offset-curve.ts';
import { variableBuffer } from '../../algorithms/lines/variable-buffer.ts';
import { choiceParameter, distanceParameter, flagParameter, group, numberParameter } from '../define.ts';
import { ZIGZAG } from './samples.ts';

const define = group('Buffer');

export const quadrantSegments = numberParameter('Quadrant segments', 8, {
  min: 1,
  integer: true,
  slider: [1, 32],
  help: 'How many segments make a quarter of a circle.',
});
const join = choiceParameter('Join', JOIN_STYLES);
const mitreLimit = numberParameter('Mitre limit', 5, {
  min: 0,
  slider: [1, 10],
  help: 'How far a mitred corner may reach, in multiples of the distance.',
});

export const bufferOperations = [
  define({
    name: 'buffer',
    title: 'Buffer',
    summary: 'All that is within a distance of the geometry. A negative distance shrinks an area.',
    inputs: ['Geometry'],
    parameters: {
      distance: distanceParameter('Distance', 1, { fraction: 0.05 }),
      quadrantSegments,
      cap: choiceParameter('Cap', CAP_STYLES),
      join,
      mitreLimit,
      singleSided: flagParameter('One side only', 'Left of a line if the distance is positive, and else right.'),
    },
    result: 'geometry',
    ellipsoidal: 'geodesicBuffer',
    example: { a: ZIGZAG, parameters: { distance: 8 } },
    run: ({ a, distance, quadrantSegments, cap, join, mitreLimit, singleSided }) =>
      buffer(a, distance, { quadrantSegments, cap, join, mitreLimit, singleSided }),
  }),
  define({
    name: 'variableBuffer',
    title: 'Variable-width buffer',
    summary: 'A buffer whose distance changes evenly from the start of each line to its end.',
    inputs: ['Line'],
    parameters: {
      startDistance: distanceParameter('Distance at the start', 0, { min: 0, fraction: 0.01 }),
      endDistance: distanceParameter('Distance at the end', 1, { min: 0, fraction: 0.1 }),
      quadrantSegments,
    },
    result: 'geometry',
    example: { a: ZIGZAG, parameters: { startDistance: 1, endDistance: 12 } },
    run: ({ a, startDistance, endDistance, quadrantSegments }) =>
      variableBuffer(a, startDistance, endDistance, { quadrantSegments }),
  }),
  define({
    name: 'offsetCurve',
    title: 'Offset curve',
    summary: 'The parallel line at a distance to the left, or to the right if that is negative.',
    inputs: ['Line'],
    parameters: { distance: distanceParameter('Distance', 1, { fraction: 0.05 }), quadrantSegments, join, mitreLimit },
    result: 'geometry',
    example: { a: ZIGZAG, parameters: { distance: 8 } },
    run: ({ a, distance, quadrantSegments, join, mitreLimit }) =>
      offsetCurve(a, distance, { quadrantSegments, join, mitreLimit }),
  }),
];
