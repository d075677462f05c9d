import { Tooltip } from 'radix-ui';
import { type ReactNode, useSyncExternalStore } from 'react';
import { DialogHost } from '../ui/dialog.tsx';
import { Toasts } from '../ui/toast.tsx';
import { Column } from './column.tsx';
import { Header } from './header.tsx';
import { Panes } from './panes.tsx';
import { Slot } from './slot.tsx';
import './shell.css';
import './column.css';
import './column-panels.css';

/** Too small for the panes at their least sizes. */
const small = matchMedia('(width < 820px), (height < 480px)');

function onScreenChange(listener: () => void): () => void {
  small.addEventListener('change', listener);
  return () => small.removeEventListener('change', listener);
}

export function Workbench(): ReactNode {
  const isSmall = useSyncExternalStore(onScreenChange, () => small.matches);
  return (
    <Tooltip.Provider delayDuration={450} disableHoverableContent>
      <div className="workbench">
        <Header />
        <main className="grow">{isSmall ? <Column /> : <Panes />}</main>
      </div>
      <Slot name="page" props={{}} />
      <DialogHost />
      <Toasts />
    </Tooltip.Provider>
  );
}
