import { requireFraction } from '../../geometry/bounds.ts';
import { collect, lineString, point } from '../../geometry/constructors.ts';
import { requireFinite, TopobenchError } from '../../geometry/errors.ts';
import { commonSrid } from '../../geometry/operands.ts';
import { reverseSequence, sequenceLength } from '../../geometry/sequence.ts';
import { SequenceBuilder } from '../../geometry/sequence-builder.ts';
import { primitives } from '../../geometry/traversal.ts';
import type { Geometry, Point, Sequence } from '../../geometry/types.ts';
import { allVertices, linework, positionAt } from '../../geometry/vertices.ts';
import { unitFactor } from '../affine/unit-scale.ts';
import { nearestFraction, segmentDistance } from '../distance/facets.ts';
import { norm } from '../measure/length.ts';

// Lines and rings are walked one after another; the jump from one to the next has no length.

export interface AlongOptions {
  /** Distances along the line are fractions of its length. */
  readonly normalized?: boolean;
}

/** A path, with how far along the whole walk each of its vertices is. */
interface Leg {
  readonly path: Sequence;
  readonly marks: Float64Array;
}

function walk(g: Geometry): { legs: Leg[]; total: number } {
  let total = 0;
  const legs = linework(g).map((path) => {
    const { values, dimension } = path;
    const marks = new Float64Array(sequenceLength(path)).fill(total);
    for (let vertex = 1, i = dimension; vertex < marks.length; vertex++, i += dimension) {
      total += norm(values[i] - values[i - dimension], values[i + 1] - values[i - dimension + 1]);
      marks[vertex] = total;
    }
    return { path, marks };
  });
  if (legs.length === 0 && primitives(g).length > 0) {
    throw new TopobenchError('There is no line to measure along: the geometry has only points.');
  }
  return { legs, total };
}

function addPlace(builder: SequenceBuilder, { path, marks }: Leg, along: number): void {
  const next = marks.findIndex((mark) => mark >= along);
  if (next === 0) builder.copy(path, 0);
  else {
    const length = marks[next] - marks[next - 1];
    builder.interpolate(path, next - 1, (along - marks[next - 1]) * unitFactor(length), length * unitFactor(length));
  }
}

function placeAt(legs: readonly Leg[], along: number): Sequence {
  const leg = legs.find(({ marks }) => marks[marks.length - 1] >= along) ?? legs[0];
  const builder = new SequenceBuilder(leg.path.layout, 1);
  addPlace(builder, leg, along);
  return builder.finish();
}

/**
 * The point at a distance along the lines and rings, with Z and M interpolated. A negative distance counts from the end,
 * and one beyond an end gives that end. Empty for an empty geometry; one of only points is refused.
 */
export function lineInterpolatePoint(g: Geometry, distance: number, { normalized }: AlongOptions = {}): Point {
  requireFinite('distance', distance);
  const { legs, total } = walk(g);
  const along = (normalized ? distance * total : distance) + (distance < 0 ? total : 0);
  const place = legs.length === 0 ? [] : placeAt(legs, Math.max(0, Math.min(total, along)));
  return point(place, { srid: g.srid, layout: g.layout });
}

/**
 * How far along the lines and rings the first place nearest to a point is. NaN if either is empty; `target` must not be
 * more than one point.
 */
export function lineLocatePoint(g: Geometry, target: Geometry, { normalized }: AlongOptions = {}): number {
  commonSrid(g, target);
  const { legs, total } = walk(g);
  const { values } = allVertices(target, 'XY');
  if (values.length > 2)
    throw new TopobenchError(`Give one point to locate, not a ${target.type} of ${values.length / 2} vertices.`);
  if (legs.length === 0 || values.length === 0) return Number.NaN;
  let [least, along] = [Infinity, 0];
  for (const { path, marks } of legs) {
    for (let i = 0; i + 1 < marks.length; i++) {
      const query = [...positionAt(path, i), ...positionAt(path, i + 1), values[0], values[1]] as const;
      const distance = segmentDistance(...query);
      if (distance >= least) continue;
      least = distance;
      along = marks[i] + nearestFraction(...query) * (marks[i + 1] - marks[i]);
    }
  }
  return normalized && total > 0 ? along / total : along;
}

/**
 * The stretch between two fractions of the length of the lines and rings, with Z and M interpolated; reversed if the
 * first is the greater. A stretch of no length is a point. Empty for an empty geometry; one of only points is refused.
 */
export function lineSubstring(g: Geometry, fromFraction: number, toFraction: number): Geometry {
  requireFraction('starting fraction', fromFraction);
  requireFraction('ending fraction', toFraction);
  const { legs, total } = walk(g);
  const options = { srid: g.srid, layout: g.layout };
  if (legs.length === 0) return lineString([], options);
  const [start, end] = [Math.min(fromFraction, toFraction) * total, Math.max(fromFraction, toFraction) * total];
  const pieces = legs.flatMap((leg) => {
    const { path, marks } = leg;
    const [from, to] = [Math.max(start, marks[0]), Math.min(end, marks[marks.length - 1])];
    if (from >= to) return [];
    const builder = new SequenceBuilder(path.layout);
    addPlace(builder, leg, from);
    for (const [vertex, mark] of marks.entries()) {
      if (mark <= from || mark >= to) continue;
      builder.copy(path, vertex);
      builder.dropRepeat();
    }
    addPlace(builder, leg, to);
    builder.dropRepeat();
    return builder.length > 1 ? [builder.finish()] : [];
  });
  if (pieces.length === 0) return point(placeAt(legs, start), options);
  const ordered = fromFraction > toFraction ? pieces.map(reverseSequence).reverse() : pieces;
  return collect(
    ordered.map((piece) => lineString(piece)),
    options,
  );
}
