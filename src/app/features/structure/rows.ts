import type { Geometry } from '../../../geometry/types.ts';
import type { Site } from '../../state/pointing.ts';
import type { Subject } from '../../state/work.ts';
import { type Measure, measure, memberAt, memberCount, type Piece } from './pieces.ts';

export interface Sorting {
  readonly by: Measure | 'index';
  readonly descending: boolean;
}

/** A line of the tree: a piece, or with `range` some of its members in their sorted order. */
export interface Row {
  /** It stays the same through edits, so that what is open stays open. */
  readonly key: string;
  readonly subject: Subject;
  readonly geometry: Geometry;
  readonly depth: number;
  readonly piece: Piece;
  readonly range?: readonly [from: number, to: number];
  /** Whether the range counts ranks that differ from the members' own numbers. */
  readonly ranked?: boolean;
}

/** More members than this are gathered into ranges, so that opening a row costs the same however large the shape. */
const MOST_CHILDREN = 1000;

const orders = new WeakMap<object, { sorting: Sorting; order: Int32Array }>();

/** The indices of a piece's members in sorted order; undefined for their own. Those without the measure come last. */
function orderOf(piece: Piece, sorting: Sorting): Int32Array | undefined {
  const { by, descending } = sorting;
  const count = memberCount(piece);
  if (count === 0 || (by === 'index' && !descending)) return undefined;
  if (by !== 'index' && by !== 'length' && memberAt(piece, 0).kind === 'vertex') return undefined;
  const owner = piece.kind === 'part' ? piece.part : piece.coordinates;
  const known = orders.get(owner);
  if (known?.sorting === sorting) return known.order;
  const values = new Float64Array(count).map((_, i) => {
    const value = by === 'index' ? i : (measure(memberAt(piece, i), by) ?? Number.NaN);
    return Number.isNaN(value) ? Infinity : descending ? -value : value;
  });
  const order = new Int32Array(count).map((_, i) => i).sort((i, j) => values[i] - values[j] || i - j);
  orders.set(owner, { sorting, order });
  return order;
}

export function rootRow(subject: Subject, geometry: Geometry): Row {
  return { key: subject, subject, geometry, depth: 0, piece: { kind: 'part', path: [], part: geometry } };
}

function spanOf({ piece, range }: Row): readonly [from: number, to: number] {
  return range ?? [0, memberCount(piece)];
}

export function hasChildren({ piece }: Row): boolean {
  return memberCount(piece) > 0;
}

/** How many members each child of the row stands for. */
function stepOf(row: Row): number {
  const [from, to] = spanOf(row);
  let step = 1;
  while (to - from > step * MOST_CHILDREN) step *= MOST_CHILDREN;
  return step;
}

/** The child that starts at a rank among the members. */
function childAt(row: Row, rank: number, order: Int32Array | undefined): Row {
  const { subject, geometry, piece } = row;
  const [step, depth] = [stepOf(row), row.depth + 1];
  const stem = row.key.replace(/ .*/, '');
  if (step === 1) {
    const index = order?.[rank] ?? rank;
    return { key: `${stem}/${index}`, subject, geometry, depth, piece: memberAt(piece, index) };
  }
  const range = [rank, Math.min(rank + step, spanOf(row)[1])] as const;
  return { key: `${stem} ${rank}+${step}`, subject, geometry, depth, piece, range, ranked: order !== undefined };
}

/** The rows that are on show, in order. */
export function visibleRows(roots: readonly Row[], isOpen: (row: Row) => boolean, sorting: Sorting): Row[] {
  const rows: Row[] = [];
  const add = (row: Row): void => {
    rows.push(row);
    if (!hasChildren(row) || !isOpen(row)) return;
    const [[from, to], step, order] = [spanOf(row), stepOf(row), orderOf(row.piece, sorting)];
    for (let rank = from; rank < to; rank += step) add(childAt(row, rank, order));
  };
  roots.forEach(add);
  return rows;
}

/** The pieces that a row stands for. */
export function piecesOf({ piece, range }: Row, sorting: Sorting): Piece[] {
  if (!range) return [piece];
  const order = orderOf(piece, sorting);
  return Array.from({ length: range[1] - range[0] }, (_, i) => memberAt(piece, order?.[range[0] + i] ?? range[0] + i));
}

/** The member of a piece that holds all the sites, if one does. Of several vertices the first counts. */
function memberHolding(piece: Piece, sites: readonly Site[]): number | undefined {
  const { kind } = memberAt(piece, 0);
  const indexIn = (site: Site): number | undefined =>
    kind === 'part' ? site.part[piece.path.length] : kind === 'ring' ? site.ring : site.vertices[0];
  const index = indexIn(sites[0]);
  return sites.every((site) => indexIn(site) === index) ? index : undefined;
}

/** The keys of the rows that lead down to some sites, as far as `follows` lets it go. */
export function trailTo(root: Row, sites: readonly Site[], sorting: Sorting, follows = (_: Row) => true): string[] {
  const trail = [root.key];
  for (let row = root; sites.length > 0 && hasChildren(row) && follows(row); trail.push(row.key)) {
    const index = memberHolding(row.piece, sites);
    if (index === undefined || index >= memberCount(row.piece)) break;
    const order = orderOf(row.piece, sorting);
    const rank = order?.indexOf(index) ?? index;
    row = childAt(row, rank - (rank % stepOf(row)), order);
  }
  return trail;
}
