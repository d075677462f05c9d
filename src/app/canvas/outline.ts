import { type Envelope, emptyEnvelope, extendEnvelope } from '../../geometry/envelope.ts';
import { sequence } from '../../geometry/sequence.ts';
import type { Sequence } from '../../geometry/types.ts';
import type { Projection } from './projection.ts';

/** What drawing needs to know of a sequence, worked out once. */
export interface Outline {
  /** The vertices, projected if there is a projection. */
  readonly points: Sequence;
  readonly box: Envelope;
  /** Whether some vertex is NaN or infinite, or has no place on the map. */
  readonly broken: boolean;
}

const plain = new WeakMap<Sequence, Outline>();
const projected = new WeakMap<Projection, WeakMap<Sequence, Outline>>();

function project({ values, dimension }: Sequence, projection: Projection): Sequence {
  const out = new Float64Array((values.length / dimension) * 2);
  for (let from = 0, to = 0; from < values.length; from += dimension, to += 2) {
    const place = projection.toMap(values[from], values[from + 1]);
    out[to] = place[0];
    out[to + 1] = place[1];
  }
  return sequence(out);
}

function isBroken({ values, dimension }: Sequence): boolean {
  for (let i = 0; i < values.length; i += dimension) if (values[i] * 0 + values[i + 1] * 0 !== 0) return true;
  return false;
}

function cacheFor(projection: Projection | undefined): WeakMap<Sequence, Outline> {
  if (!projection) return plain;
  const cache = projected.get(projection) ?? new WeakMap<Sequence, Outline>();
  projected.set(projection, cache);
  return cache;
}

export function outlineOf(coordinates: Sequence, projection?: Projection): Outline {
  const cache = cacheFor(projection);
  let outline = cache.get(coordinates);
  if (!outline) {
    const points = projection ? project(coordinates, projection) : coordinates;
    outline = { points, box: extendEnvelope(emptyEnvelope(), points), broken: isBroken(points) };
    cache.set(coordinates, outline);
  }
  return outline;
}
