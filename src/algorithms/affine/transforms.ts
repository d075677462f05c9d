import { envelope, isEmptyEnvelope } from '../../geometry/envelope.ts';
import { requireOneOf, TopobenchError } from '../../geometry/errors.ts';
import { commonSrid } from '../../geometry/operands.ts';
import type { Geometry, Position } from '../../geometry/types.ts';
import { centroid } from '../construct/centroid.ts';
import { vectorsOf } from './control-vectors.ts';
import {
  type OriginOptions,
  reflectionMatrix,
  rotationMatrix,
  scaleMatrix,
  shearMatrix,
  translationMatrix,
} from './maps.ts';
import { type Affine, affineTransform } from './matrix.ts';

// Each of these keeps structure, Z, M and SRID, leaves an empty geometry as it is, and refuses a NaN vertex.

export const PIVOTS = ['centre', 'centroid', 'zero'] as const;

export interface PivotOptions {
  /** The place that does not move: the envelope's `centre` (the default), the `centroid`, `zero`, or any other. */
  readonly origin?: (typeof PIVOTS)[number] | Position;
}

export function pivotOf(g: Geometry, { origin = 'centre' }: PivotOptions = {}): OriginOptions {
  if (typeof origin !== 'string') return { origin };
  requireOneOf('origin', origin, PIVOTS);
  const box = envelope(g);
  if (origin === 'zero' || isEmptyEnvelope(box)) return {};
  if (origin === 'centre') return { origin: [box.minX / 2 + box.maxX / 2, box.minY / 2 + box.maxY / 2] };
  const [x, y] = centroid(g).coordinates.values;
  return { origin: [x, y] };
}

/** Moves a geometry by `dx` and `dy`. */
export function translate(g: Geometry, dx: number, dy: number): Geometry {
  return affineTransform(g, translationMatrix(dx, dy));
}

/** Stretches a geometry by a factor along each axis. */
export function scale(g: Geometry, xFactor: number, yFactor = xFactor, options?: PivotOptions): Geometry {
  return affineTransform(g, scaleMatrix(xFactor, yFactor, pivotOf(g, options)));
}

/** Turns a geometry anticlockwise by an angle in degrees. */
export function rotate(g: Geometry, degrees: number, options?: PivotOptions): Geometry {
  return affineTransform(g, rotationMatrix(degrees, pivotOf(g, options)));
}

/** Slants a geometry: adds `xFactor`·y to x, and `yFactor`·x to y. */
export function shear(g: Geometry, xFactor: number, yFactor: number, options?: PivotOptions): Geometry {
  return affineTransform(g, shearMatrix(xFactor, yFactor, pivotOf(g, options)));
}

/** Mirrors a geometry in the straight line through the ends of `mirror`, which must be one line. */
export function reflect(g: Geometry, mirror: Geometry): Geometry {
  commonSrid(g, mirror);
  return affineTransform(g, mirrorMatrix(mirror));
}

export function mirrorMatrix(mirror: Geometry): Affine {
  const lines = vectorsOf(mirror);
  if (lines.length === 1) return reflectionMatrix(...lines[0]);
  throw new TopobenchError(`Give one line as the mirror; there are ${lines.length}.`);
}
