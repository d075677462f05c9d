import { requireFinite, requireOneOf, TopobenchError } from '../../geometry/errors.ts';

export const CAP_STYLES = ['round', 'flat', 'square'] as const;
export const JOIN_STYLES = ['round', 'mitre', 'bevel'] as const;

export interface BufferOptions {
  /** Segments in a quarter of a circle; 8 by default. */
  readonly quadrantSegments?: number;
  /** The shape at the ends of lines, and round points; round by default. */
  readonly cap?: (typeof CAP_STYLES)[number];
  /** The shape at corners; round by default. */
  readonly join?: (typeof JOIN_STYLES)[number];
  /** A mitre is cut off this many times the distance from its vertex; 5 by default. */
  readonly mitreLimit?: number;
  /** Buffer lines on one side only, with flat ends: the left for a positive distance, the right for a negative. */
  readonly singleSided?: boolean;
}

export interface Style extends Required<BufferOptions> {
  /** The size of the distance. */
  readonly radius: number;
  /** The angle that one segment of an arc is meant to span. */
  readonly quantum: number;
}

/** Checks the options and fills in their defaults. */
export function styleOf(distance: number, options: BufferOptions = {}): Style {
  const { quadrantSegments = 8, cap = 'round', join = 'round', mitreLimit = 5, singleSided = false } = options;
  requireFinite('distance', distance);
  requireOneOf('cap', cap, CAP_STYLES);
  requireOneOf('join', join, JOIN_STYLES);
  if (!Number.isInteger(quadrantSegments) || quadrantSegments < 1) {
    throw new TopobenchError(
      `The quadrant segments must be a whole number of at least 1, but it is ${quadrantSegments}.`,
    );
  }
  if (!(mitreLimit >= 0)) throw new TopobenchError(`The mitre limit must be 0 or more, but it is ${mitreLimit}.`);
  const quantum = Math.PI / 2 / quadrantSegments;
  return { quadrantSegments, cap, join, mitreLimit, singleSided, radius: Math.abs(distance), quantum };
}
