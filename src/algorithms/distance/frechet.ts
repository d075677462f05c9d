import { commonSrid } from '../../geometry/operands.ts';
import { withoutRepeats } from '../../geometry/sequence-builder.ts';
import type { Geometry, LineString, Position } from '../../geometry/types.ts';
import { allVertices } from '../../geometry/vertices.ts';
import { emptyGap, type Gap, gapLine } from './gap.ts';
import { LeashTable, ROUNDING } from './leash-table.ts';

/** Each pass is this many times as fine as the last. */
const NARROWING = 8;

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
 * A greedy walk bounds the answer from above, and the ends from below. Rough passes over the table then close in on it,
 * so that the exact pass fills only the cells whose leash is about as long. Curves that zigzag widely still need most of
 * the table, and no method is known that does much better for all curves (Bringmann, 2014).
 */
export function frechetGap(a: Geometry, b: Geometry): Gap {
  const empty = emptyGap(a, b);
  if (empty) return empty;
  const [p, q] = [a, b].map((g) => withoutRepeats(allVertices(g, 'XY')).values);
  const table = new LeashTable(p, q);
  const cell = tautCell(table);
  const [i, j] = [Math.floor(cell / table.columns), cell % table.columns];
  const from: Position = [p[2 * i], p[2 * i + 1]];
  return { distance: table.leash(i, j), ends: [from, [q[2 * j], q[2 * j + 1]]] };
}

function tautCell(table: LeashTable): number {
  const { rows, columns } = table;
  const greedy = greedyWalk(rows, columns, (i, j) => table.leash(i, j));
  if (table.leash(rows - 1, columns - 1) >= greedy.bound) return rows * columns - 1;
  let floor = Math.max(table.leash(0, 0), table.leash(rows - 1, columns - 1));
  let ceiling = greedy.bound;
  for (let slack = Math.min(ceiling - floor, Number.MAX_VALUE) / NARROWING, spent = 0; ; ) {
    const { leash, cell, isExact, work } = table.bestWalk({ floor, ceiling, slack });
    if (isExact) return leash < Infinity ? cell : greedy.cell;
    floor = Math.max(floor, Math.min(leash, ceiling) * (1 - ROUNDING) - slack);
    ceiling = Math.min(ceiling, leash * (1 + ROUNDING) + Number.MIN_VALUE);
    spent += work;
    slack = spent > (rows * columns) / NARROWING ? 0 : slack / NARROWING;
  }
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
