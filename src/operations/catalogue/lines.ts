import { lineMerge } from '../../algorithms/lines/merge.ts';
import { lineInterpolatePoint, lineLocatePoint, lineSubstring } from '../../algorithms/lines/referencing.ts';
import { sharedPaths } from '../../algorithms/lines/shared-paths.ts';
import { length } from '../../algorithms/measure/length.ts';
import { node } from '../../algorithms/noding/node.ts';
import { polygonizeFull } from '../../algorithms/noding/polygonize.ts';
import { TopobenchError } from '../../geometry/errors.ts';
import { choiceParameter, distanceParameter, flagParameter, group, numberParameter } from '../define.ts';
import { gridSize } from './overlay.ts';
import { ZIGZAG } from './samples.ts';

const define = group('Lines');

const normalized = flagParameter('As a fraction', 'The distance is a fraction of the line’s length.');
const fraction = (label: string, value: number) => numberParameter(label, value, { min: 0, max: 1, slider: [0, 1] });

export const lineOperations = [
  define({
    name: 'node',
    title: 'Node',
    summary: 'Splits lines and rings wherever they meet.',
    inputs: ['Lines'],
    parameters: { gridSize },
    result: 'geometry',
    acceptsInvalid: true,
    example: { a: 'MULTILINESTRING ((10 10, 40 60, 70 30, 90 80), (5 45, 95 40))' },
    run: ({ a, gridSize }) => node(a, { gridSize }),
  }),
  define({
    name: 'polygonize',
    title: 'Polygonize',
    summary: 'The polygons that lines enclose, or the dangles or cut edges that are left over.',
    inputs: ['Lines'],
    parameters: {
      show: choiceParameter(
        'Show',
        ['polygons', 'dangles', 'cutEdges'],
        'A dangle has a loose end; a cut edge joins rings but encloses nothing.',
      ),
      node: flagParameter('Node first', 'Split the lines where they meet, so that they need not join end to end.'),
      gridSize,
    },
    result: 'geometry',
    acceptsInvalid: true,
    example: {
      a: 'MULTILINESTRING ((10 35, 10 10, 45 10, 45 60, 10 60, 10 35), (10 35, 65 35), (65 35, 90 15, 90 60, 65 35), (45 60, 55 78))',
    },
    run({ a, show, node, gridSize }) {
      const found = polygonizeFull(a, { node, gridSize });
      const figures = [
        { label: 'Polygons', value: found.polygons.parts.length },
        { label: 'Dangles', value: found.dangles.parts.length },
        { label: 'Cut edges', value: found.cutEdges.parts.length },
      ];
      return { value: found[show], figures };
    },
  }),
  define({
    name: 'lineMerge',
    title: 'Merge lines',
    summary: 'Joins lines end to end wherever exactly two meet.',
    inputs: ['Lines'],
    parameters: { directed: flagParameter('Keep directions', 'Never reverse a line to join it.') },
    result: 'geometry',
    acceptsInvalid: true,
    example: { a: 'MULTILINESTRING ((10 10, 40 60), (70 30, 40 60), (70 30, 90 80))' },
    run: ({ a, directed }) => lineMerge(a, { directed }),
  }),
  define({
    name: 'sharedPaths',
    title: 'Shared paths',
    summary:
      'Where lines lie on each other: first where they run the same way, then where they run against each other.',
    inputs: ['Lines', 'Other lines'],
    result: 'geometry',
    acceptsInvalid: true,
    example: {
      a: 'LINESTRING (10 20, 90 20, 90 70)',
      b: 'LINESTRING (20 50, 30 20, 50 20, 60 60, 90 60, 90 40, 75 35)',
    },
    run({ a, b }) {
      const value = sharedPaths(a, b);
      return {
        value,
        figures: value.parts.map((part, i) => ({ label: i === 0 ? 'Same way' : 'Opposite ways', value: length(part) })),
      };
    },
  }),
  define({
    name: 'lineInterpolatePoint',
    title: 'Point at a distance',
    summary: 'The point at a distance along a line. A negative distance counts from the end.',
    inputs: ['Line'],
    parameters: { distance: distanceParameter('Distance', 0, { fraction: 0.5 }), normalized },
    result: 'geometry',
    acceptsInvalid: true,
    example: { a: ZIGZAG, parameters: { distance: 80 } },
    run: ({ a, distance, normalized }) => lineInterpolatePoint(a, distance, { normalized }),
  }),
  define({
    name: 'lineLocatePoint',
    title: 'Locate a point',
    summary: 'How far along a line the place nearest to a point is.',
    inputs: ['Line', 'Point'],
    parameters: { normalized },
    result: 'number',
    acceptsInvalid: true,
    example: { a: ZIGZAG, b: 'POINT (60 52)' },
    run({ a, b, normalized }) {
      const value = lineLocatePoint(a, b, { normalized });
      if (Number.isNaN(value)) throw new TopobenchError('There is nothing to locate: the line or the point is empty.');
      return { value, shape: lineInterpolatePoint(a, value, { normalized }) };
    },
  }),
  define({
    name: 'lineSubstring',
    title: 'Substring',
    summary: 'The stretch of a line between two fractions of its length.',
    inputs: ['Line'],
    parameters: { fromFraction: fraction('From', 0), toFraction: fraction('To', 0.5) },
    result: 'geometry',
    acceptsInvalid: true,
    example: { a: ZIGZAG, parameters: { fromFraction: 0.25, toFraction: 0.8 } },
    run: ({ a, fromFraction, toFraction }) => lineSubstring(a, fromFraction, toFraction),
  }),
];
