import { FolderOpen } from 'lucide-react';
import { createRef, type ReactNode } from 'react';
import type { Feature } from '../../shell/feature.ts';
import { lazyPart } from '../../ui/boundary.tsx';
import { Button } from '../../ui/button.tsx';
import { DropZone } from './drop-zone.tsx';
import { named } from './dropped-files.ts';
import { openFiles } from './open-files.ts';

const fileInput = createRef<HTMLInputElement>();

function chooseFiles(): void {
  fileInput.current?.click();
}

function OpenButton(): ReactNode {
  return (
    <>
      <Button variant="quiet" icon={FolderOpen} onClick={chooseFiles}>
        Open
      </Button>
      <input
        ref={fileInput}
        type="file"
        multiple
        hidden
        aria-label="Files to open"
        onChange={({ target }) => {
          void openFiles(named(target.files ?? []));
          target.value = '';
        }}
      />
    </>
  );
}

export const feature: Feature = {
  order: 15,
  parts: {
    'header-start': [{ order: 10, Component: OpenButton }],
    page: [{ order: 0, Component: DropZone }],
    layer: [{ order: 10, Component: lazyPart(async () => (await import('./reading.tsx')).LayerReading) }],
  },
  commands: [
    { id: 'open', title: 'Open files…', group: 'File', icon: FolderOpen, shortcuts: ['Mod+O'], run: chooseFiles },
  ],
};
