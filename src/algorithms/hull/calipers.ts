import { lineString, polygon } from '../../geometry/constructors.ts';
import { envelope } from '../../geometry/envelope.ts';
import { sequenceLength } from '../../geometry/sequence.ts';
import { isEmpty } from '../../geometry/traversal.ts';
import type { Geometry, LineString, Position, Sequence } from '../../geometry/types.ts';
import { atUnitScale } from '../affine/unit-scale.ts';
import { isValid } from '../validity/validate.ts';
import { convexHull, hullCorners } from './convex-hull.ts';

/**
 * The rectangle round a hull that has a side on one of its edges. It is measured from the start of that edge, along it
 * and to its right, in units of the edge's length divided by `squared`.
 */
interface Fit {
  readonly origin: Position;
  readonly edge: Position;
  readonly squared: number;
  readonly back: number;
  readonly front: number;
  readonly height: number;
  /** The corner that is farthest from the edge. */
  readonly apex: Position;
}

/** The rectangle of least area, at any angle, that holds every vertex. Flat input gives a line or a point; empty, an empty polygon. */
export function minimumRotatedRectangle(g: Geometry): Geometry {
  const { scaled, factor } = atUnitScale(g);
  const fit = bestFit(scaled, ({ back, front, height, squared }) => ((front - back) / squared) * height);
  if (!fit) return isEmpty(g) ? polygon([], { srid: g.srid }) : convexHull(g);
  const { origin, edge, squared, back, front, height } = fit;
  const at = (along: number, across: number): Position => [
    (origin[0] + (edge[0] * along + edge[1] * across) / squared) / factor,
    (origin[1] + (edge[1] * along - edge[0] * across) / squared) / factor,
  ];
  const { minX, minY, maxX, maxY } = envelope(g);
  const corners: Position[] =
    edge[0] === 0 || edge[1] === 0
      ? [
          [minX, minY],
          [minX, maxY],
          [maxX, maxY],
          [maxX, minY],
        ]
      : [at(back, 0), at(front, 0), at(front, height), at(back, height)];
  const rectangle = polygon([[...corners, corners[0]]], { srid: g.srid });
  // A rectangle thinner than the spacing of doubles cannot be written, and the hull is then just as close.
  return isValid(rectangle) ? rectangle : convexHull(g);
}

/** The shortest line across the geometry, between two parallel lines that enclose it. Empty if it has no width. */
export function minimumWidth(g: Geometry): LineString {
  const { scaled, factor } = atUnitScale(g);
  const fit = bestFit(scaled, ({ height, squared }) => height / Math.sqrt(squared));
  if (!fit) return lineString([], { srid: g.srid });
  const { edge, squared, height, apex } = fit;
  const foot = [apex[0] - (edge[1] * height) / squared, apex[1] + (edge[0] * height) / squared];
  const ends = [foot, apex].map(([x, y]) => [x / factor, y / factor]);
  return lineString(foot[0] === apex[0] && foot[1] === apex[1] ? [] : ends, { srid: g.srid });
}

/** Toussaint's rotating calipers. They advance by the hull's accumulated turning, which rounding cannot reverse. */
function bestFit(g: Geometry, cost: (fit: Fit) => number): Fit | undefined {
  const hull = hullCorners(g, 'XY');
  const count = sequenceLength(hull);
  if (count < 3) return undefined;
  const heading = new Float64Array(2 * count);
  for (let i = 1; i < heading.length; i++) {
    const [ux, uy] = between(hull, i - 1, i);
    const [vx, vy] = between(hull, i, i + 1);
    heading[i] = heading[i - 1] + Math.atan2(Math.abs(ux * vy - uy * vx), ux * vx + uy * vy);
  }
  const jaws = [0, 0, 0];
  let best: Fit | undefined;
  for (let i = 0; i < count; i++) {
    const [front, top, back] = jaws.map((_, k) => {
      while (heading[jaws[k]] < heading[i] + ((k + 1) * Math.PI) / 2) jaws[k]++;
      return between(hull, i, jaws[k]);
    });
    const edge = between(hull, i, i + 1);
    const fit: Fit = {
      origin: corner(hull, i),
      edge,
      squared: edge[0] ** 2 + edge[1] ** 2,
      back: edge[0] * back[0] + edge[1] * back[1],
      front: edge[0] * front[0] + edge[1] * front[1],
      height: Math.max(0, edge[1] * top[0] - edge[0] * top[1]),
      apex: corner(hull, jaws[1]),
    };
    if (fit.squared > 0 && (!best || cost(fit) < cost(best))) best = fit;
  }
  return best;
}

function corner({ values }: Sequence, index: number): Position {
  const i = (2 * index) % values.length;
  return [values[i], values[i + 1]];
}

function between(hull: Sequence, from: number, to: number): Position {
  const [a, b] = [corner(hull, from), corner(hull, to)];
  return [b[0] - a[0], b[1] - a[1]];
}
