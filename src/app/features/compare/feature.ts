import { Diff } from 'lucide-react';
import type { Feature } from '../../shell/feature.ts';
import { showTab } from '../../shell/layout.ts';
import { lazyPart } from '../../ui/boundary.tsx';

export const feature: Feature = {
  order: 46,
  tabs: [
    {
      id: 'compare',
      title: 'Compare',
      order: 25,
      Panel: lazyPart(async () => (await import('./panel.tsx')).ComparePanel),
    },
  ],
  commands: [{ id: 'compare', title: 'Compare A with B', group: 'A and B', icon: Diff, run: () => showTab('compare') }],
};
