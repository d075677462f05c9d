import { feature, mesh } from 'topojson-client';
import type { GeometryCollection, Topology } from 'topojson-specification';
import worldUrl from 'world-atlas/countries-50m.json?url';
import { lineString, multiLineString, multiPolygon, polygon } from '../../geometry/constructors.ts';
import type { World } from '../canvas/paint-world.ts';
import { longitudeLatitude } from '../canvas/projection.ts';

type Position = number[];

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

function projected(line: Position[]): (readonly number[])[] {
  return line.map(([x, y]) => longitudeLatitude.toMap(x, y));
}

/** Natural Earth's land and borders. */
export async function readWorld(): Promise<World> {
  const response = await fetch(worldUrl);
  const atlas: Topology<{ land: GeometryCollection; countries: GeometryCollection }> = await response.json();
  const polygons = feature(atlas, atlas.objects.land).features.flatMap(({ geometry }) =>
    geometry.type === 'MultiPolygon' ? geometry.coordinates : [],
  );
  const borders = mesh(atlas, atlas.objects.countries, (left, right) => left !== right).coordinates;
  return {
    land: multiPolygon(polygons.map((rings) => polygon(flatRings(rings).map(projected)))),
    borders: multiLineString(borders.map((line) => lineString(projected(unwrapped(line))))),
  };
}
