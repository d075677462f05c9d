import { requireCount, requireFraction, requirePositive } from '../../geometry/bounds.ts';
import { geometryCollection, lineString, multiPoint, point, polygon } from '../../geometry/constructors.ts';
import { requireOneOf } from '../../geometry/errors.ts';
import { checkObjectLimit } from '../../geometry/limits.ts';
import { closeSequence, sequence, sequenceLength } from '../../geometry/sequence.ts';
import { pickVertices } from '../../geometry/sequence-builder.ts';
import type { Geometry, LineString, MultiPoint, Polygon, Position, Sequence } from '../../geometry/types.ts';
import { type FrameOptions, framed } from './frame.ts';
import { seededRandom } from './random.ts';

export interface SeedOptions extends FrameOptions {
  /** The same seed gives the same shape. By default 1. */
  readonly seed?: number;
}

export const GRID_KINDS = ['cells', 'points'] as const;

export interface GridOptions extends FrameOptions {
  /** A collection of rectangles (the default), or the points at their centres. */
  readonly kind?: (typeof GRID_KINDS)[number];
}

export interface StarOptions extends SeedOptions {
  /** The radius between the arms, as a fraction of that at their tips. By default 0.5. */
  readonly innerRatio?: number;
  /** From 0, for a regular star (the default), to 1: how far each vertex may be drawn in at random. */
  readonly jitter?: number;
}

/** Points spread evenly at random over the bounds. */
export function randomPoints(count: number, options: SeedOptions = {}): MultiPoint {
  requireCount('number of points', count, 0);
  checkObjectLimit(count, 'points');
  const random = seededRandom(options.seed ?? 1);
  return asPoints(
    framed(count, options, () => [random(), random()]),
    options,
  );
}

/** Equal cells that tile the bounds, row by row from the bottom. Neighbours share their corners exactly. */
export function grid(columns: number, rows: number, options: GridOptions = {}): Geometry {
  const { kind = 'cells', srid } = options;
  requireCount('number of columns', columns, 1);
  requireCount('number of rows', rows, 1);
  requireOneOf('kind', kind, GRID_KINDS);
  checkObjectLimit(columns * rows, kind);
  const size: Position = [columns, rows];
  if (kind === 'points') {
    const centre = (i: number): Position => [(i % columns) + 0.5, Math.floor(i / columns) + 0.5];
    return asPoints(framed(columns * rows, options, centre, size), options);
  }
  const across = columns + 1;
  const corners = framed(across * (rows + 1), options, (i) => [i % across, Math.floor(i / across)], size);
  const cells = Array.from({ length: columns * rows }, (_, cell) => {
    const i = cell + Math.floor(cell / columns);
    return polygon([pickVertices(corners, [i, i + 1, i + across + 1, i + across, i])]);
  });
  return geometryCollection(cells, { srid });
}

/** A star with one arm pointing up. It is a valid polygon for every seed. */
export function star(arms: number, options: StarOptions = {}): Polygon {
  const { innerRatio = 0.5, jitter = 0, seed = 1, srid } = options;
  requireCount('number of arms', arms, 2);
  requirePositive('inner ratio', innerRatio);
  requireFraction('inner ratio', innerRatio);
  requireFraction('jitter', jitter);
  const random = seededRandom(seed);
  const ring = framed(2 * arms, options, (i) => {
    const radius = 0.5 * (i % 2 === 0 ? 1 : innerRatio) * (1 - 0.9 * jitter * random());
    return [0.5 - radius * Math.sin((i * Math.PI) / arms), 0.5 + radius * Math.cos((i * Math.PI) / arms)];
  });
  return polygon([closeSequence(ring)], { srid });
}

/** The Koch snowflake: a triangle at level 0, with four times the edges at each level after. */
export function kochSnowflake(level: number, options: FrameOptions = {}): Polygon {
  requireCount('level', level, 0);
  const edges = 3 * 4 ** level;
  const step = Math.sqrt(3) / 2 / 3 ** level;
  // The walk is counted in whole steps along two axes 60° apart, so that rounding does not build up.
  const along = [1, 0, -1, -1, 0, 1];
  let [u, v] = [0, 0];
  const ring = framed(edges, options, (edge) => {
    const vertex: Position = [0.5 - Math.sqrt(3) / 4 + step * (u + v / 2), 0.25 + (0.75 * v) / 3 ** level];
    let heading = 2 * (edge >> (2 * level));
    for (let k = 0; k < level; k++) heading += [0, 5, 1, 0][(edge >> (2 * k)) & 3];
    u += along[heading % 6];
    v += along[(heading + 4) % 6];
    return vertex;
  });
  return polygon([closeSequence(ring)], { srid: options.srid });
}

/** The Hilbert curve through a grid of 2^level by 2^level vertices, from the lower left corner to the lower right. */
export function hilbertCurve(level: number, options: FrameOptions = {}): LineString {
  requireCount('level', level, 1);
  const side = 2 ** level;
  const vertex = (index: number): Position => {
    let [x, y] = [0, 0];
    for (let size = 1, rest = index; size < side; size *= 2, rest >>= 2) {
      const quadrant = rest & 3;
      if (quadrant === 0) [x, y] = [y, x];
      else if (quadrant === 3) [x, y] = [2 * size - 1 - y, size - 1 - x];
      else [x, y] = [x + (quadrant - 1) * size, y + size];
    }
    return [x, y];
  };
  return lineString(framed(side * side, options, vertex, [side - 1, side - 1]), { srid: options.srid });
}

function asPoints(vertices: Sequence, { srid }: FrameOptions): MultiPoint {
  const at = (i: number) => point(sequence(vertices.values.subarray(2 * i, 2 * i + 2)));
  return multiPoint(
    Array.from({ length: sequenceLength(vertices) }, (_, i) => at(i)),
    { srid },
  );
}
