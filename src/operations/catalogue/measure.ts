import { clearanceGap, minimumClearanceLine } from '../../algorithms/distance/clearance.ts';
import { nearestGap, nearestPoints } from '../../algorithms/distance/distance.ts';
import { frechetGap } from '../../algorithms/distance/frechet.ts';
import { type Gap, gapLine } from '../../algorithms/distance/gap.ts';
import { hausdorffGap } from '../../algorithms/distance/hausdorff.ts';
import { area } from '../../algorithms/measure/area.ts';
import { length } from '../../algorithms/measure/length.ts';
import type { Geometry } from '../../geometry/types.ts';
import { group } from '../define.ts';
import type { ResultDetails } from '../types.ts';
import { FAR_TRIANGLE, HOUSE, ZIGZAG } from './samples.ts';

const define = group('Measure');

const pair = ['Geometry', 'Other geometry'];
const DETOUR = 'LINESTRING (12 4, 30 45, 45 80, 72 22, 95 76)';

/** A distance, with the two places that give it as figures and as a line to draw. */
export function measured(gap: Gap, { srid }: Geometry): ResultDetails & { value: number } {
  if (!gap.ends) return { value: gap.distance };
  const figures = gap.ends.map((end, i) => ({ label: i === 0 ? 'From' : 'To', value: end.join(' ') }));
  return { value: gap.distance, shape: gapLine(gap, srid), figures };
}

export const measureOperations = [
  define({
    name: 'area',
    title: 'Area',
    summary: 'The area of the shells less that of the holes.',
    inputs: ['Geometry'],
    result: 'number',
    ellipsoidal: 'geodesicArea',
    example: { a: HOUSE },
    run: ({ a }) => area(a),
  }),
  define({
    name: 'length',
    title: 'Length',
    summary: 'The length of the lines, or the perimeter of the polygons.',
    inputs: ['Geometry'],
    result: 'number',
    ellipsoidal: 'geodesicLength',
    acceptsInvalid: true,
    example: { a: ZIGZAG },
    run: ({ a }) => length(a),
  }),
  define({
    name: 'distance',
    title: 'Distance',
    summary: 'The least distance between A and B; 0 if they meet.',
    inputs: pair,
    result: 'number',
    ellipsoidal: 'geodesicDistance',
    example: { a: HOUSE, b: FAR_TRIANGLE },
    run: ({ a, b }) => measured(nearestGap(a, b), a),
  }),
  define({
    name: 'nearestPoints',
    title: 'Nearest points',
    summary: 'The shortest line from A to B. It has no length if they meet.',
    inputs: pair,
    result: 'geometry',
    ellipsoidal: 'geodesicDistance',
    example: { a: HOUSE, b: FAR_TRIANGLE },
    run: ({ a, b }) => nearestPoints(a, b),
  }),
  define({
    name: 'hausdorffDistance',
    title: 'Hausdorff distance',
    summary: 'How unlike two shapes are: the farthest that a vertex of either lies from the other.',
    inputs: pair,
    result: 'number',
    acceptsInvalid: true,
    example: { a: ZIGZAG, b: DETOUR },
    run: ({ a, b }) => measured(hausdorffGap(a, b), a),
  }),
  define({
    name: 'frechetDistance',
    title: 'Fréchet distance',
    summary: 'How unlike two routes are: the shortest leash for walking both, vertex by vertex and in order.',
    inputs: ['Line', 'Other line'],
    result: 'number',
    acceptsInvalid: true,
    example: { a: ZIGZAG, b: DETOUR },
    run: ({ a, b }) => measured(frechetGap(a, b), a),
  }),
  define({
    name: 'minimumClearance',
    title: 'Minimum clearance',
    summary: 'How little a vertex would have to move to land on another vertex or edge.',
    inputs: ['Geometry'],
    result: 'number',
    acceptsInvalid: true,
    example: { a: 'POLYGON ((10 10, 90 10, 90 70, 52 14, 10 70, 10 10))' },
    run: ({ a }) => measured(clearanceGap(a), a),
  }),
  define({
    name: 'minimumClearanceLine',
    title: 'Minimum clearance line',
    summary: 'The line from the vertex with the least clearance to what it is nearest.',
    inputs: ['Geometry'],
    result: 'geometry',
    acceptsInvalid: true,
    example: { a: 'POLYGON ((10 10, 90 10, 90 70, 52 14, 10 70, 10 10))' },
    run: ({ a }) => minimumClearanceLine(a),
  }),
];
