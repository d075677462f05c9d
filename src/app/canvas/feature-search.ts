import type { Feature } from '../../formats/layer.ts';
import { type Envelope, emptyEnvelope, envelope } from '../../geometry/envelope.ts';
import { inSlices } from '../ui/next-task.ts';
import type { ShownLayer } from './scene.ts';
import type { Pointer } from './tool.ts';
import { lensOf } from './view.ts';

const boxes = new WeakMap<readonly Feature[], Float64Array>();

function noteBox(packed: Float64Array, { geometry }: Feature, i: number): void {
  const { minX, minY, maxX, maxY } = geometry ? envelope(geometry) : emptyEnvelope();
  packed[4 * i] = minX;
  packed[4 * i + 1] = minY;
  packed[4 * i + 2] = maxX;
  packed[4 * i + 3] = maxY;
}

/** The least X, least Y, greatest X and greatest Y of each feature, worked out once. */
function boxesOf(features: readonly Feature[]): Float64Array {
  const known = boxes.get(features);
  if (known) return known;
  const packed = new Float64Array(4 * features.length);
  for (let i = 0; i < features.length; i++) noteBox(packed, features[i], i);
  boxes.set(features, packed);
  return packed;
}

/** Works them out ahead, without holding up the page. */
export async function prepareBoxes(features: readonly Feature[]): Promise<void> {
  const packed = new Float64Array(4 * features.length);
  await inSlices(features.length, (i) => noteBox(packed, features[i], i));
  boxes.set(features, packed);
}

/** The box round all features. */
export function boxOfFeatures(features: readonly Feature[]): Envelope {
  const packed = boxesOf(features);
  let { minX, minY, maxX, maxY } = emptyEnvelope();
  for (let i = 0; i < packed.length; i += 4) {
    minX = Math.min(minX, packed[i]);
    minY = Math.min(minY, packed[i + 1]);
    maxX = Math.max(maxX, packed[i + 2]);
    maxY = Math.max(maxY, packed[i + 3]);
  }
  return { minX, minY, maxX, maxY };
}

/** The drawn features of a layer whose boxes come within reach of the pointer, the topmost first. */
export function featuresNear({ layer, space, look }: ShownLayer, pointer: Pointer): number[] {
  const lens = lensOf(space);
  if (!lens) return [];
  const [x, y] = lens.toData(pointer);
  const [cornerX, cornerY] = lens.toData({ left: pointer.left + pointer.reach, top: pointer.top + pointer.reach });
  const reach = Math.hypot(cornerX - x, cornerY - y);
  const packed = boxesOf(layer.features);
  const found: number[] = [];
  for (let i = packed.length - 4; i >= 0; i -= 4) {
    const near = packed[i] <= x + reach && packed[i + 2] >= x - reach;
    if (near && packed[i + 1] <= y + reach && packed[i + 3] >= y - reach && look?.styleOf(i / 4) !== null)
      found.push(i / 4);
  }
  return found;
}
