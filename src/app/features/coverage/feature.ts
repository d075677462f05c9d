import type { Feature } from '../../shell/feature.ts';
import { showTab } from '../../shell/layout.ts';
import { lazyPart } from '../../ui/boundary.tsx';

export const feature: Feature = {
  order: 53,
  tabs: [
    {
      id: 'coverage',
      title: 'Coverage',
      order: 50,
      Panel: lazyPart(async () => (await import('./panel.tsx')).CoveragePanel),
    },
  ],
  commands: [
    {
      id: 'check-coverage',
      title: 'Check a layer for overlaps and gaps',
      group: 'Layers',
      run: () => showTab('coverage'),
    },
  ],
};
