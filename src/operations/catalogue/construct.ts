import { boundary } from '../../algorithms/construct/boundary.ts';
import { centroid } from '../../algorithms/construct/centroid.ts';
import { interiorPoint } from '../../algorithms/construct/interior-point.ts';
import { group } from '../define.ts';
import { HORSESHOE, HOUSE } from './samples.ts';
import { boundaryRule } from './validity.ts';

const define = group('Construct');

export const constructOperations = [
  define({
    name: 'centroid',
    title: 'Centroid',
    summary: 'The centre of mass, which may lie outside the geometry.',
    inputs: ['Geometry'],
    result: 'geometry',
    example: { a: HORSESHOE },
    run: ({ a }) => centroid(a),
  }),
  define({
    name: 'interiorPoint',
    title: 'Interior point',
    summary: 'A point that is sure to lie on the geometry.',
    inputs: ['Geometry'],
    result: 'geometry',
    example: { a: HORSESHOE },
    run: ({ a }) => interiorPoint(a),
  }),
  define({
    name: 'boundary',
    title: 'Boundary',
    summary: 'The rings of areas, and the ends of lines.',
    inputs: ['Geometry'],
    parameters: { boundaryRule },
    result: 'geometry',
    acceptsInvalid: true,
    example: { a: HOUSE },
    run: ({ a, boundaryRule }) => boundary(a, { boundaryRule }),
  }),
];
