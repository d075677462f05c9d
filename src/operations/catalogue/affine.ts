import { affineFromControlVectors, baselineMatrix, vectorsOf } from '../../algorithms/affine/control-vectors.ts';
import { rotationMatrix, scaleMatrix, shearMatrix, translationMatrix } from '../../algorithms/affine/maps.ts';
import { type Affine, affineTransform, composeAffine, invertAffine } from '../../algorithms/affine/matrix.ts';
import { mirrorMatrix, PIVOTS, pivotOf } from '../../algorithms/affine/transforms.ts';
import { TopobenchError } from '../../geometry/errors.ts';
import { commonSrid } from '../../geometry/operands.ts';
import type { Geometry } from '../../geometry/types.ts';
import { choiceParameter, distanceParameter, flagParameter, group, numberParameter, textParameter } from '../define.ts';
import { readParameter } from '../parameters.ts';
import type { ResultDetails } from '../types.ts';
import { HOUSE } from './samples.ts';

const define = group('Affine');

const origin = choiceParameter(
  'About',
  PIVOTS,
  'The place that stays: the centre of the envelope, the centroid, or (0 0).',
);
const factor = (label: string, value: number) => numberParameter(label, value, { slider: [-3, 3] });
const shared = { result: 'geometry', acceptsInvalid: true } as const;

/** The mapped geometry, with the matrix to show. `guide` is the geometry that gave the matrix. */
function mapped(g: Geometry, matrix: Affine, guide = g): ResultDetails & { value: Geometry } {
  commonSrid(g, guide);
  return {
    value: affineTransform(g, matrix),
    figures: [{ label: 'Matrix', value: [matrix.slice(0, 3), matrix.slice(3)] }],
  };
}

function readMatrices(text: string): Affine[] {
  const entry = { ...numberParameter('Matrix', 0, {}), name: 'matrix' };
  return text.split(';').map((one) => {
    const words = one.split(/[\s,[\]]+/).filter((word) => word !== '');
    if (words.length !== 6) {
      throw new TopobenchError(
        `A matrix is six numbers, row by row, but "${one.trim()}" has ${words.length}. Put ; between matrices.`,
      );
    }
    const [a, b, c, d, e, f] = words.map((word) => Number(readParameter(entry, word)));
    return [a, b, c, d, e, f];
  });
}

export const affineOperations = [
  define({
    ...shared,
    name: 'translate',
    title: 'Translate',
    summary: 'Moves the geometry.',
    inputs: ['Geometry'],
    parameters: {
      dx: distanceParameter('In X', 0, { fraction: 0.2 }),
      dy: distanceParameter('In Y', 0, { fraction: 0.1 }),
    },
    example: { a: HOUSE, parameters: { dx: 30, dy: 15 } },
    run: ({ a, dx, dy }) => mapped(a, translationMatrix(dx, dy)),
  }),
  define({
    ...shared,
    name: 'scale',
    title: 'Scale',
    summary: 'Stretches the geometry by a factor along each axis.',
    inputs: ['Geometry'],
    parameters: { xFactor: factor('Factor for X', 1), yFactor: factor('Factor for Y', 1), origin },
    example: { a: HOUSE, parameters: { xFactor: 1.5, yFactor: 0.75 } },
    run: ({ a, xFactor, yFactor, origin }) => mapped(a, scaleMatrix(xFactor, yFactor, pivotOf(a, { origin }))),
  }),
  define({
    ...shared,
    name: 'rotate',
    title: 'Rotate',
    summary: 'Turns the geometry anticlockwise.',
    inputs: ['Geometry'],
    parameters: { degrees: numberParameter('Angle', 90, { unit: 'degrees', slider: [-180, 180] }), origin },
    example: { a: HOUSE, parameters: { degrees: 30 } },
    run: ({ a, degrees, origin }) => mapped(a, rotationMatrix(degrees, pivotOf(a, { origin }))),
  }),
  define({
    ...shared,
    name: 'shear',
    title: 'Shear',
    summary: 'Slants the geometry, adding a multiple of Y to X and a multiple of X to Y.',
    inputs: ['Geometry'],
    parameters: { xFactor: factor('Factor for X', 0), yFactor: factor('Factor for Y', 0), origin },
    example: { a: HOUSE, parameters: { xFactor: 0.5 } },
    run: ({ a, xFactor, yFactor, origin }) => mapped(a, shearMatrix(xFactor, yFactor, pivotOf(a, { origin }))),
  }),
  define({
    ...shared,
    name: 'reflect',
    title: 'Reflect',
    summary: 'Mirrors A in the straight line through the ends of B.',
    inputs: ['Geometry', 'Mirror line'],
    example: { a: HOUSE, b: 'LINESTRING (65 0, 80 90)' },
    run: ({ a, b }) => mapped(a, mirrorMatrix(b), b),
  }),
  define({
    ...shared,
    name: 'affineTransform',
    title: 'Transform by a matrix',
    summary: 'Applies any affine map, several composed, or the inverse.',
    inputs: ['Geometry'],
    parameters: {
      matrix: textParameter(
        'Matrix',
        '1 0 0 0 1 0',
        '“a b c d e f” gives ax + by + c and dx + ey + f. Matrices parted by ; apply in turn.',
      ),
      invert: flagParameter('Invert'),
    },
    example: { a: HOUSE, parameters: { matrix: '1 0.5 0 0 1 0; 0 -1 150 1 0 0' } },
    run({ a, matrix, invert }) {
      const composed = composeAffine(...readMatrices(matrix));
      return mapped(a, invert ? invertAffine(composed) : composed);
    },
  }),
  define({
    ...shared,
    name: 'transformByVectors',
    title: 'Transform by control vectors',
    summary:
      'Takes the start of each line of B to its end. One moves; two also turn and scale; three give any affine map.',
    inputs: ['Geometry', { label: 'Control vectors', vectors: ['Vector 1', 'Vector 2', 'Vector 3'] }],
    example: { a: HOUSE, b: 'MULTILINESTRING ((10 10, 85 5), (60 10, 130 20), (35 75, 105 85))' },
    run: ({ a, b }) => mapped(a, affineFromControlVectors(vectorsOf(b)), b),
  }),
  define({
    ...shared,
    name: 'transformByBaselines',
    title: 'Transform by baselines',
    summary: 'Moves, turns and scales A so that the first line of B comes to lie on the second.',
    inputs: ['Geometry', { label: 'Baselines', vectors: ['Source', 'Target'] }],
    example: { a: HOUSE, b: 'MULTILINESTRING ((10 10, 60 10), (95 15, 125 35))' },
    run: ({ a, b }) => mapped(a, baselineMatrix(b), b),
  }),
];
