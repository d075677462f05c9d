import type { ReactNode } from 'react';
import type { Command } from '../../shell/feature.ts';
import { allCommands } from '../../shell/registry.ts';
import { Dialog, showDialog } from '../../ui/dialog.tsx';
import { describeShortcut } from '../../ui/shortcut.ts';
import './palette.css';

type Keys = Pick<Command, 'title' | 'group' | 'shortcuts'>;

/** The keys that belong to one place or tool, and so are no commands. */
const LOCAL_KEYS: readonly Keys[] = [
  { group: 'File', title: 'Paste a geometry, anywhere', shortcuts: ['Mod+V'] },
  { group: 'While drawing', title: 'Finish', shortcuts: ['Enter'] },
  { group: 'While drawing', title: 'Cancel', shortcuts: ['Escape'] },
  { group: 'While drawing', title: 'Take back the last vertex', shortcuts: ['Backspace'] },
  { group: 'On the canvas', title: 'Pan, or nudge the selection', shortcuts: ['Arrows'] },
  { group: 'On the canvas', title: 'Click in the middle', shortcuts: ['Space'] },
  { group: 'In Structure', title: 'Close or open a row', shortcuts: ['←', '→'] },
  { group: 'In Structure', title: 'Zoom to the row', shortcuts: ['Enter'] },
];

function Shortcuts(): ReactNode {
  const all = [...allCommands().filter(({ shortcuts }) => shortcuts?.length), ...LOCAL_KEYS];
  return (
    <Dialog title="Keyboard shortcuts" description="Single keys work whenever you are not typing." width={940}>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it */}
      <div className="shortcuts" tabIndex={0}>
        {[...new Set(all.map(({ group }) => group))].map((name) => (
          <section key={name}>
            <h3>{name}</h3>
            <dl>
              {all
                .filter(({ group }) => group === name)
                .map(({ title, shortcuts = [] }) => (
                  <div className="row" key={title}>
                    <dt className="grow">{title.replace('…', '')}</dt>
                    {shortcuts.map((keys) => (
                      <dd className="row" key={keys}>
                        <kbd>{describeShortcut(keys)}</kbd>
                      </dd>
                    ))}
                  </div>
                ))}
            </dl>
          </section>
        ))}
      </div>
    </Dialog>
  );
}

export function showShortcuts(): void {
  showDialog(<Shortcuts />);
}
