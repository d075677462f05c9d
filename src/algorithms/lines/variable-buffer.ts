import { requireAtLeast, requireCount } from '../../geometry/bounds.ts';
import { lineString, multiPolygon } from '../../geometry/constructors.ts';
import { checkVertexLimit } from '../../geometry/limits.ts';
import { requireFiniteVertices } from '../../geometry/operands.ts';
import { closeSequence } from '../../geometry/sequence.ts';
import { forEachSequence, isEmpty, vertexCount } from '../../geometry/traversal.ts';
import type { Geometry, Polygon, Position } from '../../geometry/types.ts';
import { positionsOf } from '../../geometry/vertices.ts';
import { partsOfDimension } from '../edit/extract.ts';
import { forceDimensions } from '../edit/force-layout.ts';
import { convexHull } from '../hull/convex-hull.ts';
import { norm, sequencePathLength } from '../measure/length.ts';
import { unaryUnion } from '../overlay/unary-union.ts';

export interface VariableBufferOptions {
  /** The segments in a quarter of a circle. By default 8. */
  readonly quadrantSegments?: number;
}

interface Disc {
  readonly centre: Position;
  readonly radius: number;
}

/**
 * The area swept by a disc whose radius changes evenly along each line or ring, from `startDistance` to `endDistance`,
 * in X and Y. A point takes the first, and polygons keep their insides. Always a valid area, which may be empty.
 */
export function variableBuffer(
  g: Geometry,
  startDistance: number,
  endDistance: number,
  { quadrantSegments = 8 }: VariableBufferOptions = {},
): Geometry {
  requireAtLeast('starting distance', startDistance, 0);
  requireAtLeast('ending distance', endDistance, 0);
  requireCount('number of segments in a quadrant', quadrantSegments, 1);
  requireFiniteVertices(g);
  checkVertexLimit(vertexCount(g) * (4 * quadrantSegments + 6));
  const pieces: Polygon[] = [...partsOfDimension(forceDimensions(g, 'XY'), 2).parts];
  forEachSequence(g, (coordinates, part) => {
    const path = part.type === 'Polygon' ? closeSequence(coordinates) : coordinates;
    const total = sequencePathLength(path);
    let along = 0;
    const discs = positionsOf(path).map((centre, i, all): Disc => {
      if (i > 0) along += norm(centre[0] - all[i - 1][0], centre[1] - all[i - 1][1]);
      const share = total > 0 ? along / total : 0;
      return { centre, radius: (1 - share) * startDistance + share * endDistance };
    });
    for (let i = discs.length === 1 ? 0 : 1; i < discs.length; i++) {
      const hull = sweptHull(discs[Math.max(0, i - 1)], discs[i], quadrantSegments);
      if (hull.type === 'Polygon' && !isEmpty(hull)) pieces.push(hull);
    }
  });
  return unaryUnion(multiPolygon(pieces, { srid: g.srid }));
}

/** Every disc has its corners at the same angles, so that neighbouring hulls share them exactly. */
function sweptHull(from: Disc, to: Disc, quadrantSegments: number): Geometry {
  const [dx, dy] = [to.centre[0] - from.centre[0], to.centre[1] - from.centre[1]];
  const length = norm(dx, dy);
  const normals: Position[] = [];
  for (let i = 0; i < quadrantSegments; i++) {
    const angle = (i * Math.PI) / (2 * quadrantSegments);
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    normals.push([cos, sin], [-sin, cos], [-cos, -sin], [sin, -cos]);
  }
  if (length > Math.abs(from.radius - to.radius)) {
    const lean = (from.radius - to.radius) / length;
    for (const side of [1, -1]) {
      const across = side * Math.sqrt(1 - lean * lean);
      normals.push([(lean * dx - across * dy) / length, (lean * dy + across * dx) / length]);
    }
  }
  const corners = [from, to].flatMap(({ centre, radius }) =>
    normals.map(([x, y]) => [centre[0] + radius * x, centre[1] + radius * y]),
  );
  return convexHull(lineString(corners));
}
