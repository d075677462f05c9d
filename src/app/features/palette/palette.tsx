import { Command } from 'cmdk';
import { Check, Search } from 'lucide-react';
import { type ReactNode, useEffect, useMemo, useState } from 'react';
import { runCommand } from '../../shell/registry.ts';
import { closeDialog, Dialog, showDialog } from '../../ui/dialog.tsx';
import { describeShortcut, matchesShortcut } from '../../ui/shortcut.ts';
import { toastError } from '../../ui/toast.tsx';
import { loadCatalogue, useCatalogue } from '../operation/catalogue.ts';
import { allEntries, type Entry } from './entries.ts';
import { search } from './search.ts';
import './palette.css';

/** The palette gives the focus back first, so that a command which moves it, or opens a dialog, has the last word. */
function run(entry: Entry): void {
  closeDialog();
  requestAnimationFrame(() => setTimeout(() => void runCommand(entry)));
}

function Item({ entry, found }: { entry: Entry; found: boolean }): ReactNode {
  const { id, title, group, summary, shortcuts, icon: Icon } = entry;
  const checked = entry.checked?.();
  return (
    <Command.Item className="menu-item" value={id} disabled={entry.enabled?.() === false} onSelect={() => run(entry)}>
      <span className="menu-icon">{Icon && <Icon aria-hidden />}</span>
      <span className="palette-title">{title} </span>
      <span className="faint truncate grow">{summary ?? (found && group)}</span>
      {checked && <Check role="img" aria-label="On" />}
      {shortcuts?.[0] && <kbd aria-hidden>{describeShortcut(shortcuts[0])}</kbd>}
    </Command.Item>
  );
}

function Palette(): ReactNode {
  const [text, setText] = useState('');
  const operations = useCatalogue((catalogue) => catalogue.operations);
  const entries = useMemo(() => allEntries(operations ?? []), [operations]);
  const [picked, setPicked] = useState<{ id: string; among: unknown }>();
  useEffect(() => void loadCatalogue().catch(toastError), []);
  const searching = text.trim() !== '';
  const shown = useMemo(() => {
    const usable = (entry: Entry): number => Number(entry.enabled?.() !== false);
    return searching ? search(entries, text).sort((p, q) => usable(q) - usable(p)) : entries.filter(usable);
  }, [entries, searching, text]);
  const groups = searching ? [undefined] : [...new Set(shown.map(({ group }) => group))];

  return (
    <Dialog title="Commands" bare width={620}>
      <Command
        className="palette"
        label="Search commands and operations"
        shouldFilter={false}
        vimBindings={false}
        loop
        // The best match is chosen anew whenever the list changes, as it does when the operations arrive.
        value={picked?.among === shown ? picked.id : (shown.at(0)?.id ?? '')}
        onValueChange={(id) => setPicked({ id, among: shown })}
        onKeyDown={(event) => {
          if (!matchesShortcut(event.nativeEvent, 'Mod+K')) return;
          event.preventDefault();
          closeDialog();
        }}
      >
        <div className="palette-search row">
          <Search aria-hidden />
          <Command.Input placeholder="Type a command or an operation…" value={text} onValueChange={setText} />
        </div>
        {shown.length === 0 && (
          <p className="palette-none faint" role="status">
            {operations ? 'Nothing matches.' : 'Loading the operations…'}
          </p>
        )}
        <Command.List label="Commands and operations" hidden={shown.length === 0} aria-busy={!operations}>
          {groups.map((name) => (
            <Command.Group key={name ?? ''} heading={name}>
              {shown
                .filter(({ group }) => searching || group === name)
                .map((entry) => (
                  <Item key={entry.id} entry={entry} found={searching} />
                ))}
            </Command.Group>
          ))}
        </Command.List>
      </Command>
    </Dialog>
  );
}

export function showPalette(): void {
  showDialog(<Palette />);
}
