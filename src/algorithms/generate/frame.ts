import { type Envelope, isEmptyEnvelope } from '../../geometry/envelope.ts';
import { TopobenchError } from '../../geometry/errors.ts';
import { checkVertexLimit } from '../../geometry/limits.ts';
import { sequence } from '../../geometry/sequence.ts';
import type { Position, Sequence } from '../../geometry/types.ts';

export interface FrameOptions {
  /** The box that the shape fills. By default it runs from (0 0) to (100 100). */
  readonly bounds?: Envelope;
  readonly srid?: number;
}

const DEFAULT_BOUNDS: Envelope = { minX: 0, minY: 0, maxX: 100, maxY: 100 };

/** A sequence of `count` vertices, each given in a square from 0 to `size` and stretched to the bounds. */
export function framed(
  count: number,
  { bounds = DEFAULT_BOUNDS }: FrameOptions,
  vertex: (index: number) => Position,
  [columns, rows]: Position = [1, 1],
): Sequence {
  checkVertexLimit(count);
  const { minX, minY, maxX, maxY } = bounds;
  if (isEmptyEnvelope(bounds) || !(minX < maxX && minY < maxY && Number.isFinite(maxX - minX + (maxY - minY)))) {
    throw new TopobenchError('The bounds to fill must have a finite width and height above 0.');
  }
  const values = new Float64Array(2 * count);
  for (let i = 0; i < count; i++) {
    const [u, v] = vertex(i);
    values[2 * i] = u === columns ? maxX : minX + ((maxX - minX) * u) / columns;
    values[2 * i + 1] = v === rows ? maxY : minY + ((maxY - minY) * v) / rows;
  }
  return sequence(values);
}
