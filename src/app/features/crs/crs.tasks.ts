import { collectLayer, streamOf } from '../../../formats/files/stream.ts';
import type { Layer } from '../../../formats/layer.ts';
import { assigned, swapped } from '../../../layers/crs/relabel.ts';
import { reprojectLayer } from '../../../layers/crs/reproject.ts';
import { type SystemSummary, searchSystems } from '../../../layers/crs/search.ts';

/** `assign` without an SRID makes the system unknown. */
export type CoordinateChange =
  | { readonly kind: 'swap' }
  | { readonly kind: 'assign'; readonly srid?: number }
  | { readonly kind: 'reproject'; readonly srid: number };

export function search({ words }: { words: string }): Promise<SystemSummary[]> {
  return searchSystems(words);
}

export async function apply({ layer, change }: { layer: Layer; change: CoordinateChange }): Promise<Layer> {
  if (change.kind === 'reproject') return reprojectLayer(layer, change.srid);
  const stream = streamOf(layer);
  return collectLayer(change.kind === 'swap' ? swapped(stream) : assigned(stream, change.srid));
}
