// A typed array with a buffer of its own costs more to make than a small overlay costs to compute, so short working
// arrays are cut from a shared block. A block is never reused: its arrays start as zeros and live as long as they are
// held. Results must not be made of them, or each would keep, and carry to a worker, a whole block.

const BLOCK_BYTES = 1 << 16;
const LARGEST_SHARED_BYTES = 1 << 13;

let block = new ArrayBuffer(0);
let used = BLOCK_BYTES;

function reserve(size: number): number {
  if (used + size > BLOCK_BYTES - 8) {
    block = new ArrayBuffer(BLOCK_BYTES);
    used = 0;
  }
  const offset = used;
  used += (size + 7) & ~7;
  return offset;
}

export function floats(length: number): Float64Array {
  if (length * 8 > LARGEST_SHARED_BYTES) return new Float64Array(length);
  const offset = reserve(length * 8);
  return new Float64Array(block, offset, length);
}

export function ints(length: number): Int32Array {
  if (length * 4 > LARGEST_SHARED_BYTES) return new Int32Array(length);
  const offset = reserve(length * 4);
  return new Int32Array(block, offset, length);
}

export function bytes(length: number): Uint8Array {
  if (length > LARGEST_SHARED_BYTES) return new Uint8Array(length);
  const offset = reserve(length);
  return new Uint8Array(block, offset, length);
}
