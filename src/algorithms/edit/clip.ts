import { geometryCollection, polygon } from '../../geometry/constructors.ts';
import { type Envelope, envelope, isEmptyEnvelope } from '../../geometry/envelope.ts';
import { TopobenchError } from '../../geometry/errors.ts';
import { isEmpty } from '../../geometry/traversal.ts';
import type { Geometry } from '../../geometry/types.ts';
import { boxShape } from '../construct/envelope-shape.ts';
import { intersection } from '../overlay/overlay.ts';

/**
 * What lies in the rectangle, its sides included; they may be infinite. Unlike in `intersection`, the members of a
 * GeometryCollection stay apart. The result is valid, and empty if the rectangle is.
 */
export function clipByRectangle(g: Geometry, rectangle: Envelope): Geometry {
  const { minX, minY, maxX, maxY } = rectangle;
  if (![minX, minY, maxX, maxY].every((side) => typeof side === 'number' && !Number.isNaN(side))) {
    throw new TopobenchError('A rectangle needs the numbers minX, minY, maxX and maxY.');
  }
  if (g.type === 'GeometryCollection') {
    const parts = g.parts.map((part) => clipByRectangle(part, rectangle)).filter((part) => !isEmpty(part));
    return geometryCollection(parts, { srid: g.srid, layout: g.layout });
  }
  const own = envelope(g);
  const margin = 1 + Math.max(-own.minX, -own.minY, own.maxX, own.maxY);
  const box = {
    minX: Math.max(minX, own.minX - margin),
    minY: Math.max(minY, own.minY - margin),
    maxX: Math.min(maxX, own.maxX + margin),
    maxY: Math.min(maxY, own.maxY + margin),
  };
  const isNothing = isEmptyEnvelope(own) || box.minX > box.maxX || box.minY > box.maxY;
  return intersection(g, isNothing ? polygon() : boxShape(box, undefined));
}
