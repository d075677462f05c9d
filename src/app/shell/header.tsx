import { Download, Ellipsis, Moon, Redo2, Sun, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { redo, undo, useNextStep } from '../state/store.ts';
import { toggleTheme, useTheme } from '../state/theme.ts';
import { Button, IconButton } from '../ui/button.tsx';
import { CommandMenu } from './command-menu.tsx';
import { Slot } from './slot.tsx';

export function Header(): ReactNode {
  const [undoes, redoes] = [useNextStep('past'), useNextStep('future')];
  const dark = useTheme(({ theme }) => theme === 'dark');
  return (
    <header className="header">
      <h1 className="row">
        <img src="./icon.svg" alt="" width={20} height={20} />
        topobench
      </h1>
      <Slot name="header-start" props={{}} />
      <CommandMenu
        name="export"
        trigger={
          <Button variant="quiet" icon={Download}>
            Export
          </Button>
        }
      />
      <span className="divider" />
      <IconButton
        icon={Undo2}
        label="Undo"
        hint={`Undo: ${undoes}`}
        shortcut="Mod+Z"
        disabled={!undoes}
        onClick={undo}
      />
      <IconButton
        icon={Redo2}
        label="Redo"
        hint={`Redo: ${redoes}`}
        shortcut="Mod+Shift+Z"
        disabled={!redoes}
        onClick={redo}
      />
      <span className="grow" />
      <Slot name="header-end" props={{}} />
      <IconButton icon={dark ? Sun : Moon} label={dark ? 'Light theme' : 'Dark theme'} onClick={toggleTheme} />
      <CommandMenu name="more" align="end" trigger={<IconButton icon={Ellipsis} label="More" />} />
    </header>
  );
}
