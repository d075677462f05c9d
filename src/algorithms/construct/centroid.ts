import { point } from '../../geometry/constructors.ts';
import { requireFiniteVertices } from '../../geometry/operands.ts';
import { closeSequence } from '../../geometry/sequence.ts';
import { forEachSequence } from '../../geometry/traversal.ts';
import type { Geometry, Point, Position, Sequence } from '../../geometry/types.ts';
import { atUnitScale } from '../affine/unit-scale.ts';

/** A weight, and its moments about a base point that lies near the shape so that no digits are lost. */
interface Moments {
  weight: number;
  x: number;
  y: number;
}

/**
 * The centre of mass of the parts of the highest dimension, in X and Y. Areas of no size count as lines, and lines of
 * no length as points. Empty for an empty geometry.
 */
export function centroid(g: Geometry): Point {
  requireFiniteVertices(g);
  const [areas, lines, points]: Moments[] = [0, 1, 2].map(() => ({ weight: 0, x: 0, y: 0 }));
  let base: Position | undefined;
  const { scaled, factor } = atUnitScale(g);
  forEachSequence(scaled, (coordinates, part, ring) => {
    const { values } = coordinates;
    if (values.length === 0) return;
    base ??= [values[0], values[1]];
    const path = part.type === 'Polygon' ? closeSequence(coordinates) : coordinates;
    if (part.type === 'Polygon') addRing(areas, path, base, ring === 0 ? 1 : -1);
    addLine(lines, path, base);
    points.weight++;
    points.x += values[0] - base[0];
    points.y += values[1] - base[1];
  });
  const { weight, x, y } = [areas, lines].find((moments) => moments.weight > 0) ?? points;
  return point(base ? [(base[0] + x / weight) / factor, (base[1] + y / weight) / factor] : [], { srid: g.srid });
}

function addRing(sum: Moments, { values, dimension }: Sequence, base: Position, sign: 1 | -1): void {
  let weight = 0;
  let x = 0;
  let y = 0;
  for (let i = dimension; i + dimension < values.length; i += dimension) {
    const ax = values[i] - values[0];
    const ay = values[i + 1] - values[1];
    const bx = values[i + dimension] - values[0];
    const by = values[i + dimension + 1] - values[1];
    const cross = ax * by - bx * ay;
    weight += cross;
    x += cross * (ax + bx);
    y += cross * (ay + by);
  }
  const factor = sign * Math.sign(weight);
  sum.weight += factor * 3 * weight;
  sum.x += factor * (x + 3 * weight * (values[0] - base[0]));
  sum.y += factor * (y + 3 * weight * (values[1] - base[1]));
}

function addLine(sum: Moments, { values, dimension }: Sequence, [baseX, baseY]: Position): void {
  for (let i = 0, j = dimension; j < values.length; i = j, j += dimension) {
    const length = Math.sqrt((values[j] - values[i]) ** 2 + (values[j + 1] - values[i + 1]) ** 2);
    sum.weight += length;
    sum.x += (length * (values[i] - baseX + (values[j] - baseX))) / 2;
    sum.y += (length * (values[i + 1] - baseY + (values[j + 1] - baseY))) / 2;
  }
}
