import { floats, ints } from './memory.ts';

const pair = new Float64Array(2);
const words = new Int32Array(pair.buffer);

/** 32 well-mixed bits. Zero and minus zero give the same. */
export function hashPoint(x: number, y: number): number {
  pair[0] = x + 0;
  pair[1] = y + 0;
  let hash = Math.imul(words[0], 0x9e3779b1) ^ words[1];
  hash = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b) ^ words[2];
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35) ^ words[3];
  hash = Math.imul(hash ^ (hash >>> 16), 0x27d4eb2f);
  return hash ^ (hash >>> 15);
}

/** Numbers distinct points from 0, in the order they are first seen. Zero and minus zero are the same. */
export class PointTable {
  /** X and Y of each point. */
  readonly xy: Float64Array;
  count = 0;
  /** Open addressing: a point's number plus one, or 0 for a free slot. */
  private readonly slots: Int32Array;

  /** `capacity` is the most points that will be added. */
  constructor(capacity: number) {
    this.xy = floats(2 * capacity);
    this.slots = ints(1 << (33 - Math.clz32(capacity)));
  }

  /** The point's number, which is new if the point is. */
  add(x: number, y: number): number {
    const slot = this.slotFor(x, y);
    if (this.slots[slot] === 0) {
      this.xy[2 * this.count] = x;
      this.xy[2 * this.count + 1] = y;
      this.slots[slot] = ++this.count;
    }
    return this.slots[slot] - 1;
  }

  /** The point's number, or -1. */
  find(x: number, y: number): number {
    return this.slots[this.slotFor(x, y)] - 1;
  }

  private slotFor(x: number, y: number): number {
    const { slots, xy } = this;
    const mask = slots.length - 1;
    let slot = hashPoint(x, y) & mask;
    while (slots[slot] !== 0 && (xy[2 * slots[slot] - 2] !== x || xy[2 * slots[slot] - 1] !== y)) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }
}
