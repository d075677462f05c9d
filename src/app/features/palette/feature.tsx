import { Keyboard, Search } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Feature } from '../../shell/feature.ts';
import { runCommand } from '../../shell/registry.ts';
import { Button } from '../../ui/button.tsx';
import { describeShortcut } from '../../ui/shortcut.ts';

const PRELOAD_DELAY = 500;

function SearchButton(): ReactNode {
  return (
    <Button variant="quiet" icon={Search} onClick={() => void runCommand('palette')}>
      Commands
      <kbd aria-hidden>{describeShortcut('Mod+K')}</kbd>
    </Button>
  );
}

export const feature: Feature = {
  order: 95,
  // Fetched ahead, or the first letters typed after its key would reach the page as shortcuts.
  start: () => void setTimeout(() => import('./palette.tsx').catch(() => {}), PRELOAD_DELAY),
  parts: { 'header-end': [{ order: 10, Component: SearchButton }] },
  commands: [
    {
      id: 'palette',
      title: 'Search commands and operations…',
      group: 'Help',
      icon: Search,
      shortcuts: ['Mod+K'],
      run: async () => (await import('./palette.tsx')).showPalette(),
    },
    {
      id: 'shortcuts',
      title: 'Keyboard shortcuts',
      group: 'Help',
      icon: Keyboard,
      menu: 'more',
      shortcuts: ['?'],
      run: async () => (await import('./shortcuts.tsx')).showShortcuts(),
    },
  ],
};
