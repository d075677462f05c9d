import { Shapes } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Feature } from '../../shell/feature.ts';
import { Button } from '../../ui/button.tsx';
import { Menu, MenuGroup, MenuItem } from '../../ui/menu.tsx';
import { type Example, OTHER_EXAMPLES, PROBLEM_EXAMPLES } from './examples.ts';
import { loadExample, Welcome } from './welcome.tsx';

const GROUPS: Record<string, Example[]> = {
  'Each kind of problem': Object.values(PROBLEM_EXAMPLES),
  'More to try': Object.values(OTHER_EXAMPLES),
};

function ExamplesMenu(): ReactNode {
  return (
    <Menu
      trigger={
        <Button variant="quiet" icon={Shapes}>
          Examples
        </Button>
      }
    >
      {Object.entries(GROUPS).map(([label, examples]) => (
        <MenuGroup key={label} label={label}>
          {examples.map((example) => (
            <MenuItem key={example.title} onSelect={() => loadExample(example)}>
              {example.title}
            </MenuItem>
          ))}
        </MenuGroup>
      ))}
    </Menu>
  );
}

export const feature: Feature = {
  order: 90,
  parts: { 'header-start': [{ order: 20, Component: ExamplesMenu }], stage: [{ order: 0, Component: Welcome }] },
  commands: Object.values(GROUPS)
    .flat()
    .map((example) => ({
      id: `example ${example.title}`,
      title: `Example: ${example.title}`,
      group: 'Examples',
      icon: Shapes,
      run: () => loadExample(example),
    })),
};
