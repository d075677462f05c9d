import { normalize } from '../../algorithms/compare/normalize.ts';
import { clipByRectangle } from '../../algorithms/edit/clip.ts';
import { orientPolygons, RING_DIRECTIONS, reverse } from '../../algorithms/edit/direction.ts';
import { extractByDimension } from '../../algorithms/edit/extract.ts';
import { forceDimensions, LAYOUT_CHOICES } from '../../algorithms/edit/force-layout.ts';
import { removeHoles, removeRepeatedPoints, removeSmallParts } from '../../algorithms/edit/remove.ts';
import { snap } from '../../algorithms/edit/snap.ts';
import { split } from '../../algorithms/edit/split.ts';
import { envelope } from '../../geometry/envelope.ts';
import { commonSrid } from '../../geometry/operands.ts';
import { choiceParameter, distanceParameter, group, numberParameter } from '../define.ts';
import { HORSESHOE, HOUSE, KITE, ZIGZAG } from './samples.ts';

const define = group('Edit');

export const editOperations = [
  define({
    name: 'reverse',
    title: 'Reverse',
    summary: 'Runs every line and ring the other way.',
    inputs: ['Geometry'],
    result: 'geometry',
    acceptsInvalid: true,
    example: { a: ZIGZAG },
    run: ({ a }) => reverse(a),
  }),
  define({
    name: 'orientPolygons',
    title: 'Orient polygons',
    summary: 'Runs shells one way and holes the other.',
    inputs: ['Geometry'],
    parameters: {
      shells: choiceParameter('Shells', RING_DIRECTIONS, 'GeoJSON wants anticlockwise, and shapefiles clockwise.'),
    },
    result: 'geometry',
    acceptsInvalid: true,
    example: { a: HOUSE, parameters: { shells: 'clockwise' } },
    run: ({ a, shells }) => orientPolygons(a, { shells }),
  }),
  define({
    name: 'normalize',
    title: 'Normalise',
    summary: 'Puts parts, rings and vertices in a standard order.',
    inputs: ['Geometry'],
    result: 'geometry',
    acceptsInvalid: true,
    example: { a: 'POLYGON ((95 35, 70 65, 30 28, 65 0, 95 35))' },
    run: ({ a }) => normalize(a),
  }),
  define({
    name: 'removeRepeatedPoints',
    title: 'Remove repeated points',
    summary: 'Drops each vertex that repeats, or nearly repeats, the one before it.',
    inputs: ['Geometry'],
    parameters: { tolerance: distanceParameter('Tolerance', 0, { min: 0 }) },
    result: 'geometry',
    acceptsInvalid: true,
    example: { a: 'LINESTRING (10 10, 10 10, 40 60, 42 61, 70 30, 90 80)', parameters: { tolerance: 3 } },
    run: ({ a, tolerance }) => removeRepeatedPoints(a, tolerance),
  }),
  define({
    name: 'removeHoles',
    title: 'Remove holes',
    summary: 'Fills all holes, or only the small ones.',
    inputs: ['Geometry'],
    parameters: { maxArea: numberParameter('Largest area', 0, { unit: 'area', min: 0, help: '0 fills every hole.' }) },
    result: 'geometry',
    acceptsInvalid: true,
    example: { a: HOUSE },
    run: ({ a, maxArea }) => removeHoles(a, maxArea || Infinity),
  }),
  define({
    name: 'removeSmallParts',
    title: 'Remove small parts',
    summary: 'Drops the polygons under an area, and the lines under a length.',
    inputs: ['Geometry'],
    parameters: {
      minArea: numberParameter('Least area', 1, { unit: 'area', min: 0, fraction: 0.01 }),
      minLength: distanceParameter('Least length', 0, { min: 0 }),
    },
    result: 'geometry',
    acceptsInvalid: true,
    example: {
      a: 'MULTIPOLYGON (((10 10, 60 15, 50 70, 15 60, 10 10)), ((70 20, 78 22, 73 29, 70 20)), ((68 50, 74 50, 72 57, 68 50)))',
      parameters: { minArea: 100 },
    },
    run: ({ a, minArea, minLength }) => removeSmallParts(a, minArea, { minLength }),
  }),
  define({
    name: 'extractByDimension',
    title: 'Extract by dimension',
    summary: 'Keeps only the points, the lines or the polygons.',
    inputs: ['Geometry'],
    parameters: {
      dimension: numberParameter('Dimension', 2, {
        min: 0,
        max: 2,
        integer: true,
        slider: [0, 2],
        help: '0 for points, 1 for lines, 2 for polygons.',
      }),
    },
    result: 'geometry',
    acceptsInvalid: true,
    example: { a: `GEOMETRYCOLLECTION (POINT (15 70), ${ZIGZAG}, ${KITE})` },
    run: ({ a, dimension }) => extractByDimension(a, dimension),
  }),
  define({
    name: 'forceDimensions',
    title: 'Force dimensions',
    summary: 'Drops or adds Z and M.',
    inputs: ['Geometry'],
    parameters: {
      layout: choiceParameter('Ordinates', LAYOUT_CHOICES),
      fill: numberParameter('Value to add', 0, { slider: [0, 100] }),
    },
    result: 'geometry',
    acceptsInvalid: true,
    example: { a: 'LINESTRING Z (10 10 5, 40 60 7, 70 30 6, 90 80 9)' },
    run: ({ a, layout, fill }) => forceDimensions(a, layout, { fill }),
  }),
  define({
    name: 'snap',
    title: 'Snap',
    summary: 'Pulls the vertices and edges of A onto the vertices of B that are near.',
    inputs: ['Geometry', 'Target'],
    parameters: { tolerance: distanceParameter('Tolerance', 1, { min: 0, fraction: 0.03 }) },
    result: 'geometry',
    acceptsInvalid: true,
    example: {
      a: 'POLYGON ((63 8, 95 12, 92 55, 62 52, 63 8))',
      b: 'POLYGON ((10 10, 60 10, 59 30, 60 50, 10 50, 10 10))',
      parameters: { tolerance: 5 },
    },
    run: ({ a, b, tolerance }) => snap(a, b, tolerance),
  }),
  define({
    name: 'clipByRectangle',
    title: 'Clip to a rectangle',
    summary: 'What lies in the envelope of B.',
    inputs: ['Geometry', 'Rectangle'],
    result: 'geometry',
    example: { a: HORSESHOE, b: 'POLYGON ((0 25, 75 25, 75 65, 0 65, 0 25))' },
    run({ a, b }) {
      commonSrid(a, b);
      return clipByRectangle(a, envelope(b));
    },
  }),
  define({
    name: 'split',
    title: 'Split',
    summary: 'Cuts polygons along the lines of B, and lines wherever B meets them.',
    inputs: ['Geometry', 'Blade'],
    result: 'geometry',
    example: { a: HORSESHOE, b: 'LINESTRING (0 50, 50 60, 100 45)' },
    run: ({ a, b }) => split(a, b),
  }),
];
