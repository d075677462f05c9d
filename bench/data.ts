import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { feature } from 'topojson-client';
import type { GeometryCollection, Topology } from 'topojson-specification';
import type { Geometry } from '../src/index.ts';
import { topobench } from './library.ts';

export interface Place {
  readonly name: string;
  readonly geometry: Geometry;
}

const require = createRequire(import.meta.url);

function readAtlas(path: string, object: string): Place[] {
  const atlas: Topology<Record<string, GeometryCollection<{ name: string }>>> = JSON.parse(readFileSync(path, 'utf8'));
  return feature(atlas, atlas.objects[object]).features.map(({ properties, geometry }) => ({
    name: properties.name,
    geometry: topobench.readGeoJson(JSON.stringify(geometry)),
  }));
}

/** Natural Earth's countries at 1:10 million, as published. */
export function rawCountries(): Place[] {
  return readAtlas(require.resolve('world-atlas/countries-10m.json'), 'countries');
}

/** The same, repaired where they are invalid. */
export function countries(): Place[] {
  return rawCountries().map(({ name, geometry }) => ({ name, geometry: topobench.makeValid(geometry) }));
}

/** The valid counties of the US Census Bureau at 1:10 million. */
export function counties(): Geometry[] {
  return readAtlas(require.resolve('us-atlas/counties-10m.json'), 'counties')
    .map(({ geometry }) => geometry)
    .filter((g) => topobench.isValid(g));
}
