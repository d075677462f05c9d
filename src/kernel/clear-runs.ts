import type { SegmentTree } from './segment-tree.ts';

const CELLS_PER_CHAIN = 32;
const MOST_CELLS = 2 ** 21;

/**
 * A raster over linework that numbers the runs of cells, within a row, that no chain's box reaches. All points of a
 * run have one winding. Rounding cannot mislead this, as rows and columns are monotone functions of the coordinates.
 */
export class ClearRuns {
  /** How many runs there are. */
  readonly count: number;
  private readonly minX: number;
  private readonly minY: number;
  private readonly columnScale: number;
  private readonly rowScale: number;
  private readonly side: number;
  /** For each cell its run, or -1. */
  private readonly cells: Int32Array;

  constructor({ boxes, root, leafCount }: SegmentTree) {
    const side = Math.ceil(Math.sqrt(Math.min(CELLS_PER_CHAIN * leafCount + 256, MOST_CELLS)));
    this.side = side;
    this.minX = boxes[4 * root];
    this.minY = boxes[4 * root + 1];
    this.columnScale = (side - 2) / (boxes[4 * root + 2] - this.minX);
    this.rowScale = (side - 2) / (boxes[4 * root + 3] - this.minY);
    // Each box is noted at its four corners, so that sums from the lower left count the boxes over each cell.
    const cells = new Int32Array(side * (side + 1) + 1);
    for (let b = 0; b < 4 * leafCount; b += 4) {
      const west = this.column(boxes[b]);
      const east = this.column(boxes[b + 2]) + 1;
      const south = side * this.row(boxes[b + 1]);
      const north = side * (this.row(boxes[b + 3]) + 1);
      cells[south + west]++;
      cells[south + east]--;
      cells[north + west]--;
      cells[north + east]++;
    }
    const depths = new Int32Array(side);
    let count = 0;
    for (let row = 0, cell = 0; row < side; row++) {
      for (let column = 0, change = 0; column < side; column++, cell++) {
        change += cells[cell];
        depths[column] += change;
        cells[cell] = depths[column] > 0 ? -1 : column > 0 && depths[column - 1] === 0 ? count - 1 : count++;
      }
    }
    this.cells = cells;
    this.count = count;
  }

  /** The run that holds a point within the linework's box, or -1. */
  at(x: number, y: number): number {
    return this.cells[this.side * this.row(y) + this.column(x)];
  }

  private column(x: number): number {
    return ((x - this.minX) * this.columnScale) | 0;
  }

  private row(y: number): number {
    return ((y - this.minY) * this.rowScale) | 0;
  }
}
