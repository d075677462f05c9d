import { checkVertexLimit } from '../../geometry/limits.ts';
import { vertexTotal } from '../linework.ts';
import { bytes, floats, ints } from '../memory.ts';
import { INSERTED, interpolate, type MarkedLinework, MOVED, NODE, sortAlong } from './marked-linework.ts';

/** The points to be put into the segments of linework. Adding a segment's own end only marks it as a node. */
export class Splits {
  /** Whether any point may lie off its segment. */
  moves = false;
  private readonly source: MarkedLinework;
  /** For each segment, the number of its latest point plus one; and the same, for each point, of the one before. */
  private latest: Int32Array | undefined;
  private readonly earlier: number[] = [];
  private readonly points: number[] = [];

  constructor(source: MarkedLinework) {
    this.source = source;
  }

  add(s: number, x: number, y: number, mayBeOff: boolean): void {
    const { xy, marks } = this.source;
    if (xy[2 * s] === x && xy[2 * s + 1] === y) {
      marks[s] |= NODE;
    } else if (xy[2 * s + 2] === x && xy[2 * s + 3] === y) {
      marks[s + 1] |= NODE;
    } else {
      this.latest ??= ints(vertexTotal(this.source));
      this.earlier.push(this.latest[s]);
      this.points.push(x, y);
      this.latest[s] = this.earlier.length;
      if (!mayBeOff) return;
      marks[s] |= PENDING;
      this.moves = true;
    }
  }

  /** The linework with the points in place, and with `MOVED` on the pieces of the segments that they bend. */
  apply(): MarkedLinework {
    const { source, latest, earlier, points } = this;
    if (!latest) return source;
    const capacity = vertexTotal(source) + earlier.length;
    checkVertexLimit(capacity);
    const from = source.xy;
    const xy = floats(2 * capacity);
    const zm = source.zm && floats(2 * capacity);
    const marks = bytes(capacity);
    const starts = [0];
    let count = 0;
    for (let path = 1, v = 0; path < source.starts.length; path++) {
      for (const end = source.starts[path]; v < end; v++) {
        const moved = source.marks[v] & PENDING ? MOVED : 0;
        xy[2 * count] = from[2 * v];
        xy[2 * count + 1] = from[2 * v + 1];
        if (zm && source.zm) {
          zm[2 * count] = source.zm[2 * v];
          zm[2 * count + 1] = source.zm[2 * v + 1];
        }
        marks[count++] = (source.marks[v] & (NODE | INSERTED)) | moved;
        if (latest[v] === 0) continue;
        const order = [latest[v] - 1];
        for (let p = earlier[order[0]]; p > 0; p = earlier[p - 1]) order.push(p - 1);
        if (order.length > 1) sortAlong(from, v, points, order);
        for (const p of order) {
          const x = points[2 * p];
          const y = points[2 * p + 1];
          if (xy[2 * count - 2] === x && xy[2 * count - 1] === y) continue;
          xy[2 * count] = x;
          xy[2 * count + 1] = y;
          if (zm && source.zm) for (let k = 0; k < 2; k++) zm[2 * count + k] = interpolate(from, source.zm, v, x, y, k);
          marks[count++] = NODE | INSERTED | moved;
        }
      }
      starts.push(count);
    }
    return { xy, zm, starts, marks };
  }
}

/** A mark, in the source only, on a segment that is about to move. */
const PENDING = 8;
