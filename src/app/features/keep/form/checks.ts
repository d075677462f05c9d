import * as v from 'valibot';
import { isRecord } from '../../../workers/wire.ts';

/** A check for every field of a type, so that the compiler asks for one when a field is added. */
export type Checks<T> = { readonly [Key in keyof Required<T>]: v.GenericSchema<unknown, T[Key]> };

export const TEXT = v.optional(v.string());
export const FLAG = v.optional(v.boolean());
export const COUNT = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
export const FINITE = v.pipe(v.number(), v.finite());

/** An object whose values all pass a test. Unlike `v.record`, it keeps a key such as `constructor`. */
export function recordOf<T>(value: v.GenericSchema<T>): v.GenericSchema<Record<string, T>> {
  return v.custom((input) => isRecord(input) && Object.values(input).every((item) => v.is(value, item)));
}
