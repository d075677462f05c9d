import { viewOf } from '../../../../formats/bytes/reader.ts';
import { TopobenchError } from '../../../../geometry/errors.ts';
import { LIMITS } from '../../../../geometry/limits.ts';
import { sequence } from '../../../../geometry/sequence.ts';
import type { Layout, Sequence } from '../../../../geometry/types.ts';
import { isRecord } from '../../../workers/wire.ts';

// A value as bytes: the length of a JSON text, that text in UTF-8, then doubles, all little-endian. What JSON cannot
// say is an object with the one key `$`. Stored work depends on every detail of this; docs/saving.md specifies it.

const LAYOUTS: readonly Layout[] = ['XY', 'XYZ', 'XYM', 'XYZM'];
/** A level of a geometry collection takes two levels of JSON, and the work's own structure a few more. */
const DEEPEST = 2 * LIMITS.nesting + 20;

export function isSequence(value: unknown): value is Sequence {
  return isRecord(value) && value.values instanceof Float64Array;
}

function survivesJson(value: number): boolean {
  return Number.isFinite(value) && !Object.is(value, -0);
}

function mapFields(record: Record<string, unknown>, map: (item: unknown) => unknown): Record<string, unknown> {
  const fields = Object.entries(record).filter(([, item]) => item !== undefined);
  return Object.fromEntries(fields.map(([key, item]) => [key, map(item)]));
}

/** What JSON is to say for a value. Ordinates that are left out of it are added to `tail`. */
export function toJson(value: unknown, ordinates: 'text' | 'doubles', tail: Float64Array[]): unknown {
  const convert = (item: unknown): unknown => {
    if (item === null || typeof item === 'string' || typeof item === 'boolean') return item;
    if (item === undefined) return { $: ['undefined'] };
    if (typeof item === 'number') return survivesJson(item) ? item : { $: ['number', item === 0 ? '-0' : `${item}`] };
    if (Array.isArray(item)) return Array.from(item, convert);
    if (isSequence(item)) {
      const { layout, values } = item;
      if (ordinates === 'text' && values.every(survivesJson)) return { $: [layout, Array.from(values)] };
      tail.push(values);
      return { $: [layout, values.length] };
    }
    if (!isRecord(item)) throw new TypeError(`Only plain data can be stored, and ${String(item)} is not.`);
    return '$' in item ? { $: ['object', mapFields(item, convert)] } : mapFields(item, convert);
  };
  return convert(value);
}

/**
 * Plain data with geometries in it, exact to the bit. Ordinates as `text` compress better, since most have few digits;
 * as `doubles` they are quicker to write and read.
 */
export function encodeValue(value: unknown, ordinates: 'text' | 'doubles'): Uint8Array<ArrayBuffer> {
  const tail: Float64Array[] = [];
  const json = new TextEncoder().encode(JSON.stringify(toJson(value, ordinates, tail)));
  const bytes = new Uint8Array(tail.reduce((size, { byteLength }) => size + byteLength, 4 + json.length));
  viewOf(bytes).setUint32(0, json.length, true);
  bytes.set(json, 4);
  let at = 4 + json.length;
  for (const { buffer, byteOffset, byteLength } of tail) {
    bytes.set(new Uint8Array(buffer, byteOffset, byteLength), at);
    at += byteLength;
  }
  return bytes;
}

function damaged(): never {
  throw new TopobenchError('Its contents are damaged.');
}

function parseJson(bytes: Uint8Array): unknown {
  try {
    return JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
  } catch {
    return damaged();
  }
}

/** What `encodeValue` was given. Any other bytes give plain data of some kind, or an error. */
export function decodeValue(bytes: Uint8Array): unknown {
  let at = bytes.length < 4 ? damaged() : 4 + viewOf(bytes).getUint32(0, true);
  if (at > bytes.length) damaged();
  const json = parseJson(bytes.subarray(4, at));

  const ordinatesOf = (given: unknown): Float64Array => {
    if (Array.isArray(given) && given.every((item) => typeof item === 'number')) return new Float64Array(given);
    if (typeof given !== 'number' || !Number.isInteger(given) || given < 0 || at + 8 * given > bytes.length) damaged();
    const values = new Float64Array(given);
    new Uint8Array(values.buffer).set(bytes.subarray(at, at + values.byteLength));
    at += values.byteLength;
    return values;
  };
  const fromJson = (item: unknown, depth: number): unknown => {
    if (typeof item !== 'object') return item;
    if (depth > DEEPEST) damaged();
    const inner = (member: unknown): unknown => fromJson(member, depth + 1);
    if (!isRecord(item)) return Array.isArray(item) ? item.map(inner) : item;
    if (!('$' in item)) return mapFields(item, inner);
    const [tag, content]: unknown[] = Array.isArray(item.$) ? item.$ : damaged();
    if (tag === 'undefined') return undefined;
    if (tag === 'number' && typeof content === 'string') return Number(content);
    if (tag === 'object' && isRecord(content)) return mapFields(content, inner);
    return sequence(ordinatesOf(content), LAYOUTS.find((layout) => layout === tag) ?? damaged());
  };
  const value = fromJson(json, 0);
  return at === bytes.length ? value : damaged();
}

/** Whether two values would be stored as the same bytes. */
export function sameValue(p: unknown, q: unknown): boolean {
  const [ours, theirs] = [encodeValue(p, 'doubles'), encodeValue(q, 'doubles')];
  return ours.length === theirs.length && ours.every((byte, i) => byte === theirs[i]);
}

/** About a millisecond or two of encoding, counted in objects. */
const LIGHT = 3000;

/** Whether a value is small enough to encode without holding up the page. It looks at no more than it must. */
export function isLight(value: unknown): boolean {
  let room = LIGHT;
  const fits = (item: unknown): boolean => {
    if (typeof item === 'string' || item instanceof Float64Array) room -= item.length / 100;
    else if (Array.isArray(item)) return item.length < room && item.every(fits);
    else if (isRecord(item)) return --room > 0 && Object.values(item).every(fits);
    return room > 0;
  };
  return fits(value);
}
