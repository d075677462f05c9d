import { commonSrid } from '../../geometry/operands.ts';
import type { Geometry, LineString, Position } from '../../geometry/types.ts';
import { allVertices } from '../../geometry/vertices.ts';
import { norm } from '../measure/length.ts';
import { emptyGap, type Gap, gapLine } from './gap.ts';

/**
 * The discrete Fréchet distance: the shortest leash that lets two walkers step through the vertices of each, in order
 * and never back. 0 if both are empty, and Infinity if only one is.
 */
export function frechetDistance(a: Geometry, b: Geometry): number {
  return frechetGap(a, b).distance;
}

/** The line from `a` to `b` that gives `frechetDistance`; empty if either is. */
export function frechetLine(a: Geometry, b: Geometry): LineString {
  return gapLine(frechetGap(a, b), commonSrid(a, b));
}

/**
 * Eiter and Mannila's table (1994), a row at a time. A greedy walk bounds the answer first, and only the cells that can
 * be reached within that bound are filled, which for similar curves is a narrow band.
 */
export function frechetGap(a: Geometry, b: Geometry): Gap {
  const empty = emptyGap(a, b);
  if (empty) return empty;
  const [p, q] = [allVertices(a, 'XY').values, allVertices(b, 'XY').values];
  const [rows, columns] = [p.length / 2, q.length / 2];
  const leash = (i: number, j: number): number => norm(p[2 * i] - q[2 * j], p[2 * i + 1] - q[2 * j + 1]);
  const { bound, cell: greedyCell } = greedyWalk(rows, columns, leash);
  const gapAt = (cell: number): Gap => {
    const [i, j] = [Math.floor(cell / columns), cell % columns];
    const from: Position = [p[2 * i], p[2 * i + 1]];
    return { distance: leash(i, j), ends: [from, [q[2 * j], q[2 * j + 1]]] };
  };
  if (leash(rows - 1, columns - 1) >= bound) return gapAt(rows * columns - 1);
  // For each column: the shortest leash that reaches it in this row, and the cell where that leash is taut.
  const least = new Float64Array(columns).fill(Infinity);
  const taut = new Float64Array(columns);
  let [first, last] = [0, 0];
  for (let i = 0; i < rows; i++) {
    let [diagonal, diagonalCell, left, leftCell] = [i === 0 ? -1 : Infinity, 0, Infinity, 0];
    const reachedBefore = last;
    last = -1;
    for (let j = first; j < columns && (j <= reachedBefore + 1 || left < Infinity); j++) {
      if (diagonal < left) {
        left = diagonal;
        leftCell = diagonalCell;
      }
      diagonal = least[j];
      diagonalCell = taut[j];
      if (diagonal < left) {
        left = diagonal;
        leftCell = diagonalCell;
      }
      const here = leash(i, j);
      if (here > left) {
        left = here;
        leftCell = i * columns + j;
      }
      if (left >= bound) left = Infinity;
      else if (last < 0) first = last = j;
      else last = j;
      least[j] = left;
      taut[j] = leftCell;
    }
    if (last < 0) return gapAt(greedyCell);
  }
  return gapAt(last === columns - 1 ? taut[last] : greedyCell);
}

function greedyWalk(rows: number, columns: number, leash: (i: number, j: number) => number) {
  let longest = { bound: leash(0, 0), cell: 0 };
  for (let i = 0, j = 0; i < rows - 1 || j < columns - 1; ) {
    const down = i < rows - 1 ? leash(i + 1, j) : Infinity;
    const across = j < columns - 1 ? leash(i, j + 1) : Infinity;
    const both = i < rows - 1 && j < columns - 1 ? leash(i + 1, j + 1) : Infinity;
    const step = Math.min(down, across, both);
    if (i < rows - 1 && (step === both || step === down)) i++;
    if (j < columns - 1 && (step === both || step !== down)) j++;
    if (step > longest.bound) longest = { bound: step, cell: i * columns + j };
  }
  return longest;
}
