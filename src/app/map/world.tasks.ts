import { feature, mesh } from 'topojson-client';
import type { GeometryCollection, Topology } from 'topojson-specification';
import worldUrl from 'world-atlas/countries-50m.json?url';
import { lineString, multiLineString, multiPolygon, polygon } from '../../geometry/constructors.ts';
import { sequence } from '../../geometry/sequence.ts';
import type { Sequence } from '../../geometry/types.ts';
import type { World } from '../canvas/paint-world.ts';
import { longitudeLatitude } from '../canvas/projection.ts';

type Position = number[];

const GIRTH = longitudeLatitude.toMap(360, 0)[0];
const BOTTOM = longitudeLatitude.toMap(0, -90)[1];

/** The atlas is drawn on a sphere, so its lines jump from 180 to -180. On a flat map they must carry on instead. */
function projected(line: Position[]): Sequence {
  const values = new Float64Array(2 * line.length);
  for (let i = 0, turns = 0; i < line.length; i++) {
    if (i > 0) turns -= Math.round((line[i][0] - line[i - 1][0]) / 360);
    const place = longitudeLatitude.toMap(line[i][0] + 360 * turns, line[i][1]);
    values[2 * i] = place[0];
    values[2 * i + 1] = place[1];
  }
  return sequence(values);
}

/** Antarctica's coast goes right round the globe, so on a flat map it is closed along the bottom. */
function flatRings(rings: Position[][]): Sequence[] {
  return rings
    .filter((ring) => ring.some(([, y]) => y > -89))
    .map(projected)
    .map((ring) => {
      const { values } = ring;
      const lastX = values[values.length - 2];
      if (Math.abs(values[0] - lastX) < GIRTH / 2) return ring;
      return sequence(Float64Array.of(...values, lastX, BOTTOM, values[0], BOTTOM, values[0], values[1]));
    });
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
    land: multiPolygon(polygons.map((rings) => polygon(flatRings(rings)))),
    borders: multiLineString(borders.map((line) => lineString(projected(line)))),
  };
}
