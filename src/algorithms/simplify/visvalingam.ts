import TinyQueue from 'tinyqueue';
import { requireAtLeast } from '../../geometry/bounds.ts';
import { isClosed, sequenceLength } from '../../geometry/sequence.ts';
import { pickVertices } from '../../geometry/sequence-builder.ts';
import type { Geometry, Sequence } from '../../geometry/types.ts';
import { editPaths, tidy } from './rebuild.ts';

interface Corner {
  readonly vertex: number;
  readonly area: number;
}

/**
 * Again and again drops the vertex whose triangle with its neighbours is smallest, while that is at most `minArea`
 * (Visvalingam and Whyatt, 1993). Lines keep their ends; small rings and empty parts go. The result is always valid.
 */
export function simplifyVisvalingam(g: Geometry, minArea: number): Geometry {
  requireAtLeast('least area', minArea, 0);
  const thinned = editPaths(g, (path, isRing) => dropCorners(path, isRing, minArea));
  return tidy(g, thinned);
}

function dropCorners(path: Sequence, isRing: boolean, minArea: number): Sequence {
  const { values, dimension } = path;
  const count = sequenceLength(path) - (isRing ? 1 : 0);
  if (count < 3) return path;
  const before = new Int32Array(count).map((_, i) => (i + count - 1) % count);
  const after = new Int32Array(count).map((_, i) => (i + 1) % count);
  /** The present area at each vertex; NaN once it is dropped. Entries of the queue that differ are stale. */
  const areas = new Float64Array(count);
  const queue = new TinyQueue<Corner>([], (p, q) => p.area - q.area || p.vertex - q.vertex);
  const measure = (vertex: number): void => {
    if (!isRing && (vertex === 0 || vertex === count - 1)) return;
    const [i, j, k] = [before[vertex] * dimension, vertex * dimension, after[vertex] * dimension];
    const cross =
      (values[i] - values[j]) * (values[k + 1] - values[j + 1]) -
      (values[i + 1] - values[j + 1]) * (values[k] - values[j]);
    areas[vertex] = Number.isNaN(cross) ? Infinity : Math.abs(cross) / 2;
    if (areas[vertex] <= minArea) queue.push({ vertex, area: areas[vertex] });
  };
  for (let vertex = 0; vertex < count; vertex++) measure(vertex);
  const fewest = !isRing && isClosed(path) ? 4 : 2;
  for (let left = count, corner = queue.pop(); corner && left > fewest; corner = queue.pop()) {
    const { vertex, area } = corner;
    if (area !== areas[vertex]) continue;
    areas[vertex] = Number.NaN;
    left--;
    after[before[vertex]] = after[vertex];
    before[after[vertex]] = before[vertex];
    measure(before[vertex]);
    measure(after[vertex]);
  }
  const kept = [...areas.keys()].filter((vertex) => !Number.isNaN(areas[vertex]));
  return pickVertices(path, isRing ? [...kept, kept[0]] : kept);
}
