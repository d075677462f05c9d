import { envelope, mergeEnvelopes } from '../src/geometry/envelope.ts';
import { forEachSequence, primitives } from '../src/geometry/traversal.ts';
import type { Geometry, Sequence } from '../src/geometry/types.ts';
import type { Shapes } from './random-shapes.ts';

// Slow and plain, and sharing nothing with the engine: for points that are well away from every edge.

function ringHolds({ values, dimension }: Sequence, x: number, y: number): boolean {
  let inside = false;
  for (let i = 0, j = values.length - dimension; i < values.length; j = i, i += dimension) {
    if (values[i + 1] > y === values[j + 1] > y) continue;
    const fraction = (y - values[i + 1]) / (values[j + 1] - values[i + 1]);
    if (x - values[i] < fraction * (values[j] - values[i])) inside = !inside;
  }
  return inside;
}

/** Whether some polygon holds the point, by the even-odd rule over its rings. */
export function areaHolds(g: Geometry, x: number, y: number): boolean {
  return primitives(g).some(
    (part) => part.type === 'Polygon' && part.rings.filter((ring) => ringHolds(ring, x, y)).length % 2 === 1,
  );
}

/** The distance to the nearest point, line or ring. */
export function edgeDistance(g: Geometry, x: number, y: number): number {
  let least = Infinity;
  forEachSequence(g, ({ values, dimension }) => {
    for (let i = 0; i < values.length; i += dimension) {
      const j = Math.max(i - dimension, 0);
      const [dx, dy, px, py] = [values[j] - values[i], values[j + 1] - values[i + 1], x - values[i], y - values[i + 1]];
      const t = Math.max(0, Math.min(1, (px * dx + py * dy) / (dx * dx + dy * dy) || 0));
      least = Math.min(least, Math.sqrt((px - t * dx) ** 2 + (py - t * dy) ** 2));
    }
  });
  return least;
}

/** Random points in the box round both geometries, grown by a margin. */
export function samplePoints(shapes: Shapes, a: Geometry, b: Geometry, count: number, margin = 0): number[][] {
  const { minX, minY, maxX, maxY } = mergeEnvelopes(envelope(a), envelope(b));
  if (minX > maxX) return [];
  return Array.from({ length: count }, () => [
    minX - margin + shapes.next() * (maxX - minX + 2 * margin),
    minY - margin + shapes.next() * (maxY - minY + 2 * margin),
  ]);
}
