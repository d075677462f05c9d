import { type Envelope, emptyEnvelope, extendEnvelope, mergeEnvelopes } from '../../geometry/envelope.ts';
import { sequence, sequenceLength } from '../../geometry/sequence.ts';
import type { Sequence } from '../../geometry/types.ts';
import type { Projection } from './projection.ts';

/** What drawing needs to know of a sequence, worked out once. */
export interface Outline {
  /** The vertices, projected if there is a projection. */
  readonly points: Sequence;
  readonly box: Envelope;
  /** Whether some vertex is NaN or infinite, or has no place on the map. */
  readonly broken: boolean;
  /**
   * Of a long sequence that is not broken, the box round each block of edges, so that those out of view or smaller than
   * a pixel can be passed over. Block `k` runs from vertex `k * BLOCK` to vertex `(k + 1) * BLOCK`.
   */
  readonly blocks?: readonly Envelope[];
}

export const BLOCK = 64;
/** An outline is made this many vertices at a time. */
const STEP = 32 * BLOCK;

interface Making {
  readonly steps: Iterator<void, Outline>;
}

type Cache = WeakMap<Sequence, Outline | Making>;

const plain: Cache = new WeakMap();
const projected = new WeakMap<Projection, Cache>();

function slice({ values, dimension, layout }: Sequence, start: number, end: number): Sequence {
  return sequence(values.subarray(start * dimension, end * dimension), layout);
}

function project(
  { values, dimension }: Sequence,
  out: Float64Array,
  start: number,
  end: number,
  { toMap }: Projection,
): void {
  for (let vertex = start; vertex < end; vertex++) {
    const place = toMap(values[vertex * dimension], values[vertex * dimension + 1]);
    out[2 * vertex] = place[0];
    out[2 * vertex + 1] = place[1];
  }
}

function isBroken({ values, dimension }: Sequence): boolean {
  for (let i = 0; i < values.length; i += dimension) if (values[i] * 0 + values[i + 1] * 0 !== 0) return true;
  return false;
}

function* make(coordinates: Sequence, projection: Projection | undefined): Generator<void, Outline> {
  const count = sequenceLength(coordinates);
  const points = projection ? sequence(new Float64Array(2 * count)) : coordinates;
  if (count <= 2 * BLOCK) {
    if (projection) project(coordinates, points.values, 0, count, projection);
    return { points, box: extendEnvelope(emptyEnvelope(), points), broken: isBroken(points) };
  }
  const blocks: Envelope[] = [];
  let broken = false;
  for (let start = 0; start < count - 1; start += BLOCK) {
    const end = Math.min(start + BLOCK + 1, count);
    if (projection) project(coordinates, points.values, start, end, projection);
    const block = slice(points, start, end);
    blocks.push(extendEnvelope(emptyEnvelope(), block));
    broken ||= isBroken(block);
    if ((start + BLOCK) % STEP === 0) yield;
  }
  return { points, box: blocks.reduce(mergeEnvelopes), broken, blocks: broken ? undefined : blocks };
}

function cacheFor(projection: Projection | undefined): Cache {
  if (!projection) return plain;
  const known = projected.get(projection);
  if (known) return known;
  const cache: Cache = new WeakMap();
  projected.set(projection, cache);
  return cache;
}

/** Takes one step towards a sequence's outline, and answers with it once it is whole. */
export function advanceOutline(coordinates: Sequence, projection?: Projection): Outline | undefined {
  const cache = cacheFor(projection);
  const known = cache.get(coordinates);
  if (known && !('steps' in known)) return known;
  const steps = known?.steps ?? make(coordinates, projection);
  const { done, value } = steps.next();
  cache.set(coordinates, done ? value : { steps });
  return done ? value : undefined;
}

export function outlineOf(coordinates: Sequence, projection?: Projection): Outline {
  for (;;) {
    const outline = advanceOutline(coordinates, projection);
    if (outline) return outline;
  }
}
