import { lineString, point, polygon } from '../../geometry/constructors.ts';
import { type Envelope, envelope, isEmptyEnvelope } from '../../geometry/envelope.ts';
import type { Geometry } from '../../geometry/types.ts';

/** The envelope as a rectangle, or as a line or a point if it is that flat. An empty polygon for an empty geometry. */
export function envelopeShape(g: Geometry): Geometry {
  return boxShape(envelope(g), g.srid);
}

export function boxShape(box: Envelope, srid: number | undefined): Geometry {
  if (isEmptyEnvelope(box)) return polygon([], { srid });
  const { minX, minY, maxX, maxY } = box;
  const [low, high] = [
    [minX, minY],
    [maxX, maxY],
  ];
  if (minX === maxX && minY === maxY) return point(low, { srid });
  if (minX === maxX || minY === maxY) return lineString([low, high], { srid });
  return polygon([[low, [maxX, minY], high, [minX, maxY], low]], { srid });
}
