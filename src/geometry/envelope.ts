import { forEachSequence } from './traversal.ts';
import type { Geometry, Sequence } from './types.ts';

/** An upright box, its edges included. The empty one has its minima at Infinity and its maxima at -Infinity. */
export interface Envelope {
  minX: number;
  minY: number;
  maxX: number;
  maxY: number;
}

export function emptyEnvelope(): Envelope {
  return { minX: Infinity, minY: Infinity, maxX: -Infinity, maxY: -Infinity };
}

export function isEmptyEnvelope(box: Envelope): boolean {
  return !(box.minX <= box.maxX);
}

/** Grows the box to hold the vertices, leaving out those whose X or Y is NaN or infinite. */
export function extendEnvelope(box: Envelope, { values, dimension }: Sequence): Envelope {
  let { minX, minY, maxX, maxY } = box;
  for (let i = 0; i < values.length; i += dimension) {
    const x = values[i];
    const y = values[i + 1];
    if (x * 0 + y * 0 !== 0) continue;
    if (x < minX) minX = x;
    if (x > maxX) maxX = x;
    if (y < minY) minY = y;
    if (y > maxY) maxY = y;
  }
  box.minX = minX;
  box.minY = minY;
  box.maxX = maxX;
  box.maxY = maxY;
  return box;
}

/** The box round every finite vertex, stray holes included. Its minima exceed its maxima if there is none. */
export function envelope(g: Geometry): Envelope {
  const box = emptyEnvelope();
  forEachSequence(g, (coordinates) => extendEnvelope(box, coordinates));
  return box;
}

export function envelopesIntersect(a: Envelope, b: Envelope): boolean {
  return a.minX <= b.maxX && b.minX <= a.maxX && a.minY <= b.maxY && b.minY <= a.maxY;
}

export function envelopeCovers(outer: Envelope, inner: Envelope): boolean {
  return outer.minX <= inner.minX && inner.maxX <= outer.maxX && outer.minY <= inner.minY && inner.maxY <= outer.maxY;
}

/** The box that holds both. */
export function mergeEnvelopes(a: Envelope, b: Envelope): Envelope {
  return {
    minX: Math.min(a.minX, b.minX),
    minY: Math.min(a.minY, b.minY),
    maxX: Math.max(a.maxX, b.maxX),
    maxY: Math.max(a.maxY, b.maxY),
  };
}
