import type { ReactNode } from 'react';
import type { WorkLayer } from '../../state/work.ts';
import { showDialog } from '../../ui/dialog.tsx';
import { listedEntry } from '../layers/add.ts';
import { loadCatalogue } from '../operation/catalogue.ts';
import { DissolveDialog, SimplifyDialog } from './coverage-dialogs.tsx';
import { EachFeatureDialog } from './each-feature-dialog.tsx';
import { FilterDialog, NearDialog } from './filter-dialog.tsx';
import { JoinDialog } from './join-dialog.tsx';

const DIALOGS = {
  filter: (entry) => <FilterDialog entry={entry} />,
  near: (entry) => <NearDialog entry={entry} />,
  join: (entry) => <JoinDialog entry={entry} />,
  each: async (entry) => <EachFeatureDialog entry={entry} operations={await loadCatalogue()} />,
  dissolve: (entry) => <DissolveDialog entry={entry} />,
  simplify: (entry) => <SimplifyDialog entry={entry} />,
} satisfies Record<string, (entry: WorkLayer) => ReactNode | Promise<ReactNode>>;

export type Question = keyof typeof DIALOGS;

/** Opens the form of a question about the listed layer. */
export async function ask(question: Question): Promise<void> {
  const entry = listedEntry();
  if (entry) showDialog(await DIALOGS[question](entry));
}
