import { rangeEnvelope } from '../../kernel/linework.ts';
import { norm } from '../measure/length.ts';

/** A block with no more rows and columns than this is filled cell by cell. */
const SMALL_BLOCK = 8;
/** More than rounding can change a length, as a share of it. */
export const ROUNDING = 8 * Number.EPSILON;

/** The vertices from `start` up to `end` of a curve, with their box and, if they are many, their two halves. */
interface Run {
  readonly start: number;
  readonly end: number;
  readonly box: readonly [minX: number, minY: number, maxX: number, maxY: number];
  readonly halves?: readonly Run[];
}

/** What is known of the answer, and how much more is wanted. */
interface Bounds {
  /** The answer is at least this. */
  readonly floor: number;
  /** Leashes of this length or more are of no use. */
  readonly ceiling: number;
  /** By how much the answer may be too long. */
  readonly slack: number;
}

interface Walk {
  /** Infinity if no walk stays under the ceiling. */
  readonly leash: number;
  /** Where the leash is taut, counted row by row. */
  readonly cell: number;
  /** Whether none of the slack was used. If some was, the cell means nothing. */
  readonly isExact: boolean;
  /** How many cells were filled one by one. */
  readonly work: number;
}

/**
 * Eiter and Mannila's table (1994), with a row for each vertex of one curve and a column for each of the other. It is
 * filled in blocks, and a block whose leashes are all too long, all short enough or all alike costs only its rim.
 */
export class LeashTable {
  readonly rows: number;
  readonly columns: number;
  private readonly p: Float64Array;
  private readonly q: Float64Array;
  private runs: readonly [Run, Run] | undefined;
  /** For the last cell filled on each diagonal: the shortest leash that reaches it, and the cell where that is taut. */
  private readonly least: Float64Array;
  private readonly taut: Float64Array;
  private isExact = true;
  private work = 0;

  /** Each curve is X and Y of one vertex or more. */
  constructor(p: Float64Array, q: Float64Array) {
    this.p = p;
    this.q = q;
    this.rows = p.length / 2;
    this.columns = q.length / 2;
    this.least = new Float64Array(this.rows + this.columns + 1);
    this.taut = new Float64Array(this.least.length);
  }

  leash(i: number, j: number): number {
    return norm(this.p[2 * i] - this.q[2 * j], this.p[2 * i + 1] - this.q[2 * j + 1]);
  }

  bestWalk(bounds: Bounds): Walk {
    this.runs ??= [runOf(this.p, 0, this.rows), runOf(this.q, 0, this.columns)];
    this.least.fill(Infinity)[this.diagonal(0, 0)] = -1;
    this.isExact = true;
    this.work = 0;
    this.fill(...this.runs, bounds);
    const last = this.diagonal(this.rows - 1, this.columns - 1);
    return { leash: this.least[last], cell: this.taut[last], isExact: this.isExact, work: this.work };
  }

  private diagonal(i: number, j: number): number {
    return this.rows + j - i;
  }

  private fill(rows: Run, columns: Run, bounds: Bounds): void {
    const { least } = this;
    const first = this.diagonal(rows.end - 1, columns.start);
    const last = this.diagonal(rows.start, columns.end - 1);
    let entry = first - 1;
    while (entry <= last + 1 && least[entry] === Infinity) entry++;
    if (entry > last + 1) return;
    const [a, b] = [rows.box, columns.box];
    const shortest =
      norm(Math.max(0, a[0] - b[2], b[0] - a[2]), Math.max(0, a[1] - b[3], b[1] - a[3])) * (1 - ROUNDING);
    const longest = norm(Math.max(a[2] - b[0], b[2] - a[0]), Math.max(a[3] - b[1], b[3] - a[1])) * (1 + ROUNDING);
    if (shortest >= bounds.ceiling) least.fill(Infinity, first, last + 1);
    else if (longest < bounds.floor) this.fillRim(rows, columns, -1);
    else if (!rows.halves && !columns.halves) this.fillCells(rows, columns, bounds.ceiling);
    else if (longest - shortest < bounds.slack) {
      this.isExact = false;
      this.fillRim(rows, columns, longest < bounds.ceiling ? longest : Infinity);
    } else {
      for (const upper of rows.halves ?? [rows])
        for (const left of columns.halves ?? [columns]) this.fill(upper, left, bounds);
    }
  }

  private fillCells(rows: Run, columns: Run, ceiling: number): void {
    const { least, taut } = this;
    for (let i = rows.start; i < rows.end; i++) {
      for (let j = columns.start, d = this.diagonal(i, j); j < columns.end; j++, d++) {
        let from = least[d] < least[d - 1] ? d : d - 1;
        if (least[d + 1] < least[from]) from = d + 1;
        const here = this.leash(i, j);
        taut[d] = here > least[from] ? i * this.columns + j : taut[from];
        least[d] = here < ceiling ? Math.max(here, least[from]) : Infinity;
      }
    }
    this.work += (rows.end - rows.start) * (columns.end - columns.start);
  }

  /** With one leash all over a block, each cell of its last row and column takes the best entry that is not beyond it. */
  private fillRim(rows: Run, columns: Run, leash: number): void {
    const height = rows.end - rows.start;
    const width = columns.end - columns.start;
    const first = this.diagonal(rows.end - 1, columns.start);
    // The entries run up the column to the left of the block, through the corner, and along the row above it.
    const least = this.least.slice(first - 1, first + height + width);
    const taut = this.taut.slice(first - 1, first + height + width);
    const leave = (d: number, entry: number): void => {
      this.least[d] = Math.max(leash, least[entry]);
      this.taut[d] = taut[entry];
    };
    for (let k = 0, best = 0; k <= height + width; k++) {
      if (least[k] < least[best]) best = k;
      if (k > height) leave(first + k - height - 1, best);
    }
    for (let k = height + width, best = k; k > 0; k--) {
      if (least[k] < least[best]) best = k;
      if (k < height) leave(first + width - 1 + k, best);
    }
  }
}

function runOf(xy: Float64Array, start: number, end: number): Run {
  const { minX, minY, maxX, maxY } = rangeEnvelope(xy, start, end);
  const middle = (start + end) >>> 1;
  const halves = end - start > SMALL_BLOCK ? [runOf(xy, start, middle), runOf(xy, middle, end)] : undefined;
  return { start, end, box: [minX, minY, maxX, maxY], halves };
}
