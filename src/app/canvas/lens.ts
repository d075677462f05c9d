import type { Envelope } from '../../geometry/envelope.ts';
import type { Position, Sequence } from '../../geometry/types.ts';
import type { ScreenPoint } from './camera.ts';
import { type Frame, frameScale, placeAt, screenLeft, screenTop } from './frame.ts';
import { advanceOutline, BLOCK, type Outline, outlineOf } from './outline.ts';
import { MARGIN, type PathSink, Pen } from './pen.ts';
import { EARTH_RADIUS, type Projection } from './projection.ts';

export interface ScreenBox {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

/** How far, in pixels, a chord may stray from the curve that a straight edge becomes on the map. */
const SAG = 0.2;
/** No edge is taken to bend more tightly on the map than a circle of this radius, in metres. */
const TIGHTEST_BEND = EARTH_RADIUS / 8;

/** How the coordinates of one system appear on the canvas at one moment, in either view. */
export class Lens {
  readonly frame: Frame;
  /** Applied before the frame. Absent in plane view, and at zooms so deep that the map is flat. */
  readonly #projection: Projection | undefined;
  /** Edges shorter than this on the map look straight. */
  readonly #straight: number;

  constructor(frame: Frame, projection?: Projection) {
    this.frame = frame;
    this.#projection = projection;
    this.#straight = Math.sqrt((8 * TIGHTEST_BEND * SAG) / frameScale(frame));
  }

  toScreen(x: number, y: number): ScreenPoint {
    const [u, v] = this.#projection ? this.#projection.toMap(x, y) : [x, y];
    return { left: screenLeft(this.frame, u, v), top: screenTop(this.frame, u, v) };
  }

  toData(point: ScreenPoint): Position {
    const place = placeAt(this.frame, point);
    return this.#projection ? this.#projection.fromMap(...place) : place;
  }

