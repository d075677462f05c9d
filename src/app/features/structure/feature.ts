import type { Feature } from '../../shell/feature.ts';
import { lazyPart } from '../../ui/boundary.tsx';

export const feature: Feature = {
  order: 44,
  tabs: [
    {
      id: 'structure',
      title: 'Structure',
      order: 20,
      Panel: lazyPart(async () => (await import('./panel.tsx')).StructurePanel),
    },
  ],
};
