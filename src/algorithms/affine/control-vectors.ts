import { TopobenchError } from '../../geometry/errors.ts';
import { commonSrid, requireFiniteVertices } from '../../geometry/operands.ts';
import { primitives } from '../../geometry/traversal.ts';
import type { Geometry, Position } from '../../geometry/types.ts';
import { orient } from '../../kernel/orientation.ts';
import { type Affine, affineTransform, anchored, IDENTITY } from './matrix.ts';
import { unitFactor } from './unit-scale.ts';

/** An arrow from one place to another. */
export type Vector = readonly [from: Position, to: Position];

/**
 * The map that takes the start of each vector to its end. One vector gives a translation; two a translation, rotation
 * and uniform scale; three a general map. Starts or ends that coincide, or three that lie in line, are refused.
 */
export function affineFromControlVectors(vectors: readonly Vector[]): Affine {
  if (vectors.length < 1 || vectors.length > 3) {
    throw new TopobenchError(`Give one, two or three control vectors, each a line; there are ${vectors.length}.`);
  }
  requireFiniteVectors(vectors);
  const starts = vectors.map(([from]) => from);
  const ends = vectors.map(([, to]) => to);
  requireSpread(starts, 'start', 'they do not determine a map');
  requireSpread(ends, 'end', 'the map would flatten every shape');
  if (vectors.length === 1) return anchored([1, 0, 0, 1], starts[0], ends[0]);
  if (vectors.length === 2) return affineFromBaselines([starts[0], starts[1]], [ends[0], ends[1]]);
  const [ux, uy] = offset(starts[0], starts[1]);
  const [vx, vy] = offset(starts[0], starts[2]);
  const [px, py] = offset(ends[0], ends[1]);
  const [qx, qy] = offset(ends[0], ends[2]);
  const det = ux * vy - uy * vx;
  const linear = [px * vy - qx * uy, qx * ux - px * vx, py * vy - qy * uy, qy * ux - py * vx].map((v) => v / det);
  if (!linear.every(Number.isFinite)) {
    throw new TopobenchError('The control vectors start so nearly in one line that they do not determine a map.');
  }
  return anchored(linear, starts[0], ends[0]);
}

/**
 * The translation, rotation and uniform scale that lay one baseline on another. A source of no length gives the
 * identity; otherwise a target of no length is refused.
 */
export function affineFromBaselines(source: Vector, target: Vector): Affine {
  requireFiniteVectors([source, target]);
  const factor = unitFactor(Math.hypot(...offset(...source)));
  const [ux, uy, px, py] = [...offset(...source), ...offset(...target)].map((value) => value * factor);
  const squared = ux * ux + uy * uy;
  if (squared === 0) return IDENTITY;
  if (px === 0 && py === 0)
    throw new TopobenchError('The target baseline has no length, so the map would flatten every shape.');
  const cos = (ux * px + uy * py) / squared;
  const sin = (ux * py - uy * px) / squared;
  return anchored([cos, -sin, sin, cos], source[0], target[0]);
}

/** Applies `affineFromControlVectors`, each line of `vectors` being an arrow from its first vertex to its last. */
export function transformByVectors(g: Geometry, vectors: Geometry): Geometry {
  commonSrid(g, vectors);
  return affineTransform(g, affineFromControlVectors(vectorsOf(vectors)));
}

/** Applies `affineFromBaselines`, the two lines of `baselines` being the source and the target. */
export function transformByBaselines(g: Geometry, baselines: Geometry): Geometry {
  commonSrid(g, baselines);
  return affineTransform(g, baselineMatrix(baselines));
}

export function baselineMatrix(baselines: Geometry): Affine {
  const lines = vectorsOf(baselines);
  if (lines.length === 2) return affineFromBaselines(lines[0], lines[1]);
  throw new TopobenchError(`Give two baselines, the source and then the target; there are ${lines.length}.`);
}

/** Each line as an arrow from its first vertex to its last. Points and polygons are refused. */
export function vectorsOf(g: Geometry): Vector[] {
  requireFiniteVertices(g);
  return primitives(g).map((part) => {
    if (part.type === 'Point' || part.type === 'Polygon') {
      throw new TopobenchError(`Each vector must be a line from its start to its end, but there is a ${part.type}.`);
    }
    const { values, dimension } = part.coordinates;
    const last = values.length - dimension;
    return [
      [values[0], values[1]],
      [values[last], values[last + 1]],
    ];
  });
}

function offset(from: Position, to: Position): Position {
  return [to[0] - from[0], to[1] - from[1]];
}

function requireFiniteVectors(vectors: readonly Vector[]): void {
  if (!vectors.flat(2).every(Number.isFinite)) throw new TopobenchError('A vector has an ordinate that is not finite.');
}

function requireSpread([p, q, r]: readonly Position[], verb: string, outcome: string): void {
  if (r ? orient(p[0], p[1], q[0], q[1], r[0], r[1]) === 0 : q && p[0] === q[0] && p[1] === q[1]) {
    const where = r ? 'on one straight line' : 'at the same point';
    throw new TopobenchError(`The control vectors ${verb} ${where}, so ${outcome}. Move one of them.`);
  }
}
