import { ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Command, Feature } from '../../shell/feature.ts';
import { runCommand } from '../../shell/registry.ts';
import { getWork } from '../../state/store.ts';
import { Button } from '../../ui/button.tsx';
import { Menu, MenuItem } from '../../ui/menu.tsx';
import type { Question } from './questions.tsx';

const TITLES: readonly (readonly [Question, string])[] = [
  ['filter', 'Filter the layer…'],
  ['near', 'Find features nearby…'],
  ['join', 'Join layers by place…'],
  ['each', 'Run an operation on every feature…'],
  ['dissolve', 'Dissolve the layer…'],
  ['simplify', 'Simplify the layer without gaps…'],
];

const commands = TITLES.map(
  ([question, title]): Command => ({
    id: `layer-${question}`,
    title,
    group: 'Layers',
    enabled: () => getWork().layers.length > 0,
    run: async () => (await import('./questions.tsx')).ask(question),
  }),
);

function QuestionMenu(): ReactNode {
  const trigger = (
    <Button small>
      Analyse <ChevronDown aria-hidden />
    </Button>
  );
  return (
    <Menu trigger={trigger} align="end">
      {commands.map(({ id, title }) => (
        <MenuItem key={id} onSelect={() => runCommand(id)}>
          {title}
        </MenuItem>
      ))}
    </Menu>
  );
}

export const feature: Feature = { order: 52, commands, parts: { table: [{ order: 10, Component: QuestionMenu }] } };
