import { create } from 'zustand';

export type PaneName = 'inputs' | 'side' | 'bottom';

interface Layout {
  /** The id of the bottom tab in view. */
  readonly tab: string;
  readonly folded: Readonly<Record<PaneName, boolean>>;
}

export const useLayout = create<Layout>(() => ({
  tab: 'problems',
  folded: { inputs: false, side: false, bottom: false },
}));

export function foldPane(pane: PaneName, fold = !useLayout.getState().folded[pane]): void {
  const { folded } = useLayout.getState();
  if (folded[pane] !== fold) useLayout.setState({ folded: { ...folded, [pane]: fold } });
}

export function showTab(tab: string): void {
  useLayout.setState({ tab });
  foldPane('bottom', false);
}
