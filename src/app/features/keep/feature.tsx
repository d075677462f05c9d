import { CircleAlert, Download, FilePlus2, History, Link2 } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Feature } from '../../shell/feature.ts';
import { runCommand } from '../../shell/registry.ts';
import { Button, IconButton } from '../../ui/button.tsx';
import { useSaving } from './status.ts';

function Buttons(): ReactNode {
  const { pending, trouble } = useSaving();
  const showSaved = (): void => void runCommand('saved-work');
  return (
    <>
      <Button variant="quiet" icon={Link2} onClick={() => void runCommand('share')}>
        Share
      </Button>
      {trouble === undefined ? (
        <IconButton icon={History} label="Saved work" data-saved={!pending} onClick={showSaved} />
      ) : (
        <Button variant="quiet" icon={CircleAlert} style={{ color: 'var(--problem)' }} onClick={showSaved}>
          Not saved
        </Button>
      )}
    </>
  );
}

async function saveWholeWork(): Promise<void> {
  const [{ saveToFile }, { wholeWork }] = await Promise.all([import('./share.ts'), import('./saving.ts')]);
  await saveToFile(wholeWork());
}

export const feature: Feature = {
  order: 8,
  start: async () => (await import('./session.ts')).startKeeping(location.hash.includes('=')),
  parts: { 'header-end': [{ order: 20, Component: Buttons }] },
  commands: [
    {
      id: 'share',
      title: 'Share a link…',
      group: 'File',
      icon: Link2,
      run: async () => (await import('./share-dialog.tsx')).showShareDialog(),
    },
    {
      id: 'new-work',
      title: 'New work',
      group: 'File',
      icon: FilePlus2,
      menu: 'more',
      run: async () => (await import('./session.ts')).startNewWork(),
    },
    {
      id: 'saved-work',
      title: 'Saved work…',
      group: 'File',
      icon: History,
      menu: 'more',
      run: async () => (await import('./saved-dialog.tsx')).showSavedDialog(),
    },
    {
      id: 'save-file',
      title: 'Save all work to a file',
      group: 'File',
      icon: Download,
      menu: 'more',
      shortcuts: ['Mod+S'],
      run: saveWholeWork,
    },
  ],
};
