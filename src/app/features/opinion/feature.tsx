import { Scale } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Feature } from '../../shell/feature.ts';
import { foldPane } from '../../shell/layout.ts';
import { getWork } from '../../state/store.ts';
import { lazyPart } from '../../ui/boundary.tsx';
import { useOpinion } from './state.ts';

const OpinionSection = lazyPart(async () => (await import('./section.tsx')).OpinionSection);

function Opinion(): ReactNode {
  return useOpinion((state) => state.wanted) && <OpinionSection />;
}

export const feature: Feature = {
  order: 61,
  parts: { side: [{ order: 25, Component: Opinion }] },
  commands: [
    {
      id: 'ask-geos',
      title: 'Ask GEOS for a second opinion',
      group: 'Report',
      menu: 'result',
      icon: Scale,
      enabled: () => getWork().operation !== undefined,
      run() {
        foldPane('side', false);
        useOpinion.setState({ wanted: true });
      },
    },
  ],
};
