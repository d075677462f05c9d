import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { writeLayer } from '../../src/formats/export/write-layer.ts';
import { layerOf } from '../../src/formats/layer.ts';
import { withSrid } from '../../src/geometry/constructors.ts';
import type { Place } from '../data.ts';

/** Writes places in longitude and latitude as the loose files of a shapefile, and answers their paths. */
export async function writeShapefile(folder: string, name: string, places: readonly Place[]): Promise<string[]> {
  const features = places.map((place) => ({
    geometry: withSrid(place.geometry, 4326),
    properties: { name: place.name },
  }));
  const { bytes } = await writeLayer(layerOf(features, { name }), 'shapefile');
  return Object.entries(unzipSync(bytes)).map(([file, contents]) => {
    writeFileSync(join(folder, file), contents);
    return join(folder, file);
  });
}
