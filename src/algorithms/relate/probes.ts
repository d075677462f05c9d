import Flatbush from 'flatbush';
import type { Envelope } from '../../geometry/envelope.ts';
import type { Components } from '../../kernel/components.ts';
import type { Linework } from '../../kernel/linework.ts';

/** Searches made by scanning before an index is built. */
const SCANS_BEFORE_INDEX = 8;

/** The places at which an operand is located in the other: its points, the ends of its lines, a vertex of each ring. */
export class Probes {
  readonly xy: number[] = [];
  /** Probes below this are points, and those from there up to `firstRing` are ends of lines. */
  readonly firstEnd: number;
  readonly firstRing: number;
  private index: Flatbush | undefined;
  private scans = 0;

  constructor({ points, lines }: Components, { xy, starts }: Linework) {
    for (const { values } of points) this.xy.push(values[0], values[1]);
    for (let path = 0; path + 1 < starts.length; path++) {
      if (starts[path + 1] > starts[path]) this.xy.push(xy[2 * starts[path]], xy[2 * starts[path] + 1]);
      if (path < lines.length) this.xy.push(xy[2 * starts[path + 1] - 2], xy[2 * starts[path + 1] - 1]);
    }
    this.firstEnd = points.length;
    this.firstRing = points.length + 2 * lines.length;
  }

  within({ minX, minY, maxX, maxY }: Envelope): number[] {
    const { xy } = this;
    if (!this.index && xy.length > 128 && ++this.scans > SCANS_BEFORE_INDEX) {
      this.index = new Flatbush(xy.length / 2);
      for (let i = 0; i < xy.length; i += 2) this.index.add(xy[i], xy[i + 1]);
      this.index.finish();
    }
    if (this.index) return this.index.search(minX, minY, maxX, maxY);
    const found: number[] = [];
    for (let i = 0; i < xy.length; i += 2) {
      if (xy[i] >= minX && xy[i] <= maxX && xy[i + 1] >= minY && xy[i + 1] <= maxY) found.push(i >> 1);
    }
    return found;
  }
}
