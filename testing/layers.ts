import { type Layer, layerOf, type Properties } from '../src/formats/layer.ts';
import { readWkt } from '../src/formats/wkt/read.ts';

/** A layer from rows of WKT, or null, and attributes. */
export function layerFrom(name: string, rows: readonly (readonly [string | null, Properties?])[]): Layer {
  return layerOf(
    rows.map(([wkt, properties = {}]) => ({ geometry: wkt === null ? null : readWkt(wkt), properties })),
    { name },
  );
}

export function box(west: number, south: number, east: number, north: number): string {
  return `POLYGON ((${west} ${south}, ${east} ${south}, ${east} ${north}, ${west} ${north}, ${west} ${south}))`;
}

export function column({ features }: Layer, name: string): unknown[] {
  return features.map(({ properties }) => properties[name]);
}
