import type { Layer } from '../../formats/layer.ts';
import { type Envelope, emptyEnvelope } from '../../geometry/envelope.ts';

const POINTS_PER_CELL = 48;

/** The X and Y by turns of a layer that has only finite points, with NaN for a row without a shape. */
export function placesOf({ features }: Pick<Layer, 'features'>): Float64Array | undefined {
  const xy = new Float64Array(2 * features.length).fill(Number.NaN);
  for (let i = 0; i < features.length; i++) {
    const { geometry } = features[i];
    if (!geometry) continue;
    const values = geometry.type === 'Point' ? geometry.coordinates.values : undefined;
    if (!values || !Number.isFinite(values[0] + values[1])) return undefined;
    xy[2 * i] = values[0];
    xy[2 * i + 1] = values[1];
  }
  return xy;
}

/** Visits such points in groups of neighbours, as their indices and the box round them. */
export function forEachGroup(xy: Float64Array, visit: (points: Int32Array, box: Envelope) => void): void {
  const all = new Int32Array(xy.length / 2);
  let count = 0;
  for (let i = 0; i < all.length; i++) if (!Number.isNaN(xy[2 * i])) all[count++] = i;
  const points = all.subarray(0, count);
  const side = Math.ceil(Math.sqrt(count / POINTS_PER_CELL));
  const cells = cellsOf(xy, points, side);
  const starts = new Int32Array(side * side + 1);
  for (let i = 0; i < count; i++) starts[cells[i]]++;
  for (let cell = 1; cell < starts.length; cell++) starts[cell] += starts[cell - 1];
  const sorted = new Int32Array(count);
  for (let i = 0; i < count; i++) sorted[--starts[cells[i]]] = points[i];
  for (let cell = 0; cell < side * side; cell++) {
    const group = sorted.subarray(starts[cell], starts[cell + 1]);
    if (group.length > 0) visit(group, boxOf(xy, group));
  }
}

function cellsOf(xy: Float64Array, points: Int32Array, side: number): Int32Array {
  const { minX, minY, maxX, maxY } = boxOf(xy, points);
  const cells = new Int32Array(points.length);
  // A box without width, or too wide for a double, gives NaN, and so the first column or row.
  for (let i = 0; i < points.length; i++) {
    const column = (((xy[2 * points[i]] - minX) / (maxX - minX)) * (side - 0.5)) | 0;
    const row = (((xy[2 * points[i] + 1] - minY) / (maxY - minY)) * (side - 0.5)) | 0;
    cells[i] = side * row + column;
  }
  return cells;
}

function boxOf(xy: Float64Array, points: Int32Array): Envelope {
  let { minX, minY, maxX, maxY } = emptyEnvelope();
  for (let i = 0; i < points.length; i++) {
    const x = xy[2 * points[i]];
    const y = xy[2 * points[i] + 1];
    if (x < minX) minX = x;
    if (x > maxX) maxX = x;
    if (y < minY) minY = y;
    if (y > maxY) maxY = y;
  }
  return { minX, minY, maxX, maxY };
}
