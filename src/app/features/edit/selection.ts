import { partAt } from '../../../geometry/traversal.ts';
import type { Geometry } from '../../../geometry/types.ts';
import { isShown } from '../../canvas/paint-sites.ts';
import { withEdit, withGeometry } from '../../state/actions.ts';
import { type Highlight, type Site, select, usePointing } from '../../state/pointing.ts';
import { change, getWork } from '../../state/store.ts';
import { letter, type OperandName, usableGeometry, type Work } from '../../state/work.ts';

/** Places in A or B that can be edited. */
export interface Selection extends Highlight {
  readonly subject: OperandName;
}

/** What is selected, if that is in A or B as they are now. */
export function currentSelection(): Selection | undefined {
  const { selected } = usePointing.getState();
  if (!isShown(selected) || selected.subject === 'result' || selected.sites.length === 0) return undefined;
  const { subject } = selected;
  return usableGeometry(getWork()[subject]) ? { ...selected, subject } : undefined;
}

/** The one vertex that is selected, if it is just one. */
export function soleVertex({ geometry, sites }: Selection): (Site & { vertex: number }) | undefined {
  const [site] = sites;
  const isPoint = partAt(geometry, site.part)?.type === 'Point';
  return sites.length === 1 && (site.vertices.length === 1 || isPoint)
    ? { ...site, vertex: site.vertices[0] ?? 0 }
    : undefined;
}

/** Makes an edit through `commit`, and keeps the same places selected in the edited geometry. */
export function editSelection(
  selection: Selection,
  geometry: Geometry,
  commit: (recipe: (work: Work) => Work) => void,
): void {
  commit((work) => withEdit(work, selection.subject, geometry));
  select({ ...selection, geometry });
}

export async function deleteSelection(): Promise<void> {
  const { deleteVertices } = await import('./edits/vertices.ts');
  const selection = currentSelection();
  if (!selection) return;
  const { subject, geometry, sites } = selection;
  change(`Delete from ${letter(subject)}`, (work) => withEdit(work, subject, deleteVertices(geometry, sites)));
}

/** Makes what is selected the whole of an operand: the other one, or its own. */
export async function extractSelection(into: 'other' | 'own'): Promise<void> {
  const { extractSites } = await import('./edits/parts.ts');
  const selection = currentSelection();
  if (!selection) return;
  const { subject, geometry, sites } = selection;
  const extract = extractSites(geometry, sites);
  const other = subject === 'a' ? 'b' : 'a';
  if (into === 'own') change('Keep only the selection', (work) => withEdit(work, subject, extract));
  else change(`Extract to ${letter(other)}`, (work) => withGeometry(work, other, extract, { prj: work[subject].prj }));
}
