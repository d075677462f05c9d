import { create } from 'zustand';
import { type Envelope, emptyEnvelope, extendEnvelope, isEmptyEnvelope } from '../../../geometry/envelope.ts';
import { centreOn, fit } from '../../canvas/navigation.ts';
import { runsOf } from '../../canvas/paint-sites.ts';
import { sequenceAt } from '../../canvas/vertices.ts';
import { lensOf } from '../../canvas/view.ts';
import type { Highlight } from '../../state/pointing.ts';
import { memberCount, sitesOf } from './pieces.ts';
import { piecesOf, type Row, type Sorting } from './rows.ts';

interface TreeState {
  readonly sorting: Sorting;
  /** The rows that the user has opened or closed, by key. */
  readonly toggled: Readonly<Record<string, boolean>>;
  /** The key of the row that the keyboard is on. */
  readonly cursor?: string;
}

export const useTree = create<TreeState>(() => ({ sorting: { by: 'index', descending: false }, toggled: {} }));

/** A geometry starts open, and so does a polygon's only ring. */
export function isOpen({ key, depth, geometry, piece }: Row, toggled = useTree.getState().toggled): boolean {
  const onlyRing =
    depth === 1 && piece.kind === 'ring' && memberCount({ kind: 'part', path: [], part: geometry }) === 1;
  return toggled[key] ?? (depth === 0 || onlyRing);
}

export function setOpen(keys: readonly string[], open: boolean): void {
  useTree.setState(({ toggled }) => ({
    toggled: { ...toggled, ...Object.fromEntries(keys.map((key) => [key, open])) },
  }));
}

/** Sorts by a column, from the least up, and the other way if it is sorted so already. */
export function sortBy(by: Sorting['by']): void {
  useTree.setState(({ sorting }) => ({ sorting: { by, descending: sorting.by === by && !sorting.descending } }));
}

export function highlightOf(row: Row): Highlight {
  return { subject: row.subject, geometry: row.geometry, sites: sitesOf(piecesOf(row, useTree.getState().sorting)) };
}

function boxOf({ geometry, sites }: Highlight): Envelope {
  const box = emptyEnvelope();
  for (const site of sites) {
    const coordinates = sequenceAt(geometry, site);
    for (const run of coordinates ? runsOf(coordinates, site) : []) extendEnvelope(box, run);
  }
  return box;
}

/** Pans to a row that is wholly out of view. */
export function bringIntoView(highlight: Highlight): void {
  const box = boxOf(highlight);
  const lens = lensOf(highlight.subject);
  if (!lens || isEmptyEnvelope(box)) return;
  const middle = [box.minX / 2 + box.maxX / 2, box.minY / 2 + box.maxY / 2] as const;
  const places = [middle, [box.minX, box.minY], [box.maxX, box.maxY]];
  if (!places.some(([x, y]) => lens.shows(lens.toScreen(x, y)))) centreOn(middle, highlight.subject);
}

/** Fills the view with a row; for a vertex, with the edge to the next, which is the length that its row shows. */
export function zoomTo(row: Row): void {
  const { piece } = row;
  const highlight = highlightOf(row);
  const edge = piece.kind === 'vertex' && [
    { part: piece.path, ring: piece.ring, vertices: [piece.vertex, piece.vertex + 1] },
  ];
  const box = boxOf(edge ? { ...highlight, sites: edge } : highlight);
  if (box.maxX > box.minX || box.maxY > box.minY) void fit([{ box, space: row.subject }]);
  else if (!isEmptyEnvelope(box)) centreOn([box.minX, box.minY], row.subject);
}
