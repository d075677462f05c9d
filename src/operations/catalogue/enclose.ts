import { envelopeShape } from '../../algorithms/construct/envelope-shape.ts';
import { minimumBoundingCircle } from '../../algorithms/hull/bounding-circle.ts';
import { minimumRotatedRectangle, minimumWidth } from '../../algorithms/hull/calipers.ts';
import type { Circle } from '../../algorithms/hull/circle.ts';
import { concaveHull } from '../../algorithms/hull/concave-hull.ts';
import { convexHull } from '../../algorithms/hull/convex-hull.ts';
import { largestEmptyCircle, maximumInscribedCircle } from '../../algorithms/hull/empty-circle.ts';
import type { Geometry } from '../../geometry/types.ts';
import { distanceParameter, flagParameter, group, numberParameter } from '../define.ts';
import type { ResultDetails } from '../types.ts';
import { HORSESHOE, HOUSE, KITE, SCATTER, ZIGZAG } from './samples.ts';

const define = group('Enclose');

const tolerance = distanceParameter('Tolerance', 0, {
  min: 0,
  help: 'How far the radius may fall short. 0 stands for a millionth of the shape’s size.',
});

function drawn({ centre, radius, outline }: Circle): ResultDetails & { value: Geometry } {
  const { values } = centre.coordinates;
  const figures = [
    { label: 'Radius', value: radius },
    { label: 'Centre', value: values.join(' ') },
  ];
  return { value: outline, figures: values.length > 0 ? figures : [] };
}

export const encloseOperations = [
  define({
    name: 'envelope',
    title: 'Envelope',
    summary: 'The bounding box: the smallest upright rectangle round the geometry.',
    inputs: ['Geometry'],
    result: 'geometry',
    acceptsInvalid: true,
    example: { a: KITE },
    run: ({ a }) => envelopeShape(a),
  }),
  define({
    name: 'convexHull',
    title: 'Convex hull',
    summary: 'The smallest convex shape that holds every vertex.',
    inputs: ['Geometry'],
    result: 'geometry',
    acceptsInvalid: true,
    example: { a: SCATTER },
    run: ({ a }) => convexHull(a),
  }),
  define({
    name: 'concaveHull',
    title: 'Concave hull',
    summary: 'One polygon that holds every vertex and follows their outline.',
    inputs: ['Geometry'],
    parameters: {
      ratio: numberParameter('Ratio', 0.3, {
        min: 0,
        max: 1,
        slider: [0, 1],
        help: '0 is tightest, and 1 gives the convex hull.',
      }),
      allowHoles: flagParameter('Allow holes'),
      maxEdgeLength: distanceParameter('Longest edge', 0, {
        min: 0,
        help: 'If above 0, it is used in place of the ratio.',
      }),
    },
    result: 'geometry',
    acceptsInvalid: true,
    example: { a: SCATTER, parameters: { ratio: 0.25 } },
    run: ({ a, ratio, allowHoles, maxEdgeLength }) => concaveHull(a, ratio, { allowHoles, maxEdgeLength }),
  }),
  define({
    name: 'minimumRotatedRectangle',
    title: 'Minimum rotated rectangle',
    summary: 'The rectangle of least area, at any angle, round the geometry.',
    inputs: ['Geometry'],
    result: 'geometry',
    acceptsInvalid: true,
    example: { a: ZIGZAG },
    run: ({ a }) => minimumRotatedRectangle(a),
  }),
  define({
    name: 'minimumWidth',
    title: 'Minimum width',
    summary: 'The line across the narrowest gap that the geometry could pass through.',
    inputs: ['Geometry'],
    result: 'geometry',
    acceptsInvalid: true,
    example: { a: KITE },
    run: ({ a }) => minimumWidth(a),
  }),
  define({
    name: 'minimumBoundingCircle',
    title: 'Minimum bounding circle',
    summary: 'The smallest circle round the geometry.',
    inputs: ['Geometry'],
    result: 'geometry',
    acceptsInvalid: true,
    example: { a: HOUSE },
    run: ({ a }) => drawn(minimumBoundingCircle(a)),
  }),
  define({
    name: 'maximumInscribedCircle',
    title: 'Maximum inscribed circle',
    summary: 'The largest circle inside a polygon. Its centre is the pole of inaccessibility.',
    inputs: ['Polygon'],
    parameters: { tolerance },
    result: 'geometry',
    example: { a: HORSESHOE },
    run: ({ a, tolerance }) => drawn(maximumInscribedCircle(a, { tolerance })),
  }),
  define({
    name: 'largestEmptyCircle',
    title: 'Largest empty circle',
    summary: 'The largest circle among the obstacles, with its centre in B, or else in their convex hull.',
    inputs: ['Obstacles', { label: 'Boundary', optional: true }],
    parameters: { tolerance },
    result: 'geometry',
    example: { a: SCATTER },
    run: ({ a, b, tolerance }) => drawn(largestEmptyCircle(a, { boundary: b, tolerance })),
  }),
];
