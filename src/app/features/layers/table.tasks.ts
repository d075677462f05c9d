import type { Value } from '../../../formats/layer.ts';
import { valueText } from '../../../layers/columns.ts';

/** The places of the values in order: numbers by size, text as a reader would, and nulls last either way. */
export function order({ values, descending }: { values: readonly Value[]; descending: boolean }): Uint32Array {
  const { compare } = new Intl.Collator(undefined, { numeric: true });
  const keys = values.map((value) => (typeof value === 'number' ? value : valueText(value)));
  return Uint32Array.from(values.keys()).sort((i, j) => {
    const [p, q] = [keys[i], keys[j]];
    const rising = typeof p === 'number' && typeof q === 'number' ? p - q : compare(String(p), String(q));
    return +(values[i] === null) - +(values[j] === null) || (descending ? -rising : rising) || i - j;
  });
}
