import { requireFinite } from '../../geometry/errors.ts';

/** Numbers from 0 up to 1 that are the same for a seed on every machine: a Weyl sequence through a 32-bit mixer. */
export function seededRandom(seed: number): () => number {
  requireFinite('seed', seed);
  const bits = new DataView(new ArrayBuffer(8));
  bits.setFloat64(0, seed + 0);
  let state = mix(bits.getInt32(0)) ^ bits.getInt32(4);
  const next = (): number => {
    state = (state + 0x9e3779b9) | 0;
    return mix(state);
  };
  return () => ((next() >>> 5) * 2 ** 26 + (next() >>> 6)) / 2 ** 53;
}

/** The numbers below `count` in an order that is random, but the same every time. */
export function shuffledIndices(count: number): Uint32Array {
  const random = seededRandom(1);
  const order = new Uint32Array(count);
  for (let i = 0; i < count; i++) {
    const j = Math.floor(random() * (i + 1));
    order[i] = order[j];
    order[j] = i;
  }
  return order;
}

function mix(value: number): number {
  let bits = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return bits ^ (bits >>> 16);
}
