import type { Value } from '../layer.ts';
import { isList } from './value.ts';

/** A double past 2^53 gets an exponent, or readers would take it for an exact integer. */
export function numberText(value: number): string {
  return Math.abs(value) > Number.MAX_SAFE_INTEGER ? value.toExponential() : String(value);
}

/** As `JSON.stringify`, with numbers as `numberText` writes them. */
export function jsonText(value: Value): string {
  const text = JSON.stringify(value);
  if (!/\d{16}/.test(text) || value === null || typeof value === 'string') return text;
  if (typeof value === 'number') return numberText(value);
  if (isList(value)) return `[${value.map(jsonText)}]`;
  return `{${Object.entries(value).map(([name, member]) => `${JSON.stringify(name)}:${jsonText(member ?? null)}`)}}`;
}
