import { isClosed } from '../../geometry/sequence.ts';
import type { Geometry } from '../../geometry/types.ts';
import { readFeature } from '../geojson/objects.ts';
import { arrayDepth, nestedLists, packPositions } from '../json/positions.ts';
import { JsonShapeError } from '../json/value.ts';
import type { Value } from '../layer.ts';
import { type Finding, finding } from './search.ts';

/** The geometry of a GeoJSON type with these coordinates. */
export function typedGeometry(type: string, coordinates: readonly Value[]): Geometry {
  const { geometry } = readFeature({ type, coordinates }, coordinates);
  if (!geometry) throw new JsonShapeError('expected coordinates.', coordinates);
  return geometry;
}

function isRing(positions: readonly Value[]): boolean {
  return positions.length > 3 && isClosed(packPositions(positions));
}

function likelyType(list: readonly Value[]): string {
  switch (arrayDepth(list)) {
    case 1:
      return 'Point';
    case 2:
      return list.length === 1 ? 'MultiPoint' : isRing(list) ? 'Ring' : 'LineString';
    case 3: {
      const lines = nestedLists(list);
      return lines.some(isRing) || (lines.length === 1 && lines[0].length > 2) ? 'Polygon' : 'MultiLineString';
    }
    default:
      return 'MultiPolygon';
  }
}

/** Reads nested lists of numbers that do not say their type. A closed list is a polygon, and an open one a line. */
export function readCoordinates(list: readonly Value[], guess: boolean): Finding {
  const type = likelyType(list);
  const geometry = type === 'Ring' ? typedGeometry('Polygon', [list]) : typedGeometry(type, list);
  const notes = [`Coordinates without a type were read as a ${geometry.type}, with X (longitude) first.`];
  return finding(geometry, 'coordinates', { guess, notes });
}