  /** The length of one pixel at a place on the screen, in the data's units. */
  pixelSize({ left, top }: ScreenPoint): number {
    if (!this.#projection) return 1 / frameScale(this.frame);
    const [x, y] = this.toData({ left, top });
    const [nextX, nextY] = this.toData({ left, top: top + 1 });
    return Math.hypot(nextX - x, nextY - y);
  }

  /** How many times longer a unit of Y looks than a unit of X, at a place on the screen. */
  aspectAt({ left, top }: ScreenPoint): number {
    const { a, b, c, d } = this.frame;
    if (!this.#projection) return Math.hypot(b, d) / Math.hypot(a, c);
    const [x, y] = this.toData({ left, top });
    const [nextX, nextY] = this.toData({ left: left + 1, top });
    return Math.hypot(nextX - x, nextY - y) / this.pixelSize({ left, top }) || 1;
  }

  /** Whether a point is on the canvas or just beside it. */
  shows({ left, top }: ScreenPoint): boolean {
    return left > -MARGIN && top > -MARGIN && left < this.frame.width + MARGIN && top < this.frame.height + MARGIN;
  }

  /** The vertices in the frame's coordinates: give them to `screenLeft` and `screenTop`. */
  outline(coordinates: Sequence): Outline {
    return outlineOf(coordinates, this.#projection);
  }

  /** Takes a step towards the outline of a sequence, and answers whether it is ready. */
  prepare(coordinates: Sequence): boolean {
    return advanceOutline(coordinates, this.#projection) !== undefined;
  }

  /** The ranges of vertices, from the first to past the last, whose edges may come within a box of the screen. */
  rangesWithin(coordinates: Sequence, wanted: ScreenBox): [start: number, end: number][] {
    const { box, blocks, points } = this.outline(coordinates);
    const count = points.values.length / points.dimension;
    const meets = (envelope: Envelope): boolean => {
      const seen = this.#extent(envelope);
      if (!seen || seen.right < wanted.left || seen.left > wanted.right) return false;
      return !(seen.bottom < wanted.top || seen.top > wanted.bottom);
    };
    if (!meets(box)) return [];
    if (!blocks) return [[0, count]];
    const ranges: [number, number][] = [];
    blocks.forEach((block, k) => {
      if (!meets(block)) return;
      const start = ranges.at(-1)?.[1] === k * BLOCK + 1 ? ranges.pop()?.[0] : undefined;
      ranges.push([start ?? k * BLOCK, Math.min((k + 1) * BLOCK + 1, count)]);
    });
    return ranges;
  }

  /** A box on the screen that holds the sequence, or undefined if none of it can be in view. */
  extent(coordinates: Sequence): ScreenBox | undefined {
    return this.#extent(this.outline(coordinates).box);
  }

  /** Traces the edges. To `fill`, the path is closed and bridges vertices that are nowhere; otherwise it has gaps. */
  trace(sink: PathSink, coordinates: Sequence, fill = false): void {
    const { points, blocks } = this.outline(coordinates);
    const { values, dimension } = points;
    const pen = new Pen(sink, this.frame);
    const straight = this.#projection ? this.#straight : Infinity;
    let first = -1;
    let last = -1;
    const lineTo = (next: number): void => {
      const span = Math.abs(values[next] - values[last]) + Math.abs(values[next + 1] - values[last + 1]);
      if (span > straight) this.#bend(pen, coordinates, last / dimension, next / dimension);
      pen.lineTo(values[next], values[next + 1]);
    };
    for (let i = 0; i < values.length; i += dimension) {
      if (values[i] * 0 + values[i + 1] * 0 !== 0) {
        if (fill || last < 0) continue;
        pen.finish();
        last = -1;
        continue;
      }
      if (last < 0) pen.moveTo(values[i], values[i + 1]);
      else lineTo(i);
      if (first < 0) first = i;
      last = i;
      const block = blocks && i % (BLOCK * dimension) === 0 ? blocks[i / (BLOCK * dimension)] : undefined;
      if (block && this.#isUnseen(block)) i = Math.min(i + BLOCK * dimension, values.length - dimension) - dimension;
    }
    if (last < 0) return;
    if (fill) lineTo(first);
    pen.finish();
  }

  /** Whether one edge may stand for all that is in a box: it is out of view, or smaller than a pixel. */
  #isUnseen(block: Envelope): boolean {
    const box = this.#extent(block);
    return !box || box.right - box.left + (box.bottom - box.top) < 1;
  }

  #extent({ minX, minY, maxX, maxY }: Envelope): ScreenBox | undefined {
    if (!(minX <= maxX)) return undefined;
    const { frame } = this;
    const span = this.#projection ? maxX - minX + (maxY - minY) : 0;
    const bulge = Math.min(span / 4, (span * span) / (8 * TIGHTEST_BEND));
    const [x0, y0, x1, y1] = [minX - bulge, minY - bulge, maxX + bulge, maxY + bulge];
    const left = screenLeft(frame, frame.a > 0 ? x0 : x1, frame.b > 0 ? y0 : y1);
    const right = screenLeft(frame, frame.a > 0 ? x1 : x0, frame.b > 0 ? y1 : y0);
    const top = screenTop(frame, frame.c > 0 ? x0 : x1, frame.d > 0 ? y0 : y1);
    const bottom = screenTop(frame, frame.c > 0 ? x1 : x0, frame.d > 0 ? y1 : y0);
    const outside = right < -MARGIN || bottom < -MARGIN || left > frame.width + MARGIN || top > frame.height + MARGIN;
    return outside ? undefined : { left, top, right, bottom };
  }

  /** Draws the inner points of an edge that is straight in the data and curved on the map, finely only in view. */
  #bend(pen: Pen, { values, dimension }: Sequence, from: number, to: number): void {
    const projection = this.#projection;
    if (!projection) return;
    const [x0, y0] = [values[from * dimension], values[from * dimension + 1]];
    const [dx, dy] = [values[to * dimension] - x0, values[to * dimension + 1] - y0];
    const at = (t: number): Position => projection.toMap(x0 + t * dx, y0 + t * dy);
    const halve = (start: number, p: Position, end: number, q: Position): void => {
      if (Math.hypot(q[0] - p[0], q[1] - p[1]) < this.#straight || end - start < 2 ** -24) return;
      const [minX, maxX] = p[0] < q[0] ? [p[0], q[0]] : [q[0], p[0]];
      const [minY, maxY] = p[1] < q[1] ? [p[1], q[1]] : [q[1], p[1]];
      if (!this.#extent({ minX, minY, maxX, maxY })) return;
      const half = (start + end) / 2;
      const middle = at(half);
      if (!Number.isFinite(middle[0] + middle[1])) return;
      halve(start, p, half, middle);
      pen.lineTo(middle[0], middle[1]);
      halve(half, middle, end, q);
    };
    halve(0, at(0), 1, at(1));
  }
}
