import { ChevronDown, ChevronUp } from 'lucide-react';
import type { ReactNode } from 'react';
import { Boundary } from '../ui/boundary.tsx';
import { IconButton } from '../ui/button.tsx';
import { Tabs } from '../ui/tabs.tsx';
import { foldPane, showTab, useLayout } from './layout.ts';
import { contributions } from './registry.ts';

export function BottomPanel(): ReactNode {
  const { tab, folded } = useLayout();
  const tabs = contributions((feature) => feature.tabs).sort((p, q) => p.order - q.order);
  return (
    <Tabs
      label="Details"
      value={tab}
      onChange={showTab}
      folded={folded.bottom}
      tabs={tabs.map(({ id, title, Badge, Panel }) => ({
        id,
        title: (
          <>
            {title}
            {Badge && <Badge />}
          </>
        ),
        content: (
          <Boundary>
            <Panel />
          </Boundary>
        ),
      }))}
      actions={
        <IconButton
          small
          icon={folded.bottom ? ChevronUp : ChevronDown}
          label={folded.bottom ? 'Unfold the bottom panel' : 'Fold the bottom panel'}
          side="top"
          onClick={() => foldPane('bottom')}
        />
      }
    />
  );
}
