import { reverse } from '../../algorithms/edit/direction.ts';
import { group } from '../define.ts';

const define = group('Edit');

export const editOperations = [
  define({
    name: 'reverse',
    title: 'Reverse',
    summary: 'Runs every line and ring the other way.',
    inputs: ['Geometry'],
    result: 'geometry',
    acceptsInvalid: true,
    example: { a: 'LINESTRING (10 10, 40 60, 70 30, 90 80)' },
    run: ({ a }) => reverse(a),
  }),
];
