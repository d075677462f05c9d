import { geodesicBuffer } from '../../algorithms/geodesic/buffer.ts';
import { geodesicDensify } from '../../algorithms/geodesic/densify.ts';
import { geodesicGap } from '../../algorithms/geodesic/distance.ts';
import { geodesicArea, geodesicLength } from '../../algorithms/geodesic/measure.ts';
import { axesOf } from '../../formats/prj/names.ts';
import { TopobenchError } from '../../geometry/errors.ts';
import type { Geometry } from '../../geometry/types.ts';
import { group, numberParameter } from '../define.ts';
import { quadrantSegments } from './buffer.ts';
import { measured } from './measure.ts';

const define = group('Ellipsoid');

const FLIGHT = 'SRID=4326;LINESTRING (-0.45 51.47, -122.38 37.62)';

/** Small projected coordinates would pass for degrees, so a known SRID is checked too. */
function inDegrees(g: Geometry): Geometry {
  if (g.srid === undefined || axesOf(g.srid).geographic) return g;
  throw new TopobenchError(
    `SRID ${g.srid} is not known to be in longitude and latitude. Reproject to EPSG:4326, or use the planar operation.`,
  );
}

export const ellipsoidOperations = [
  define({
    name: 'geodesicDistance',
    title: 'Geodesic distance',
    summary: 'The least distance between A and B in metres, on the WGS 84 ellipsoid.',
    inputs: ['Geometry', 'Other geometry'],
    result: 'number',
    example: { a: 'SRID=4326;POINT (2.35 48.86)', b: 'SRID=4326;LINESTRING (-0.13 51.51, 4.9 52.37)' },
    run({ a, b }) {
      const answer = measured(geodesicGap(inDegrees(a), inDegrees(b)), a);
      return { ...answer, shape: answer.shape && geodesicDensify(answer.shape, 50_000) };
    },
  }),
  define({
    name: 'geodesicLength',
    title: 'Geodesic length',
    summary: 'The length or perimeter in metres, on the WGS 84 ellipsoid.',
    inputs: ['Geometry'],
    result: 'number',
    acceptsInvalid: true,
    example: { a: FLIGHT },
    run: ({ a }) => geodesicLength(inDegrees(a)),
  }),
  define({
    name: 'geodesicArea',
    title: 'Geodesic area',
    summary: 'The area in square metres, on the WGS 84 ellipsoid.',
    inputs: ['Polygon'],
    result: 'number',
    example: { a: 'SRID=4326;POLYGON ((-80.19 25.76, -66.11 18.47, -64.78 32.29, -80.19 25.76))' },
    run: ({ a }) => geodesicArea(inDegrees(a)),
  }),
  define({
    name: 'geodesicBuffer',
    title: 'Geodesic buffer',
    summary: 'All that is within some metres of the geometry on the WGS 84 ellipsoid, cut at the antimeridian.',
    inputs: ['Geometry'],
    parameters: {
      metres: numberParameter('Distance', 1000, { unit: 'metres', min: -9e6, max: 9e6, fraction: 0.05 }),
      quadrantSegments: { ...quadrantSegments, default: 16 },
    },
    result: 'geometry',
    example: { a: FLIGHT, parameters: { metres: 400_000 } },
    run: ({ a, metres, quadrantSegments }) => geodesicBuffer(inDegrees(a), metres, { quadrantSegments }),
  }),
  define({
    name: 'geodesicDensify',
    title: 'Geodesic densify',
    summary: 'Adds vertices along the shortest way between the given ones, and cuts at the antimeridian.',
    inputs: ['Geometry'],
    parameters: {
      maxMetres: numberParameter('Longest segment', 100_000, {
        unit: 'metres',
        min: 0,
        aboveMin: true,
        fraction: 0.05,
      }),
    },
    result: 'geometry',
    example: { a: FLIGHT, parameters: { maxMetres: 250_000 } },
    run: ({ a, maxMetres }) => geodesicDensify(inDegrees(a), maxMetres),
  }),
];
