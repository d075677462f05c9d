import { requirePositive } from '../../geometry/bounds.ts';
import { collect, linearRing, lineString } from '../../geometry/constructors.ts';
import { checkObjectLimit } from '../../geometry/limits.ts';
import { closeSequence, sequenceLength, vertexAt } from '../../geometry/sequence.ts';
import { transformGeometry } from '../../geometry/transformer.ts';
import { isEmpty, vertexCount } from '../../geometry/traversal.ts';
import type { Geometry, Sequence } from '../../geometry/types.ts';
import { positionAt } from '../../geometry/vertices.ts';
import { mendAreas } from '../edit/valid-area.ts';
import { cutAtAntimeridian, polygonsOnMap, type Vertex } from './antimeridian.ts';
import { course, travel } from './ellipsoid.ts';
import { geodesicLength } from './measure.ts';

/**
 * Cuts each edge, as a geodesic on WGS 84, into the fewest equal pieces of at most `maxMetres`, interpolating Z and M.
 * The result can be drawn and operated on in the plane: it is cut at the antimeridian, and an area round a pole reaches
 * up to it. Points and empty geometries stay as they are.
 */
export function geodesicDensify(g: Geometry, maxMetres: number): Geometry {
  requirePositive('longest segment', maxMetres);
  checkObjectLimit(vertexCount(g) + geodesicLength(g) / maxMetres, 'vertices on the ellipsoid');
  const dense = transformGeometry(g, {
    lineString(line) {
      if (isEmpty(line)) return line;
      const vertices = denseVertices(line.coordinates, maxMetres);
      const pieces = cutAtAntimeridian(vertices).filter((piece) =>
        piece.some(([x, y]) => x !== piece[0][0] || y !== piece[0][1]),
      );
      const make = line.type === 'LinearRing' && pieces.length === 1 ? linearRing : lineString;
      return pieces.length === 0 ? line : collect(pieces.map((piece) => make(piece, { layout: line.layout })));
    },
    polygon(area) {
      const rings = area.rings.filter(({ values }) => values.length > 0);
      if (rings.length === 0) return area;
      const parts = polygonsOnMap(
        rings.map((ring) => denseVertices(closeSequence(ring), maxMetres)),
        area.layout,
      );
      return parts.length === 0 ? null : collect(parts);
    },
  });
  return mendAreas(dense);
}

export function denseVertices(path: Sequence, maxMetres: number): Vertex[] {
  const vertices = [vertexAt(path, 0)];
  for (let i = 1; i < sequenceLength(path); i++) {
    const [from, to] = [vertices[vertices.length - 1], vertexAt(path, i)];
    const { distance, azimuth } = course(positionAt(path, i - 1), positionAt(path, i));
    for (let step = 1, steps = Math.ceil(distance / maxMetres); step < steps; step++) {
      const { place } = travel(positionAt(path, i - 1), azimuth, (distance * step) / steps);
      vertices.push(from.map((value, k) => (k < 2 ? place[k] : value + ((to[k] - value) * step) / steps)));
    }
    vertices.push(to);
  }
  return vertices;
}
