import type { FeatureSource, LayerStream } from '../formats/files/stream.ts';
import { assigned, swapped } from '../layers/crs/relabel.ts';
import { reprojected } from '../layers/crs/reproject.ts';

/** What the flags of `convert` do to coordinates. */
export interface Changes {
  readonly crs?: number;
  readonly fromCrs?: number;
  readonly swapXy?: boolean;
}

export async function changed(stream: LayerStream, { fromCrs, swapXy, crs }: Changes): Promise<FeatureSource> {
  let layer: FeatureSource = stream;
  // RFC 7946 puts GeoJSON on WGS 84. A lone geometry is taken so only when a system is needed.
  const source =
    fromCrs ?? (crs !== undefined && stream.bare && stream.format === 'GeoJSON' ? (stream.srid ?? 4326) : undefined);
  if (source !== undefined) layer = assigned(layer, source);
  if (swapXy) layer = swapped(layer);
  if (crs === undefined) return layer;
  return reprojected(layer, crs, { log: stream.log, remedy: 'Name it with --from-crs.' });
}
