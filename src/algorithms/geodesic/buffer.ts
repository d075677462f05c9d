import { requireCount } from '../../geometry/bounds.ts';
import { lineString, multiPolygon, point } from '../../geometry/constructors.ts';
import { requireFinite, TopobenchError } from '../../geometry/errors.ts';
import { checkObjectLimit } from '../../geometry/limits.ts';
import { closeSequence } from '../../geometry/sequence.ts';
import { primitives, vertexCount } from '../../geometry/traversal.ts';
import type { Geometry, Polygon, Position, Sequence } from '../../geometry/types.ts';
import { positionsOf } from '../../geometry/vertices.ts';
import { buffer } from '../buffer/buffer.ts';
import { partsOfDimension } from '../edit/extract.ts';
import { difference } from '../overlay/overlay.ts';
import { unaryUnion } from '../overlay/unary-union.ts';
import { polygonsOnMap } from './antimeridian.ts';
import { denseVertices } from './densify.ts';
import { course, eastward, inSpace, LEAST_RADIUS, RADIANS, travel } from './ellipsoid.ts';
import { geodesicLength } from './measure.ts';

export interface GeodesicBufferOptions {
  /** The segments in a quarter of a circle. By default 16. */
  readonly quadrantSegments?: number;
}

/** Beyond a quarter of the way round the earth, a circle no longer encloses its smaller side. */
const FARTHEST_METRES = 9_000_000;
/** An azimuthal equidistant projection keeps distances from places this near its centre to 3 parts in 10,000. */
const CHUNK_METRES = 200_000;
/** How far a straight edge on the map may stray from the true outline, as a share of the distance. */
const TOLERANCE = 5e-4;

/**
 * All that is within `metres` of the geometry on WGS 84, or with a negative distance all that is that far inside its
 * polygons. X and Y must be longitude and latitude. The result is a valid area, perhaps empty, that is cut at the
 * antimeridian and reaches up to a pole that it covers. Each short stretch is buffered in a projection of its own.
 */
export function geodesicBuffer(
  g: Geometry,
  metres: number,
  { quadrantSegments = 16 }: GeodesicBufferOptions = {},
): Geometry {
  requireFinite('distance', metres);
  requireCount('number of segments in a quadrant', quadrantSegments, 1);
  const reach = Math.abs(metres);
  if (reach > FARTHEST_METRES) {
    throw new TopobenchError(`A buffer on the ellipsoid can reach 9,000 km at most, but the distance is ${metres} m.`);
  }
  const tolerance = reach === 0 ? 1 : Math.max(1e-5, TOLERANCE * reach);
  checkObjectLimit(
    vertexCount(g) + (3 * geodesicLength(g)) / Math.sqrt(8 * LEAST_RADIUS * tolerance),
    'vertices on the ellipsoid',
  );
  const step = Math.min(CHUNK_METRES / 4, LEAST_RADIUS * Math.sqrt((4 * tolerance) / CHUNK_METRES));
  const parts = primitives(metres > 0 ? g : partsOfDimension(g, 2)).map((part) => ({
    isArea: part.type === 'Polygon',
    paths: (part.type === 'Polygon' ? part.rings.map(closeSequence) : [part.coordinates]).filter(
      ({ values }) => values.length > 0,
    ),
  }));
  const densePlaces = (path: Sequence): Position[] => denseVertices(path, step).map(([x, y]) => [x, y]);
  const united = (polygons: readonly Polygon[]): Geometry => unaryUnion(multiPolygon(polygons, { srid: g.srid }));
  const bandsOf = (paths: readonly Sequence[]): Polygon[] =>
    paths
      .flatMap((path) => chunksOf(densePlaces(path)))
      .flatMap((chunk) => bufferChunk(chunk, reach, quadrantSegments, tolerance));
  const pieces = parts.flatMap(({ isArea, paths }) => {
    const rings = isArea ? paths.map((ring) => followOnMap(densePlaces(ring), alongGeodesic, tolerance)) : [];
    const inside = isArea ? polygonsOnMap(rings, 'XY') : [];
    if (metres >= 0) return metres === 0 ? inside : inside.concat(bandsOf(paths));
    return partsOfDimension(difference(united(inside), united(bandsOf(paths))), 2).parts;
  });
  return united(pieces);
}

/** A stretch of a path, in metres east and north in the azimuthal equidistant projection about its first place. */
interface Chunk {
  readonly centre: Position;
  readonly projected: Position[];
}

function chunksOf(places: readonly Position[]): Chunk[] {
  const chunks: Chunk[] = [{ centre: places[0], projected: [[0, 0]] }];
  for (let i = 1; i < places.length; i++) {
    const { centre, projected } = chunks[chunks.length - 1];
    const { distance, azimuth } = course(centre, places[i]);
    if (distance > 0 || projected.length > 1) {
      projected.push([distance * Math.sin(azimuth * RADIANS), distance * Math.cos(azimuth * RADIANS)]);
    }
    if (distance > 0.75 * CHUNK_METRES && i + 1 < places.length)
      chunks.push({ centre: places[i], projected: [[0, 0]] });
  }
  return chunks;
}

function bufferChunk(
  { centre, projected }: Chunk,
  reach: number,
  quadrantSegments: number,
  tolerance: number,
): Polygon[] {
  const flat = buffer(projected.length === 1 ? point(projected[0]) : lineString(projected), reach, {
    quadrantSegments,
  });
  const unproject: Curve =
    ([ax, ay], [bx, by]) =>
    (fraction) => {
      const [x, y] = fraction === 1 ? [bx, by] : [ax + fraction * (bx - ax), ay + fraction * (by - ay)];
      return travel(centre, Math.atan2(x, y) / RADIANS, Math.hypot(x, y)).place;
    };
  return partsOfDimension(flat, 2).parts.flatMap(({ rings }) =>
    polygonsOnMap(
      rings.map((ring) => followOnMap(positionsOf(ring), unproject, tolerance)),
      'XY',
    ),
  );
}

/** The longitude and latitude at each fraction of the way along an edge. */
type Curve = (from: Position, to: Position) => (fraction: number) => Position;

const alongGeodesic: Curve = (from, to) => {
  const { distance, azimuth } = course(from, to);
  return (fraction) => (fraction === 0 ? from : fraction === 1 ? to : travel(from, azimuth, fraction * distance).place);
};

/** Halves the edges of a path until straight lines on the map keep within the tolerance of them. */
function followOnMap(path: readonly Position[], curve: Curve, tolerance: number): Position[] {
  const places = [curve(path[0], path[0])(0)];
  for (let i = 1; i < path.length; i++) {
    const placeAt = curve(path[i - 1], path[i]);
    const follow = (start: number, end: number, to: Position): void => {
      const from = places[places.length - 1];
      const middle = placeAt((start + end) / 2);
      const [p, q] = [inSpace(middle), inSpace([from[0] + eastward(from[0], to[0]) / 2, (from[1] + to[1]) / 2])];
      if (end - start < 1e-9 || Math.hypot(p[0] - q[0], p[1] - q[1], p[2] - q[2]) <= tolerance) places.push(to);
      else {
        follow(start, (start + end) / 2, middle);
        follow((start + end) / 2, end, to);
      }
    };
    follow(0, 1, placeAt(1));
  }
  return places;
}
