import type { Feature } from '../../shell/feature.ts';
import { lazyPart } from '../../ui/boundary.tsx';

export const feature: Feature = {
  order: 42,
  tabs: [
    {
      id: 'advice',
      title: 'Advice',
      order: 15,
      Badge: lazyPart(async () => (await import('./count.tsx')).AdviceCount),
      Panel: lazyPart(async () => (await import('./panel.tsx')).AdvicePanel),
    },
  ],
};
