import { textError } from '../errors.ts';
import type { Value } from '../layer.ts';
import { type JsonSpans, scanJson } from './parse.ts';
import { JsonShapeError } from './value.ts';

const LONG_INTEGER = /:\s*-?\d{16,}\s*[,}]/;
const DECIMAL_COMMAS = /\[\s*-?\d+,\d+(?:,\s+|\s+)-?\d+,\d+\s*\]/;

/** The value of a text that is strict JSON throughout, by the faster built-in. Not if that would round an integer. */
export function strictJson(text: string): Value | undefined {
  try {
    const value: Value = JSON.parse(text);
    return LONG_INTEGER.test(text) ? undefined : value;
  } catch {
    return undefined;
  }
}

/**
 * Makes something of the value that `text` starts with. If it has the wrong shape, the text is read again, this time
 * noting where everything stands, to give the error its line and column.
 */
export function interpretJson<T>(text: string, value: Value, interpret: (value: Value) => T): T {
  try {
    return interpret(value);
  } catch (error) {
    if (!(error instanceof JsonShapeError)) throw error;
    const spans: JsonSpans = new Map();
    try {
      interpret(scanJson(text, 0, { spans, commasOptional: true }).value);
    } catch (again) {
      if (again instanceof JsonShapeError) throw textError(text, spans.get(again.node)?.[0] ?? 0, again.reason);
    }
    throw textError(text, 0, error.reason);
  }
}

/** Refuses `[11,25, 47,5]`, which would pass for a position of four numbers. */
export function refuseDecimalCommas(json: string): void {
  const at = json.search(DECIMAL_COMMAS);
  if (at >= 0) throw textError(json, at, 'these numbers seem to have decimal commas. JSON needs 1.5, not 1,5.');
}
