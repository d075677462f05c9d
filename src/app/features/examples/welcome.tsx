import { ClipboardPaste, FolderOpen, Pentagon } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTool } from '../../canvas/tool.ts';
import { showTab } from '../../shell/layout.ts';
import { withText } from '../../state/actions.ts';
import { change, useWork } from '../../state/store.ts';
import { isBlank } from '../../state/work.ts';
import { describeShortcut } from '../../ui/shortcut.ts';
import { type Example, OTHER_EXAMPLES, PROBLEM_EXAMPLES } from './examples.ts';
import './welcome.css';

const FIRST = [
  PROBLEM_EXAMPLES['self-intersection'],
  PROBLEM_EXAMPLES['hole-outside-shell'],
  PROBLEM_EXAMPLES['disconnected-interior'],
  OTHER_EXAMPLES.star,
];

export function loadExample({ title, a, b = '', operation }: Example): void {
  change(`Load the example "${title}"`, (work) => ({
    ...withText(withText(work, 'a', a), 'b', b),
    operation: operation ? { name: operation, parameters: {} } : undefined,
  }));
  showTab('problems');
}

/** The rings of a polygon's WKT are, but for their brackets, an SVG path. */
function pathOf(wkt: string): string {
  return Array.from(wkt.matchAll(/\(([^()]+)\)/g), ([, ring]) => `M${ring}`).join('');
}

/** What the empty canvas says. */
export function Welcome(): ReactNode {
  const blank = useWork(isBlank);
  const resting = useTool(({ tool, resting }) => tool === resting);
  if (!blank || !resting) return null;
  return (
    <div className="welcome">
      <h2>Find out what is wrong with a geometry</h2>
      <ul className="welcome-ways">
        <li>
          <ClipboardPaste aria-hidden />
          <span>
            <strong>Paste</strong> WKT, GeoJSON, WKB or a line of SQL
          </span>
          <kbd>{describeShortcut('Mod+V')}</kbd>
        </li>
        <li>
          <FolderOpen aria-hidden />
          <span>
            <strong>Drop</strong> a shapefile, a zip or another GIS file
          </span>
          <kbd>{describeShortcut('Mod+O')}</kbd>
        </li>
        <li>
          <Pentagon aria-hidden />
          <span>
            <strong>Draw</strong> with the tools at the left
          </span>
          <kbd>G</kbd>
        </li>
      </ul>
      <div className="welcome-examples">
        {FIRST.map((example) => (
          <button type="button" key={example.title} onClick={() => loadExample(example)}>
            <svg viewBox="0 -95 100 100" aria-hidden>
              <title>{example.title}</title>
              <path d={pathOf(example.a)} transform="scale(1 -1)" />
            </svg>
            {example.title}
          </button>
        ))}
      </div>
      <p className="faint">Your geometry never leaves this machine.</p>
    </div>
  );
}
