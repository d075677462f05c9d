import type { Feature, FeatureCollection, Position } from 'geojson';
import { feature, mesh } from 'topojson-client';
import type { GeometryCollection, Topology } from 'topojson-specification';
import worldUrl from 'world-atlas/countries-50m.json?url';

/** The atlas is drawn on a sphere, so its lines jump from 180 to -180. On a flat map they must carry on instead. */
function unwrapped(line: Position[]): Position[] {
  let turns = 0;
  return line.map(([x, y], i) => {
    if (i > 0) turns -= Math.round((x - line[i - 1][0]) / 360);
    return [x + 360 * turns, y];
  });
}

/** Antarctica's coast goes right round the globe, so on a flat map it is closed along the bottom. */
function flatRings(rings: Position[][]): Position[][] {
  return rings
    .filter((ring) => ring.some(([, y]) => y > -89))
    .map(unwrapped)
    .map((ring) => {
      const [first, last] = [ring[0], ring[ring.length - 1]];
      return Math.abs(first[0] - last[0]) < 180 ? ring : [...ring, [last[0], -90], [first[0], -90], first];
    });
}

/** Natural Earth's land and borders as a file of GeoJSON. */
export async function readWorld(): Promise<Blob> {
  const response = await fetch(worldUrl);
  const world: Topology<{ land: GeometryCollection; countries: GeometryCollection }> = await response.json();
  const polygons = feature(world, world.objects.land).features.flatMap(({ geometry }) =>
    geometry.type === 'MultiPolygon' ? geometry.coordinates : [],
  );
  const borders = mesh(world, world.objects.countries, (left, right) => left !== right);
  const features: Feature[] = [
    { type: 'Feature', properties: {}, geometry: { type: 'MultiPolygon', coordinates: polygons.map(flatRings) } },
    { type: 'Feature', properties: {}, geometry: { ...borders, coordinates: borders.coordinates.map(unwrapped) } },
  ];
  const collection: FeatureCollection = { type: 'FeatureCollection', features };
  return new Blob([JSON.stringify(collection)], { type: 'application/json' });
}
