import { pathOf } from './linework.ts';
import { orient } from './orientation.ts';
import type { BoxTree } from './segment-tree.ts';
import { onSegment } from './segments.ts';

const LEAVES_PER_CELL = 24;

/**
 * A grid that keeps, for each cell, a point whose winding is known. That of another point in the cell follows from the
 * segments between the two, however many more a ray to the outside would cross.
 */
export class Landmarks {
  private readonly tree: BoxTree;
  private readonly weights: ArrayLike<number>;
  private readonly side: number;
  /** X, Y and the winding for each cell, or NaN. */
  private readonly marks: Float64Array;

  constructor(tree: BoxTree, weights: ArrayLike<number>) {
    this.tree = tree;
    this.weights = weights;
    this.side = Math.ceil(Math.sqrt(tree.leafCount / LEAVES_PER_CELL));
    this.marks = new Float64Array(3 * this.side ** 2).fill(Number.NaN);
  }

  /** The point must not lie on a path. */
  note(x: number, y: number, winding: number): void {
    this.marks.set([x, y, winding], this.cellOf(x, y));
  }

  /** Undefined if the cell has no landmark yet, or the point lies on a path. */
  windingAt(x: number, y: number): number | undefined {
    const { marks, tree, weights } = this;
    const cell = this.cellOf(x, y);
    const fromX = marks[cell];
    const fromY = marks[cell + 1];
    if (Number.isNaN(fromX)) return undefined;
    const { xy } = tree.linework;
    let winding = marks[cell + 2];
    let isTouched = false;
    tree.search(Math.min(x, fromX), Math.min(y, fromY), Math.max(x, fromX), Math.max(y, fromY), (s) => {
      const ax = xy[2 * s];
      const ay = xy[2 * s + 1];
      const bx = xy[2 * s + 2];
      const by = xy[2 * s + 3];
      isTouched ||= onSegment(ax, ay, bx, by, x, y);
      // A vertex on the way counts as right of it, for both its segments.
      if (orient(fromX, fromY, x, y, ax, ay) > 0 === orient(fromX, fromY, x, y, bx, by) > 0) return;
      const endsLeft = orient(ax, ay, bx, by, x, y) > 0;
      if (endsLeft === orient(ax, ay, bx, by, fromX, fromY) > 0) return;
      winding += (endsLeft ? 1 : -1) * weights[pathOf(tree.linework, s)];
    });
    return isTouched ? undefined : winding | 0;
  }

  private cellOf(x: number, y: number): number {
    return 3 * (this.side * this.step(y, 1) + this.step(x, 0));
  }

  private step(value: number, axis: number): number {
    const { boxes, root } = this.tree;
    const share = (value - boxes[4 * root + axis]) / (boxes[4 * root + axis + 2] - boxes[4 * root + axis]);
    return Math.max(0, Math.min(this.side - 1, share * this.side)) | 0;
  }
}
