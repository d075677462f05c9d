import Flatbush from 'flatbush';
import { type PreparedGeometry, prepare } from '../../algorithms/relate/prepared.ts';
import type { Layer } from '../../formats/layer.ts';
import { envelope } from '../../geometry/envelope.ts';
import { TopobenchError } from '../../geometry/errors.ts';
import { dimension, isEmpty } from '../../geometry/traversal.ts';
import type { Geometry } from '../../geometry/types.ts';
import { naming } from '../naming.ts';

function ascending(p: number, q: number): number {
  return p - q;
}

/** The features of a layer that have an area, by their boxes. Each is prepared when it is first needed. */
export class PolygonIndex {
  /** The places in the layer of those features, ascending. */
  readonly members: number[];
  private readonly layer: Layer;
  private readonly boxes: Flatbush;
  private readonly prepared: (PreparedGeometry | undefined)[];

  /** A layer without any polygon is refused. */
  constructor(layer: Layer) {
    this.layer = layer;
    this.members = layer.features.flatMap(({ geometry: g }, i) => (g && dimension(g) === 2 && !isEmpty(g) ? [i] : []));
    if (this.members.length === 0) throw new TopobenchError(`There is no polygon in ${layer.name}.`);
    this.prepared = new Array(layer.features.length);
    this.boxes = new Flatbush(this.members.length, 8);
    for (const index of this.members) {
      const { minX, minY, maxX, maxY } = envelope(this.geometry(index));
      this.boxes.add(minX, minY, maxX, maxY);
    }
    this.boxes.finish();
  }

  geometry(index: number): Geometry {
    const { geometry } = this.layer.features[index];
    if (!geometry) throw new Error(`Feature ${index} has no shape.`);
    return geometry;
  }

  shape(index: number): PreparedGeometry {
    this.prepared[index] ??= naming(this.layer, () => prepare(this.geometry(index)))(this.layer.features[index], index);
    return this.prepared[index];
  }

  /** The features whose boxes meet this one, ascending. */
  near(minX: number, minY: number, maxX: number, maxY: number): number[] {
    const found = this.boxes.search(minX, minY, maxX, maxY);
    for (let i = 0; i < found.length; i++) found[i] = this.members[found[i]];
    return found.length > 1 ? found.sort(ascending) : found;
  }
}
