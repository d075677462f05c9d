import { BytesError, CUT_SHORT } from '../errors.ts';

const DIGITS = '0123456789ABCDEF';

/** Upper-case hex, as databases print it. */
export function toHex(bytes: Uint8Array): string {
  const ascii = new Uint8Array(bytes.length * 2);
  for (let i = 0; i < bytes.length; i++) {
    ascii[2 * i] = DIGITS.charCodeAt(bytes[i] >> 4);
    ascii[2 * i + 1] = DIGITS.charCodeAt(bytes[i] & 15);
  }
  return new TextDecoder().decode(ascii);
}

function digitAt(hex: string, index: number): number {
  const code = hex.charCodeAt(index);
  return code <= 57 ? code - 48 : (code | 32) - 87;
}

const POOL_BYTES = 2 ** 14;
let [pool, used] = [new ArrayBuffer(0), 0];

/** A buffer of its own for each short value would take longer to make than the value takes to read. */
function pooledBytes(length: number): Uint8Array {
  if (length > POOL_BYTES / 16) return new Uint8Array(length);
  if (used + length > pool.byteLength) [pool, used] = [new ArrayBuffer(POOL_BYTES), 0];
  used += length;
  return new Uint8Array(pool, used - length, length);
}

/** The whole bytes in a string that holds nothing but hex digits. */
export function hexDigitsToBytes(digits: string): Uint8Array {
  const bytes = pooledBytes(digits.length >> 1);
  for (let i = 0; i < bytes.length; i++) bytes[i] = (digitAt(digits, 2 * i) << 4) | digitAt(digits, 2 * i + 1);
  return bytes;
}

/** Decodes hex in either case, with any spacing and an optional `0x` or `\x` in front. */
export function fromHex(text: string): Uint8Array {
  const digits = text.replace(/\s+/g, '').replace(/^[0\\]x/i, '');
  const bad = digits.search(/[^\da-f]/i);
  if (bad >= 0) throw new BytesError(`expected a hex digit but found "${digits[bad]}".`, bad >> 1);
  if (digits.length % 2 === 1) throw new BytesError(`the hex ends in half a byte. ${CUT_SHORT}`, digits.length >> 1);
  return hexDigitsToBytes(digits);
}
