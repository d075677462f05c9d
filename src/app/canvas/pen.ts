import { exactLine, type ScreenLine } from './exact-line.ts';
import { type Frame, screenLeft, screenTop } from './frame.ts';

/** What receives a path: a canvas context, a `Path2D`, or a writer of SVG. */
export interface PathSink {
  moveTo(left: number, top: number): void;
  lineTo(left: number, top: number): void;
}

/** How far the clipping box reaches beyond the canvas, so that no stroke along it shows. */
export const MARGIN = 24;
/** Within this many pixels of the view, doubles place an edge to a millionth of a pixel. */
const NEAR = 1e9;
/** Steps shorter than this, in pixels, are merged. */
const STEP = 0.6;

const LEFT = 1;
const RIGHT = 2;
const ABOVE = 4;
const BELOW = 8;

function clamp(value: number, size: number): number {
  return value < -MARGIN ? -MARGIN : value > size + MARGIN ? size + MARGIN : value;
}

/**
 * Turns coordinates into a path that a canvas, which works in floats, can draw. Whatever lies outside the view is
 * pressed onto a box just round it. That keeps the winding number of every visible point, so fills stay true.
 */
export class Pen {
  readonly #sink: PathSink;
  readonly #frame: Frame;
  #x = 0;
  #y = 0;
  #left = 0;
  #top = 0;
  #sides = 0;
  #drawnLeft = 0;
  #drawnTop = 0;

  constructor(sink: PathSink, frame: Frame) {
    this.#sink = sink;
    this.#frame = frame;
  }

  moveTo(x: number, y: number): void {
    this.#advance(x, y);
    this.#drawnLeft = clamp(this.#left, this.#frame.width);
    this.#drawnTop = clamp(this.#top, this.#frame.height);
    this.#sink.moveTo(this.#drawnLeft, this.#drawnTop);
  }

  lineTo(x: number, y: number): void {
    const fromX = this.#x;
    const fromY = this.#y;
    const fromLeft = this.#left;
    const fromTop = this.#top;
    const fromSides = this.#sides;
    this.#advance(x, y);
    const sides = this.#sides;
    if (sides === fromSides) {
      const step = Math.abs(this.#left - this.#drawnLeft) + Math.abs(this.#top - this.#drawnTop);
      if (sides === 0 && step > STEP) this.#draw(this.#left, this.#top);
      return;
    }
    this.#draw(fromLeft, fromTop);
    if ((sides & fromSides) === 0) this.#cross(this.#line(fromX, fromY, fromLeft, fromTop), sides ^ fromSides);
    this.#draw(this.#left, this.#top);
  }

  /** Ends the path at the last place given, even if the step to it was merged. */
  finish(): void {
    this.#draw(this.#left, this.#top);
  }

  #advance(x: number, y: number): void {
    const frame = this.#frame;
    const left = screenLeft(frame, x, y);
    const top = screenTop(frame, x, y);
    this.#x = x;
    this.#y = y;
    this.#left = left;
    this.#top = top;
    this.#sides =
      (left < -MARGIN ? LEFT : left > frame.width + MARGIN ? RIGHT : 0) |
      (top < -MARGIN ? ABOVE : top > frame.height + MARGIN ? BELOW : 0);
  }

  #draw(left: number, top: number): void {
    this.#drawnLeft = clamp(left, this.#frame.width);
    this.#drawnTop = clamp(top, this.#frame.height);
    this.#sink.lineTo(this.#drawnLeft, this.#drawnTop);
  }

  #line(fromX: number, fromY: number, fromLeft: number, fromTop: number): ScreenLine {
    const frame = this.#frame;
    const reach = Math.abs(fromLeft) + Math.abs(fromTop) + Math.abs(this.#left) + Math.abs(this.#top);
    if (!(reach < NEAR)) return exactLine(frame, fromX, fromY, this.#x, this.#y);
    const right = this.#left - fromLeft;
    const down = this.#top - fromTop;
    return { right, down, offset: (fromLeft - frame.width / 2) * down - (fromTop - frame.height / 2) * right };
  }

  /** Draws to where the line crosses each of the box's sides (extended) in `crossed`, in the order it meets them. */
  #cross({ right, down, offset }: ScreenLine, crossed: number): void {
    const { width, height } = this.#frame;
    const points: [number, number][] = [];
    const atLeft = (left: number): void => {
      if (right !== 0) points.push([left, clamp(height / 2 + ((left - width / 2) * down - offset) / right, height)]);
    };
    const atTop = (top: number): void => {
      if (down !== 0) points.push([clamp(width / 2 + ((top - height / 2) * right + offset) / down, width), top]);
    };
    if (crossed & LEFT) atLeft(-MARGIN);
    if (crossed & RIGHT) atLeft(width + MARGIN);
    if (crossed & ABOVE) atTop(-MARGIN);
    if (crossed & BELOW) atTop(height + MARGIN);
    points.sort((p, q) => (p[0] - q[0]) * Math.sign(right) + (p[1] - q[1]) * Math.sign(down));
    for (const [left, top] of points) this.#draw(left, top);
  }
}
