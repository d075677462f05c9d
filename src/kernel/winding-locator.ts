import { type Linework, rangeEnvelope, vertexTotal } from './linework.ts';
import { ON_SEGMENT, rayCrossing } from './ring-location.ts';

/** An index costs about this many scans to build, so it is built once that many have been made. */
const SCANS_BEFORE_INDEX = 12;
const FEWEST_INDEXED_VERTICES = 24;

/**
 * Winding numbers of points in weighted paths. A closed path adds its weight for each anticlockwise turn round the
 * point; a path of weight 0 need not be closed, and is only there to be touched.
 */
export class WindingLocator {
  /** Whether the last point asked about lies on a path. If so, its winding is that just west of it, a hair above. */
  touched = false;
  private readonly linework: Linework;
  private readonly weights: ArrayLike<number>;
  private scans = 0;
  private grid: Grid | undefined;

  constructor(linework: Linework, weights: ArrayLike<number>) {
    this.linework = linework;
    this.weights = weights;
  }

  winding(x: number, y: number): number {
    this.touched = false;
    if (this.grid) return this.lookUp(this.grid, x, y);
    if (++this.scans >= SCANS_BEFORE_INDEX && vertexTotal(this.linework) >= FEWEST_INDEXED_VERTICES) {
      this.grid = new Grid(this.linework, this.weights);
    }
    const { xy, starts } = this.linework;
    let winding = 0;
    for (let path = 0; path + 1 < starts.length; path++) {
      for (let i = 2 * starts[path], end = 2 * starts[path + 1] - 2; i < end; i += 2) {
        if ((+(xy[i + 1] < y) & +(xy[i + 3] < y)) | (+(xy[i + 1] > y) & +(xy[i + 3] > y))) continue;
        winding += this.weights[path] * this.cross(xy, i, x, y);
      }
    }
    return winding;
  }

  private cross(xy: Float64Array, i: number, x: number, y: number): number {
    const crossing = rayCrossing(xy[i], xy[i + 1], xy[i + 2], xy[i + 3], x, y);
    if (crossing !== ON_SEGMENT) return crossing;
    this.touched = true;
    return 0;
  }

  private lookUp(grid: Grid, x: number, y: number): number {
    if (!(x >= grid.minX && x <= grid.maxX && y >= grid.minY && y <= grid.maxY)) return 0;
    const row = grid.row(y);
    if (grid.labelled[row] === 0) grid.labelRow(row, y);
    const cell = row * grid.columns + grid.column(x);
    const { xy } = this.linework;
    let winding = grid.windingBefore[cell];
    for (let k = grid.runStart[cell], end = grid.cellStart[cell + 1]; k < end; k++) {
      winding += grid.entries[2 * k + 1] * this.cross(xy, 2 * grid.entries[2 * k], x, y);
    }
    return winding;
  }
}

/**
 * Segments are listed in each row that they reach, under the first column of their box. A cell that no box reaches has
 * one winding throughout, so a ray need only be followed west through the run of reached cells that it starts in.
 * Rounding cannot mislead this, as rows and columns are monotone functions of the coordinates.
 */
class Grid {
  readonly minX: number;
  readonly minY: number;
  readonly maxX: number;
  readonly maxY: number;
  readonly columns: number;
  /** A segment and its weight for each entry, by cell. */
  readonly entries: Int32Array;
  readonly cellStart: Int32Array;
  /** For each cell of a labelled row: the first entry of its run, and the winding west of that run. */
  readonly runStart: Int32Array;
  readonly windingBefore: Int32Array;
  readonly labelled: Uint8Array;
  private readonly xy: Float64Array;
  private readonly rows: number;
  private readonly rowScale: number;
  private readonly columnScale: number;

  constructor(linework: Linework, weights: ArrayLike<number>) {
    const { xy, starts } = linework;
    const count = vertexTotal(linework);
    const box = rangeEnvelope(xy, 0, count);
    const eachSegment = (visit: (s: number, path: number) => void): void => {
      for (let path = 0; path + 1 < starts.length; path++) {
        for (let s = starts[path]; s + 1 < starts[path + 1]; s++) visit(s, path);
      }
    };
    this.xy = xy;
    this.minX = box.minX;
    this.minY = box.minY;
    this.maxX = box.maxX;
    this.maxY = box.maxY;
    let climb = 0;
    eachSegment((s) => {
      climb += Math.abs(xy[2 * s + 3] - xy[2 * s + 1]);
    });
    // Few enough rows that tall segments are not listed more than a few times each on average.
    const affordable = (3 * count * (box.maxY - box.minY)) / climb;
    this.rows = Math.ceil(Math.min(2 * Math.sqrt(count), affordable)) || 1;
    this.columns = Math.ceil((2 * count) / this.rows);
    this.rowScale = this.rows / (box.maxY - box.minY);
    this.columnScale = this.columns / (box.maxX - box.minX);
    const cells = this.rows * this.columns;
    const cellStart = new Int32Array(cells + 2);
    const eachCell = (s: number, path: number, entries?: Int32Array): void => {
      const column = this.column(Math.min(xy[2 * s], xy[2 * s + 2]));
      const top = this.row(Math.max(xy[2 * s + 1], xy[2 * s + 3]));
      for (let row = this.row(Math.min(xy[2 * s + 1], xy[2 * s + 3])); row <= top; row++) {
        const k = cellStart[row * this.columns + column + (entries ? 1 : 2)]++;
        if (!entries) continue;
        entries[2 * k] = s;
        entries[2 * k + 1] = weights[path];
      }
    };
    eachSegment(eachCell);
    for (let cell = 2; cell < cells + 2; cell++) cellStart[cell] += cellStart[cell - 1];
    this.entries = new Int32Array(2 * cellStart[cells + 1]);
    eachSegment((s, path) => eachCell(s, path, this.entries));
    this.cellStart = cellStart;
    this.runStart = new Int32Array(cells);
    this.windingBefore = new Int32Array(cells);
    this.labelled = new Uint8Array(this.rows);
  }

  row(y: number): number {
    return Math.min((y - this.minY) * this.rowScale, this.rows - 1) | 0;
  }

  column(x: number): number {
    return Math.min((x - this.minX) * this.columnScale, this.columns - 1) | 0;
  }

  /** Finds the runs of a row and the windings between them, along any height `y` in it. */
  labelRow(row: number, y: number): void {
    const { xy, entries, cellStart } = this;
    let winding = 0;
    let before = 0;
    let run = cellStart[row * this.columns];
    let reach = -1;
    for (let column = 0, cell = row * this.columns; column < this.columns; column++, cell++) {
      if (column > reach && cellStart[cell] === cellStart[cell + 1]) {
        before = winding;
        run = cellStart[cell];
      }
      this.runStart[cell] = run;
      this.windingBefore[cell] = before;
      for (let k = cellStart[cell]; k < cellStart[cell + 1]; k++) {
        const i = 2 * entries[2 * k];
        reach = Math.max(reach, this.column(Math.max(xy[i], xy[i + 2])));
        winding += entries[2 * k + 1] * (+(xy[i + 1] > y) - +(xy[i + 3] > y));
      }
    }
    this.labelled[row] = 1;
  }
}
