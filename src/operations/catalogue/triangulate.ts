import { triangulatePolygon } from '../../algorithms/triangulate/constrained.ts';
import { delaunayTriangles } from '../../algorithms/triangulate/delaunay.ts';
import { voronoiPolygons } from '../../algorithms/triangulate/voronoi.ts';
import { envelope } from '../../geometry/envelope.ts';
import { commonSrid } from '../../geometry/operands.ts';
import { isEmpty } from '../../geometry/traversal.ts';
import { flagParameter, group } from '../define.ts';
import { HOUSE, SCATTER } from './samples.ts';

const define = group('Triangulate');

export const triangulateOperations = [
  define({
    name: 'delaunayTriangles',
    title: 'Delaunay triangles',
    summary: 'The triangles between the vertices that have no other vertex inside their circles.',
    inputs: ['Vertices'],
    parameters: { edges: flagParameter('Edges only') },
    result: 'geometry',
    acceptsInvalid: true,
    example: { a: SCATTER },
    run: ({ a, edges }) => delaunayTriangles(a, { edges }),
  }),
  define({
    name: 'triangulatePolygon',
    title: 'Triangulate polygons',
    summary: 'The constrained Delaunay triangles that fill each polygon, holes left out.',
    inputs: ['Polygon'],
    result: 'geometry',
    example: { a: HOUSE },
    run: ({ a }) => triangulatePolygon(a),
  }),
  define({
    name: 'voronoiPolygons',
    title: 'Voronoi polygons',
    summary: 'For each vertex, the places nearer to it than to any other, out to the envelope of B if there is one.',
    inputs: ['Vertices', { label: 'Bounds', optional: true }],
    result: 'geometry',
    acceptsInvalid: true,
    example: { a: SCATTER, b: 'POLYGON ((0 0, 100 0, 100 100, 0 100, 0 0))' },
    run({ a, b }) {
      commonSrid(a, b);
      return voronoiPolygons(a, { bounds: isEmpty(b) ? undefined : envelope(b) });
    },
  }),
];
